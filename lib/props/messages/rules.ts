// Pages import this file, so it must not import the compiler.
import type { Clause, Condition, Constraint, CountKind } from "../model/rules";
import { allOf, alternatives, anyOf, code, fewOf, isOrAre, settingSource } from "./words";
import type { Notation } from "./words";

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
