// The proof that wrong answers fail. A mutant that no probe catches is either a right answer, or
// gets a new case, or there is no exercise.
import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn } from "../../compiler/diagnostics";
import { findNodes, parse } from "../../compiler/syntax";
import { code } from "../../props/messages";
import { propGroups, propsOf } from "../../props/probe";
import { groupBy } from "../../support/lists";
import { nameOf } from "../grading/declarations";
import type { Expectation } from "../grading/types";
import type { Mutation } from "../mutants/mutation";
import { typeMutations } from "../mutants/type-mutations";
import { ask } from "./ask";
import type { Chosen } from "./choose-probes";
import { Refusal } from "./exercise";
import type { Original } from "./original";
import { combinationsAround, type Combination } from "./probes/combinations";
import { isAlwaysTyped } from "./probes/member-probes";
import type { Probe } from "./probes/probe";
import type { Writer } from "./write-probes";
import { propText, writeOtherPattern } from "./write-type";

interface Mutant extends Pick<Mutation, "kind" | "description"> {
  source: string;
  prop?: string;
  /** Whether it changes a rule, as against the type of one value. */
  isOfRule: boolean;
}

const MAX_RULE_MUTANTS = 200;
const MAX_OTHER_MUTANTS = 18;
/** Most mutants fall to one of the first probes, so the rest are compiled only for survivors. */
const ROUNDS = [0, 6, 24, 96, Infinity];

/** So many of the items, evenly spread. */
const spread = <T>(items: T[], most: number): T[] =>
  items.filter(
    (_, at) =>
      Math.floor(((at + 1) * most) / items.length) > Math.floor((at * most) / items.length),
  );

export function mutantsOf(original: Original): Mutant[] {
  const { solution, props, givens, reading } = original;
  const varying = propGroups(reading).flatMap(propsOf);
  const given = givens(props.map((prop) => propText(prop, original))).map(({ name }) => name);
  const isOuter = (node: ts.Node): boolean => !ts.findAncestor(node.parent, ts.isPropertySignature);
  const isMembers = (node: ts.Node): boolean =>
    ts.isUnionTypeNode(node) && node.types.every((part) => !ts.isLiteralTypeNode(part));
  const mutants = parse(solution)
    .statements.filter((statement) => !given.includes(nameOf(statement) ?? ""))
    .flatMap((statement) =>
      findNodes(statement, (node) => ts.isPropertySignature(node) || isMembers(node)),
    )
    .filter(isOuter)
    .flatMap((node) => {
      const name = ts.isPropertySignature(node)
        ? node.name.getText().replace(/^["']|["']$/g, "")
        : undefined;
      const prop = props.find((each) => each.name === name);
      if (name !== undefined && !prop) return [];
      return typeMutations(node).map(({ kind, description, start, end, text }) => ({
        kind,
        description,
        source: solution.slice(0, start) + text + solution.slice(end),
        prop: name,
        isOfRule: (!prop || varying.includes(prop.name)) && kind !== "widen" && kind !== "narrow",
      }));
    });
  return [
    ...spread(
      mutants.filter(({ isOfRule }) => isOfRule),
      MAX_RULE_MUTANTS,
    ),
    ...spread(
      mutants.filter(({ isOfRule }) => !isOfRule),
      MAX_OTHER_MUTANTS,
    ),
  ];
}

/** The likeliest to catch the mutant come first. */
function suspects({ prop, kind }: Mutant, probes: Probe[]): Probe[] {
  const isLooser = kind === "widen" || kind === "make-optional" || kind === "drop-never";
  const rank = ({ about, expectation, form, within }: Probe): number =>
    ((expectation === "reject" || within !== undefined) === isLooser ? 0 : 4) +
    (prop === undefined || about.includes(prop) ? 0 : 8) +
    (about.length === 1 ? 0 : 2) +
    (!!form === (kind === "drop-never") ? 0 : 1);
  // A prop that has become required shows in the calls that are not about it.
  const isRelated = ({ about, expectation, call }: Probe): boolean =>
    kind === "make-required"
      ? expectation === "compile" && !!call?.every(({ name }) => name !== prop)
      : prop === undefined || about.includes(prop) || !!call?.some(({ name }) => name === prop);
  return probes.filter(isRelated).toSorted((a, b) => rank(a) - rank(b));
}

/** An answer that does not compile fails without any case. */
function compiling(compiler: Compiler, mutants: Mutant[]): Mutant[] {
  if (mutants.length === 0) return [];
  const { program, file } = compiler.compile(
    Object.fromEntries(mutants.map(({ source }, at) => [`/mutant-${at}.tsx`, source])),
  );
  return mutants.filter((_, at) => errorsIn(program, file(`/mutant-${at}.tsx`)).length === 0);
}

/** The mutants that compile, and that no probe notices. */
export function survivors(
  compiler: Compiler,
  writer: Writer,
  probes: Probe[],
  mutants: Mutant[],
): Mutant[] {
  let alive = mutants.map((mutant) => ({ mutant, queue: suspects(mutant, probes) }));
  for (const [round, from] of ROUNDS.slice(0, -1).entries()) {
    if (alive.every(({ queue }) => queue.length <= from)) break;
    const questions = alive.map(({ mutant, queue }) => ({
      source: mutant.source,
      probes: queue.slice(from, ROUNDS[round + 1]),
    }));
    const verdicts = ask(compiler, writer, questions);
    alive = alive.filter((_, at) =>
      [...(verdicts[at] ?? [])].every(([probe, did]) => did === probe.expectation),
    );
  }
  return compiling(
    compiler,
    alive.map(({ mutant }) => mutant),
  );
}

const MAX_EXAMPLE_CALLS = 8;

/** What the task says of the combination, in each form of which it speaks. */
function probesOf(combination: Combination, original: Original, { inlineOnly }: Chosen): Probe[] {
  const { call, broken, fault, mistyped } = combination;
  const expectation: Expectation = fault ? "reject" : "compile";
  const inline = {
    title: fault || "Other valid calls",
    expectation,
    about: [],
    call,
  };
  const held = {
    ...inline,
    title: `${inline.title} (in a variable)`,
    form: "variable",
  } as const;
  if (!fault) return [inline, held];
  if (broken.some((clause) => !inlineOnly.has(clause)) && !mistyped)
    return [inline, { ...held, broken }];
  return mistyped && isAlwaysTyped(mistyped, original) ? [inline, { ...held, mistyped }] : [inline];
}

/**
 * Where the original rejects such a call, the task lacks a rule. Where it lets a bad call through,
 * or trips over a variable or a written `undefined`, an answer is free to do better.
 */
const isPlainlyValid = ({ form, expectation, call = [] }: Probe): boolean =>
  !form && expectation === "compile" && call.every(({ sample }) => sample.code !== "undefined");

/** The calls to add, so that each survivor fails unless it judges every combination as the original does. */
export function probesAgainst(
  compiler: Compiler,
  original: Original,
  writer: Writer,
  chosen: Chosen,
  survivors: Mutant[],
): Probe[] {
  if (survivors.length === 0) return [];
  const refusal = ({ description }: Mutant, why: string): Refusal =>
    new Refusal(
      `A wrong answer could pass, because no case catches this change to ${code(original.exportName)}: ${description}. ${why} Make an exercise of a simpler part of it.`,
    );
  // A `?` changes nothing about which values fit.
  const triesValues = ({ kind }: Mutant): boolean =>
    kind !== "make-optional" && kind !== "make-required";
  const trials = groupBy(survivors, (mutant) => `${triesValues(mutant)} ${mutant.prop}`).map(
    (mutants) => {
      const prop = original.props.find(({ name }) => name === mutants[0].prop);
      const tried = combinationsAround(original, prop, triesValues(mutants[0]));
      if (!tried)
        throw refusal(mutants[0], "Its props have too many combinations to try them all.");
      const all = tried.flatMap((combination) => probesOf(combination, original, chosen));
      return { mutants, probes: groupBy(all, writer.statement).map(([probe]) => probe) };
    },
  );
  const asked = trials.flatMap(({ mutants, probes }) =>
    mutants.map((mutant) => ({ ...mutant, probes })),
  );
  const [expected, ...verdicts] = ask(compiler, writer, [
    { source: original.solution, probes: trials.flatMap(({ probes }) => probes) },
    ...asked,
  ]);

  const isStated = (probe: Probe): boolean => expected?.get(probe) === probe.expectation;
  const wrong = asked.flatMap((mutant, at) => {
    const apart = mutant.probes
      .filter((probe) => verdicts[at]?.get(probe) !== expected?.get(probe))
      .filter((probe) => isStated(probe) || isPlainlyValid(probe));
    const [first] = apart;
    return first
      ? [{ mutant, first, stated: apart.filter(isStated).slice(0, MAX_EXAMPLE_CALLS) }]
      : [];
  });
  if (wrong.length === 0) return [];

  const [other] = ask(compiler, writer, [
    {
      source: writeOtherPattern(original, chosen.probes),
      probes: wrong.flatMap(({ stated }) => stated),
    },
  ]);
  const added = wrong.map(({ mutant, first, stated }) => {
    const fair = stated.find((probe) => other?.get(probe) === probe.expectation);
    if (fair) return fair;
    const call = code(writer.statement(first).replace(/\s+/g, " "));
    const why =
      stated.length > 0
        ? "gets a different result when the same rules are written in another pattern"
        : "no rule covers";
    throw refusal(mutant, `The difference shows in ${call}, which ${why}.`);
  });
  return groupBy(added, writer.statement).map(([probe]) => probe);
}
