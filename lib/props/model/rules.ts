// Pages import this file, so it must not import the compiler.
import type { TableMessage } from "./table";

export const COUNT_KINDS = ["exactly-one", "at-most-one", "at-least-one"] as const;
export type CountKind = (typeof COUNT_KINDS)[number];

/** Holds when the prop is in any of the states that are listed. */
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

/** "inline" means that a variable or a spread gets past it. */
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
  /** For a sound rule that is often written by mistake for a stricter one. */
  hint?: string;
  clauses: Clause[];
  table: RuleTable;
}

/** The worst first. */
export const FINDING_KINDS = [
  "unsatisfiable",
  "flattened",
  "forbids-nothing",
  "empty-content",
  "documented-only",
  "leak",
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface DocumentedProp {
  name: string;
  type: string;
  isRequired: boolean;
  isFlag: boolean;
}

export interface Finding {
  kind: FindingKind;
  /** Names the props and the mend. Code stands between backticks. */
  message: string;
  props: string[];
  /** Where the type or component is declared or imported, from 1. */
  line: number;
  /** Statements that show it when added to the file, confirmed by the compiler. */
  witness?: string;
  /** The witness is a right call that is refused, as against a wrong one that compiles. */
  isWitnessRejected?: true;
  /** A site path. */
  learn?: string;
  /** The type or component that it is about. */
  subject?: string;
  /** Common and often harmless, so it ranks last. */
  isNote?: true;
  /** For "documented-only": the comment, and what the builder needs to enforce it. */
  documented?: { comment: string; clause: Clause; props: DocumentedProp[] };
}

/** Props that seem to have a rule, which cannot be confirmed without these unresolved types. */
export interface Unconfirmed {
  props: string[];
  types: string[];
}

export interface Analysis {
  name: string;
  rules: Rule[];
  findings: Finding[];
  unconfirmed: Unconfirmed[];
}

/** `unresolved` names the subject's types whose imports could not be resolved. */
export type RulesResult = ({ status: "rules"; unresolved: string[] } & Analysis) | TableMessage;
