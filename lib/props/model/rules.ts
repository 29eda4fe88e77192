import { unique } from "../../support/lists";

export const COUNT_KINDS = ["exactly-one", "at-most-one", "at-least-one"] as const;
export type CountKind = (typeof COUNT_KINDS)[number];

/** How the reader writes props, so that a sentence can quote them the same way. */
export type Notation = "jsx" | "object";

/** Is met when the prop is in any of the states that are listed. */
export interface Condition {
  prop: string;
  /** Source text of literals, such as `"range"`, `true`, `null` or `Size.Small`. */
  values: string[];
  /** For a prop that selects by its type, such as `string[]`. */
  types?: string[];
  /** Passed, with whatever value. */
  isPassed?: boolean;
  orAbsent?: boolean;
}

export type Constraint =
  /** A choice of several props is passed whole or not at all. */
  | { kind: CountKind; choices: string[][] }
  | { kind: "all-or-none"; props: string[] }
  /** Any of `props` needs all of `needs`. */
  | { kind: "requires"; props: string[]; needs: string[] }
  /** Any of `props` needs at least one of `needs`. */
  | { kind: "requires-one"; props: string[]; needs: string[] }
  /** None of `props` goes with any of `others`. */
  | { kind: "excludes"; props: string[]; others: string[] }
  | { kind: "required"; props: string[] }
  | { kind: "forbidden"; props: string[] }
  /** Forbidden unless the clause's conditions hold. */
  | { kind: "only"; props: string[] }
  /** `fits` lists the labels of the tried values that have this type. */
  | { kind: "typed"; prop: string; type: string; fits?: string[] }
  /** `prop` names the element to render, which brings its own attributes, such as `example`. */
  | { kind: "element"; prop: string; example: string; takes: string; refuses: string };

/** One statement about props. With `when`, it applies only where every condition holds. */
export type Clause = Constraint & { when?: Condition[] };

/** A call: each passed prop, with its literal's source text or else the name of its type. */
export type Passed = ReadonlyMap<string, string>;

/** "inline" means that some clause is not checked in a spread or a variable. */
export type Holds = "always" | "inline";

export interface RuleRow {
  /** The rule's props that are passed, as they are written: `href`, `mode="range"`. */
  passed: string[];
  /** Whether it compiles when written out in the call, and when it comes in a variable. */
  inline: boolean;
  variable: boolean;
}

export interface RuleTable {
  /** What every row passes besides, to make the call valid: `title="text"`. */
  base: string[];
  rows: RuleRow[];
  /** False if the rows are a selection from more combinations than would be read. */
  isComplete: boolean;
}

/** Props that constrain each other. Rules share no prop. */
export interface Rule {
  /** All of `sentences`. Code stands between backticks. */
  sentence: string;
  sentences: string[];
  props: string[];
  holds: Holds;
  /** The clauses that are not checked in a spread or a variable. */
  inlineOnly: Clause[];
  /** Those two in words. */
  enforcement: string;
  /** For a sound rule that is often written by mistake for a stricter one. */
  hint?: string;
  clauses: Clause[];
  table: RuleTable;
}

export function meets(condition: Condition, passed: Passed): boolean {
  const { prop, values, types = [], isPassed = false, orAbsent = false } = condition;
  const value = passed.get(prop);
  return value === undefined ? orAbsent : isPassed || [...values, ...types].includes(value);
}

function keeps(constraint: Constraint, passed: Passed): boolean {
  const has = (prop: string): boolean => passed.has(prop);
  switch (constraint.kind) {
    case "all-or-none":
      return constraint.props.every(has) || !constraint.props.some(has);
    case "requires":
      return constraint.needs.every(has) || !constraint.props.some(has);
    case "requires-one":
      return constraint.needs.some(has) || !constraint.props.some(has);
    case "excludes":
      return !constraint.props.some(has) || !constraint.others.some(has);
    case "required":
      return constraint.props.every(has);
    case "forbidden":
    case "only":
      return !constraint.props.some(has);
    case "typed": {
      const value = passed.get(constraint.prop);
      return value === undefined || (constraint.fits ?? [constraint.type]).includes(value);
    }
    case "element":
      return !has(constraint.example) || passed.get(constraint.prop) !== constraint.refuses;
  }
  const whole = constraint.choices.filter((choice) => choice.every(has));
  // Choices may share a prop, so what counts is whether each passed prop completes some choice.
  const isStray = (prop: string): boolean => has(prop) && !whole.flat().includes(prop);
  if (constraint.choices.flat().some(isStray)) return false;
  if (constraint.kind === "exactly-one") return whole.length === 1;
  return constraint.kind === "at-most-one" ? whole.length <= 1 : whole.length >= 1;
}

/** A flag that is `false` counts as not passed, so leave it out of `passed`. */
export function satisfies(clause: Clause, passed: Passed): boolean {
  const applies = (clause.when ?? []).every((condition) => meets(condition, passed));
  return (clause.kind === "only" ? applies : !applies) || keeps(clause, passed);
}

/** The props that a clause names, those of its conditions first. */
export function propsIn(clause: Clause): string[] {
  return unique([
    ...(clause.when ?? []).map(({ prop }) => prop),
    ...("choices" in clause ? clause.choices.flat() : []),
    ...("prop" in clause ? [clause.prop] : []),
    ...("props" in clause ? clause.props : []),
    ...("needs" in clause ? clause.needs : []),
    ...("others" in clause ? clause.others : []),
    ...("example" in clause ? [clause.example] : []),
  ]);
}
