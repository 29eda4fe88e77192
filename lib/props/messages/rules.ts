import { groupBy } from "../../support/lists";
import type {
  Clause,
  Condition,
  Constraint,
  CountKind,
  Notation,
  Rule,
  Unconfirmed,
} from "../model";
import {
  allOf,
  alternatives,
  anyOf,
  asSentence,
  code,
  fewOf,
  isOrAre,
  settingSource,
} from "./words";

export interface Voice {
  notation?: Notation;
  /** Sets code apart. By default, with backticks. */
  mark?: (text: string) => string;
  /** Names every prop and value, however long the list. */
  isExhaustive?: boolean;
}

const lister =
  ({ mark = code, isExhaustive }: Voice) =>
  (names: string[]): string[] =>
    isExhaustive ? names.map(mark) : fewOf(names.map(mark));

/** Such as "with `mode="range"`", "without `href`" or "when `value` is `string[]`". */
export function describeCondition(condition: Condition, voice: Voice = {}): string {
  const { prop, values, types = [], isPassed, orAbsent } = condition;
  const { notation = "jsx", mark = code } = voice;
  const [first, ...rest] = values;
  if (isPassed) return `with ${mark(prop)}`;
  if (types.length > 0 || (orAbsent && first !== undefined)) {
    const states = [...lister(voice)([...values, ...types]), ...(orAbsent ? ["left out"] : [])];
    return `when ${mark(prop)} is ${anyOf(states)}`;
  }
  if (first === undefined) return `without ${mark(prop)}`;
  return `with ${anyOf(lister(voice)([settingSource(prop, first, notation), ...rest]))}`;
}

/** Such as "exactly one of `src` or `file`", for names that are already marked as code. */
export function describeCount(kind: CountKind, sides: string[][]): string {
  const colon = sides.some((side) => side.length > 1) ? " these:" : "";
  return `${kind.replaceAll("-", " ")} of${colon} ${alternatives(sides)}`;
}

/** Such as "`target` requires `href`". Several props may need it each, or only when they meet. */
export function describeNeed(names: string[], what: string, how: "each" | "together"): string {
  const verb = names.length === 1 ? "requires" : how === "each" ? "each require" : "require";
  return `${allOf(names)} ${verb} ${what}`;
}

function describeConstraint(constraint: Constraint, voice: Voice): string {
  const { mark = code, notation = "jsx" } = voice;
  const all = (names: string[]): string => allOf(lister(voice)(names));
  const any = (names: string[]): string => anyOf(lister(voice)(names));
  const each = (names: string[], what: string): string =>
    describeNeed(lister(voice)(names), what, "each");
  switch (constraint.kind) {
    case "exactly-one":
    case "at-most-one":
    case "at-least-one": {
      const sides = constraint.choices.map((choice) => choice.map(mark));
      return `pass ${describeCount(constraint.kind, sides)}`;
    }
    case "all-or-none":
      return `pass ${allOf(constraint.props.map(mark))} together, or not at all`;
    case "requires":
      return each(constraint.props, all(constraint.needs));
    case "requires-one":
      return each(constraint.props, any(constraint.needs));
    case "excludes":
      return `${all(constraint.props)} cannot be passed with ${any(constraint.others)}`;
    case "required":
      return `${all(constraint.props)} ${isOrAre(constraint.props)} required`;
    case "forbidden":
      return `${all(constraint.props)} ${isOrAre(constraint.props)} not allowed`;
    case "only":
      return `${all(constraint.props)} ${isOrAre(constraint.props)} allowed only`;
    case "typed":
      return `${mark(constraint.prop)} is ${mark(constraint.type)}`;
    case "element": {
      const { prop, example, takes, refuses } = constraint;
      const [yes, no] = [takes, refuses].map((tag) => mark(settingSource(prop, tag, notation)));
      return `${mark(prop)} decides which attributes are allowed: ${mark(example)} goes with ${yes}, but not with ${no}`;
    }
  }
}

/** Such as "pass exactly one of `src` or `file`". `asSentence` adds the capital and the stop. */
export function describeClause(clause: Clause, voice: Voice = {}): string {
  const text = describeConstraint(clause, voice);
  if (!clause.when?.length) return text;
  const when = allOf(clause.when.map((each) => describeCondition(each, voice)));
  return clause.kind === "only" ? `${text} ${when}` : `${when}, ${text}`;
}

const MAX_TYPE_LENGTH = 72;

function shortType(type: string, { isExhaustive }: Voice): string {
  return isExhaustive || type.length <= MAX_TYPE_LENGTH
    ? type
    : `${type.slice(0, MAX_TYPE_LENGTH - 1)}…`;
}

const shortened = (clause: Clause, voice: Voice): Clause =>
  clause.kind === "typed" ? { ...clause, type: shortType(clause.type, voice) } : clause;

const bare = (clause: Clause, voice: Voice): string =>
  describeClause({ ...shortened(clause, voice), when: undefined }, voice);

/** Props of one type are named together, and so is a prop that is both required and typed. */
function statements(clauses: Clause[], voice: Voice): string[] {
  const { mark = code } = voice;
  const required = clauses.flatMap((each) => (each.kind === "required" ? each.props : []));
  const typed = clauses.flatMap((each) => (each.kind === "typed" ? [each] : []));
  const types = groupBy(typed, ({ prop, type }) =>
    required.includes(prop) ? prop : ` ${type}`,
  ).map((alike) => {
    const verb = required.includes(alike[0].prop) ? "is a required" : isOrAre(alike);
    return `${allOf(alike.map(({ prop }) => mark(prop)))} ${verb} ${mark(shortType(alike[0].type, voice))}`;
  });
  const others = clauses.flatMap((clause) => {
    if (clause.kind !== "required") return clause.kind === "typed" ? [] : [bare(clause, voice)];
    const props = clause.props.filter((name) => !typed.some(({ prop }) => prop === name));
    return props.length > 0 ? [bare({ ...clause, props }, voice)] : [];
  });
  return [...types, ...others];
}

/** Statements that hold an "and" of their own need a comma between them. */
function joinStatements(texts: string[]): string {
  const isCrowded = texts.length > 1 && texts.some((text) => text.includes(" and "));
  return isCrowded ? `${texts.slice(0, -1).join(", ")}, and ${texts.at(-1)}` : allOf(texts);
}

/** A rule's clauses as sentences. What holds under one condition is said in one breath. */
export function describeRule(clauses: Clause[], voice: Voice = {}): string[] {
  const isStatement = ({ kind, when }: Clause): boolean =>
    !!when && ["required", "forbidden", "typed", "only"].includes(kind);
  const propsOf = (clause: Clause): string => ("props" in clause ? clause.props.join() : "");

  return groupBy(clauses, (clause) =>
    isStatement(clause) ? JSON.stringify(clause.when) : clause,
  ).flatMap((alike) => {
    const [first] = alike;
    if (alike.length === 1) return [asSentence(describeClause(shortened(first, voice), voice))];
    const when = allOf((first.when ?? []).map((each) => describeCondition(each, voice)));
    const only = alike.find(({ kind }) => kind === "only");
    const twin =
      only && alike.find((each) => each.kind === "required" && propsOf(each) === propsOf(only));
    const rest = alike.filter((each) => each !== only && each !== twin);
    const last = twin
      ? `${bare(twin, voice)} ${when}, and not allowed otherwise`
      : only && describeClause(only, voice);
    return [
      ...(rest.length > 0 ? [`${when}, ${joinStatements(statements(rest, voice))}`] : []),
      ...(last ? [last] : []),
    ].map(asSentence);
  });
}

function describeEnforcement(clauses: Clause[], inlineOnly: Clause[], notation: Notation): string {
  if (inlineOnly.length === 0) return "Always enforced, in a spread or a variable too.";
  const where =
    notation === "jsx"
      ? "only for props written directly in JSX, not in a spread"
      : "only in an object literal, not in a variable";
  if (inlineOnly.length === clauses.length) return `Checked ${where}.`;
  const part = describeRule(inlineOnly, { notation }).join(" ");
  return `One part is checked ${where}: “${part}” The rest is always enforced.`;
}

/** `assumed` are props that decide type arguments, and that were read as omitted. */
export function wordRule(
  { clauses, inlineOnly }: Pick<Rule, "clauses" | "inlineOnly">,
  notation: Notation,
  assumed: string[] = [],
): Pick<Rule, "sentence" | "sentences" | "enforcement"> {
  const sentences = describeRule(clauses, { notation });
  if (assumed.length > 0)
    sentences.push(`This applies when ${allOf(assumed.map(code))} ${isOrAre(assumed)} omitted.`);
  const enforcement = describeEnforcement(clauses, inlineOnly, notation);
  return { sentence: sentences.join(" "), sentences, enforcement };
}

/** For a plain union of this many choices, which is often written to mean "exactly one". */
export function describeInclusiveOr(choices: number): string {
  return `Passing ${choices === 2 ? "both" : "several"} also compiles. If you mean exactly one, add the other members' props to each member as \`?: never\`.`;
}

const HOW_TO_RESOLVE = "To include a type, declare it in this file or install its package.";

const list = (names: string[]): string => allOf(fewOf(names.map(code)));

export function describeUnconfirmed({ props, types }: Unconfirmed): string {
  return `A rule about ${list(props)} cannot be confirmed, because it depends on ${list(types)}, which could not be resolved. ${HOW_TO_RESOLVE}`;
}

export function describeUnresolved(types: string[]): string {
  const own = types.length === 1 ? "its" : "their";
  return `${list(types)} could not be resolved, so ${own} props and rules are unknown and are not shown. ${HOW_TO_RESOLVE}`;
}
