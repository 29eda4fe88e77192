import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn } from "../../compiler/diagnostics";
import { findNodes, parse } from "../../compiler/syntax";
import { propGroups, propsOf } from "../../props/probe";
import { nameOf } from "../grading/statements";
import { typeSlips } from "../mutants/type-slips";
import { ask } from "./ask";
import type { Probe } from "./probes/probe";
import type { Subject } from "./subject";
import { propText } from "./write-type";
import type { Writer } from "./write-probes";

export interface Slip {
  description: string;
  source: string;
  prop?: string;
  /** Whether it changes a rule, as against the type of one value. */
  isOfRule: boolean;
}

const MAX_RULE_SLIPS = 200;
const MAX_OTHER_SLIPS = 18;
/** Most mutants fall to one of the first probes, so the rest are compiled only for survivors. */
const ROUNDS = [0, 6, 24, 96, Infinity];

/** So many of the items, evenly spread. */
const spread = <T>(items: T[], most: number): T[] =>
  items.filter(
    (_, at) =>
      Math.floor(((at + 1) * most) / items.length) > Math.floor((at * most) / items.length),
  );

export function slipsOf(subject: Subject): Slip[] {
  const { solution, props, givens, reading } = subject;
  const varying = propGroups(reading).flatMap(propsOf);
  const given = givens(props.map((prop) => propText(prop, subject))).map(({ name }) => name);
  const isOuter = (node: ts.Node): boolean => !ts.findAncestor(node.parent, ts.isPropertySignature);
  const isMembers = (node: ts.Node): boolean =>
    ts.isUnionTypeNode(node) && node.types.every((part) => !ts.isLiteralTypeNode(part));
  const slips = parse(solution)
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
      return typeSlips(node).map(({ description, start, end, text }) => ({
        description,
        source: solution.slice(0, start) + text + solution.slice(end),
        prop: name,
        isOfRule: (!prop || varying.includes(prop.name)) && !/^(widen|narrow)/.test(description),
      }));
    });
  return [
    ...spread(
      slips.filter(({ isOfRule }) => isOfRule),
      MAX_RULE_SLIPS,
    ),
    ...spread(
      slips.filter(({ isOfRule }) => !isOfRule),
      MAX_OTHER_SLIPS,
    ),
  ];
}

/** The likeliest to catch the slip come first. */
function suspects({ prop, description }: Slip, probes: Probe[]): Probe[] {
  const isLooser = /^widen|optional$|never`$/.test(description);
  const rank = ({ about, expectation, form, within }: Probe): number =>
    ((expectation === "reject" || within !== undefined) === isLooser ? 0 : 4) +
    (prop === undefined || about.includes(prop) ? 0 : 8) +
    (about.length === 1 ? 0 : 2) +
    (!!form === description.endsWith("never`") ? 0 : 1);
  // A prop that has become required shows in the calls that are not about it.
  const isRelated = ({ about, expectation, call }: Probe): boolean =>
    description.endsWith("required")
      ? expectation === "compile" && !!call?.every(({ name }) => name !== prop)
      : prop === undefined || about.includes(prop) || !!call?.some(({ name }) => name === prop);
  return probes.filter(isRelated).toSorted((a, b) => rank(a) - rank(b));
}

/** An answer that does not compile fails without any case. */
function compiling(compiler: Compiler, slips: Slip[]): Slip[] {
  if (slips.length === 0) return [];
  const { program, file } = compiler.compile(
    Object.fromEntries(slips.map(({ source }, at) => [`/slip-${at}.tsx`, source])),
  );
  return slips.filter((_, at) => errorsIn(program, file(`/slip-${at}.tsx`)).length === 0);
}

/** The slips that compile, and that no probe notices. */
export function survivors(
  compiler: Compiler,
  writer: Writer,
  probes: Probe[],
  slips: Slip[],
): Slip[] {
  let alive = slips.map((slip) => ({ slip, queue: suspects(slip, probes) }));
  for (const [round, from] of ROUNDS.slice(0, -1).entries()) {
    if (alive.every(({ queue }) => queue.length <= from)) break;
    const questions = alive.map(({ slip, queue }) => ({
      source: slip.source,
      probes: queue.slice(from, ROUNDS[round + 1]),
    }));
    const verdicts = ask(compiler, writer, questions);
    alive = alive.filter((_, at) =>
      [...(verdicts[at] ?? [])].every(([probe, did]) => did === probe.expectation),
    );
  }
  return compiling(
    compiler,
    alive.map(({ slip }) => slip),
  );
}
