import ts from "typescript";
import {
  factsOf,
  namesOf,
  propAt,
  valueOf,
  type CheckedRow,
  type Spec,
  type ValueKind,
  type Verdict,
} from "../form";
import type { CodeOutput } from "./build";
import { tagsOf } from "./states";
import { labelsOf, listTrials, triedProps, type Given } from "./trials";

const SAMPLES: Record<ValueKind, unknown> = {
  string: "any text",
  number: 0.123,
  bigint: BigInt(1),
  boolean: true,
  symbol: Symbol(),
  array: [],
  function: () => undefined,
  object: {},
};

/** The generated check as a function. The reader's text is in it only as quoted strings. */
export function loadCheck({ source, subject }: CodeOutput): (props: object) => void {
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const run = new Function("exports", `${ts.transpile(source, options)}\nreturn ${subject};`);
  return run({}) as (props: object) => void;
}

/** A type stands for a value of each kind that it has, and passes only if they all do. */
function samplesFor(spec: Spec, { prop, value, type }: Given): unknown[] {
  if (value !== undefined) return [valueOf(spec, prop, value)];
  // An object equals no literal. The empty string is one that a check by truthiness would miss.
  if (type === undefined) return [tagsOf(spec.rules).includes(prop) ? {} : ""];
  const { literals, kinds } = factsOf(spec, type);
  const others = kinds === "any" ? Object.values(SAMPLES) : kinds.map((kind) => SAMPLES[kind]);
  return [...literals.map((literal) => literal.value), ...others];
}

export function runCheck(spec: Spec, output: CodeOutput): Verdict {
  const check = loadCheck(output);
  const rows = listTrials(spec).map(({ given, isAllowed }): CheckedRow => {
    const present = given.map(({ prop }) => propAt(spec, prop).name);
    const row = { present, values: labelsOf(spec, given), isAllowed };
    const samples = given.map((each) => samplesFor(spec, each));
    const rounds = Math.max(1, ...samples.map(({ length }) => length));
    try {
      for (let round = 0; round < rounds; round += 1) {
        const values = samples.map((list) => list[round % list.length]);
        check(Object.fromEntries(present.map((name, place) => [name, values[place]])));
      }
      return { ...row, thrown: null };
    } catch (error) {
      return { ...row, thrown: error instanceof Error ? error.message : String(error) };
    }
  });
  return { status: "checked", props: namesOf(spec, triedProps(spec)), rows };
}
