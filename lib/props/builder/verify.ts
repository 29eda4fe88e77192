import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { openSnippet } from "../../compiler/open-snippet";
import { unique } from "../../support/lists";
import {
  factsOf,
  isLiteral,
  namesOf,
  propAt,
  quote,
  ruledBy,
  valueOf,
  type CheckedRow,
  type Spec,
  type ValueKind,
  type Verdict,
} from "../form";
import { isMessage, type Progress } from "../model";
import { createNamer, judgeEveryForm, type Call, type Value } from "../probe";
import { readSubject } from "../read";
import { planTable } from "../table";
import type { CodeOutput } from "./build";
import { statesOf, tagsOf } from "./states";
import { labelsOf, listTrials, triedProps, type FormTrial, type Given } from "./trials";
import { wordsIn, type Tag } from "./write-file";
import { writeKey } from "./write-members";

export interface VerifyRequest {
  /** As `build` returned it. */
  spec: Spec;
  /** With its source as the reader sees it, after formatting. */
  output: CodeOutput;
}

/** Compiles an output, then tries every combination on it and sets the results beside the rules. */
export function* verifySteps(
  compiler: Compiler,
  { spec, output: shown }: VerifyRequest,
): Generator<Progress, Verdict> {
  const output = { ...shown, source: shown.selfContained ?? shown.source };
  const { program, sourceFile } = openSnippet(compiler, { source: output.source });
  const [error] = errorsIn(program, sourceFile);
  if (error) return { status: "failed", message: `It does not compile: ${messageOf(error)}` };
  if (output.id === "runtime") return runCheck(spec, output);
  return yield* verifyType(compiler, spec, output);
}

/** Code that declares `subject`, and every type that the spec uses. */
export interface Candidate {
  source: string;
  subject: string;
  tags?: Tag[];
}

/** Compiles a call for every combination, in each of the three forms, against the candidate. */
export function* verifyType(
  compiler: Compiler,
  spec: Spec,
  { source, subject, tags = [] }: Candidate,
): Generator<Progress, Verdict> {
  // In the candidate's own file, so that an enum or an opaque type is the same on both sides.
  const nameFor = createNamer(wordsIn(spec));
  const [samples, types] = [nameFor("$Samples"), nameFor("$Types")];
  const trials = listTrials(spec);
  const valueTypes = unique(
    trials.flatMap(({ given }) => given.flatMap((each) => valueFor(spec, each)?.type ?? [])),
  );
  const declarations = `${writeSamples(spec, samples)}type ${types} = [${valueTypes.join(", ")}];`;
  const snippet = { source: source + declarations };
  const plan = planTable(compiler, { snippet, subject: samples });
  if (isMessage(plan)) return { status: "failed", message: plan.message };
  const receiver = readSubject(compiler, { snippet, subject });
  if (isMessage(receiver)) return { status: "failed", message: receiver.message };

  const ruled = namesOf(spec, triedProps(spec));
  const anyValueOf = (isWanted: (name: string) => boolean): Call<Value> =>
    plan.columns.flatMap(({ name, samples: all }) => {
      const sample = isWanted(name) && all.find(({ code }) => code !== "undefined");
      return sample ? [{ name, sample }] : [];
    });
  const toArgument = (given: Given): Call<Value> => {
    const { name } = propAt(spec, given.prop);
    const value = valueFor(spec, given);
    if (!value) return anyValueOf((each) => each === name);
    const type = value.type && `${types}[${valueTypes.indexOf(value.type)}]`;
    return [{ name, sample: type ? { ...value, type } : value }];
  };
  const tagsFor = ({ given }: FormTrial): Call<Value> => {
    const passed = given.flatMap(({ prop, state }) => (state.isPassed ? prop : []));
    return tags.flatMap((tag) => tagFor(tag, namesOf(spec, passed)));
  };
  const base = anyValueOf((name) => !ruled.includes(name));
  const calls = trials.map((each) => [
    ...tagsFor(each),
    ...base,
    ...each.given.flatMap(toArgument),
  ]);

  const verdicts = yield* judgeEveryForm(compiler, receiver, calls, plan.reading);
  if (isMessage(verdicts)) return { status: "failed", message: verdicts.message };
  const rows = trials.flatMap((trial, index) => {
    const { given, isAllowed } = trial;
    const added = tagsFor(trial).map(({ name, sample }) => [name, sample.label] as const);
    const own = given.map(({ prop }) => propAt(spec, prop).name);
    const present = [...added.map(([name]) => name), ...own];
    const values = { ...Object.fromEntries(added), ...labelsOf(spec, given) };
    const compiles = verdicts[index];
    return compiles ? [{ present, values, isAllowed, compiles }] : [];
  });
  return { status: "checked", props: [...tags.map(({ name }) => name), ...ruled], rows };
}

/** The props with no rules and every one required. It gives each a value to be passed with. */
function writeSamples(spec: Spec, name: string): string {
  const ruled = ruledBy(spec.rules);
  const lines = spec.props
    .filter((prop, index) => ruled.includes(index) || (prop.isRequired && prop.name !== ""))
    .map((prop) => `${writeKey(prop.name)}: ${prop.type};`);
  return `\ntype ${name} = { ${lines.join(" ")} };\n`;
}

const literal = (code: string): Value => ({ label: code, code, isLiteral: true });

/**
 * Gives a combination its best chance: the tag of a case whose required props it has, and of those
 * the one that bans fewest of the rest. With no such case, the tag is left out.
 */
function tagFor({ name, cases }: Tag, passed: string[]): Call<Value> {
  const has = (prop: string): boolean => passed.includes(prop);
  const [nearest] = cases
    .filter(({ required }) => required.length > 0 && required.every(has))
    .sort((a, b) => a.banned.filter(has).length - b.banned.filter(has).length);
  const code = nearest && quote(nearest.value);
  return code ? [{ name, sample: literal(code) }] : [];
}

/** `undefined` where any value of the prop will do. */
function valueFor(spec: Spec, { prop, value, type }: Given): Value | undefined {
  if (type !== undefined)
    return { label: type, type: factsOf(spec, type).sample, isLiteral: false };
  if (value !== undefined) {
    const isEnumMember = !/^(["\d-]|(true|false|null)$)/.test(value);
    return isEnumMember ? { label: value, type: value, isLiteral: true } : literal(value);
  }
  if (!tagsOf(spec.rules).includes(prop)) return undefined;
  const named = statesOf(spec, prop).flatMap(({ values }) => values.filter(isLiteral));
  const { sample } = factsOf(spec, propAt(spec, prop).type);
  return { label: "", type: `Exclude<${sample}, ${named.join(" | ")}>`, isLiteral: false };
}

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

function runCheck(spec: Spec, output: CodeOutput): Verdict {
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
