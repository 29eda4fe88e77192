// Pages import this file, so it must not import the compiler.
import type { Problem } from "../explain/problem";
import type { Snippet } from "../../compiler/snippet";

/** The ways to pass props: as an object literal, as JSX attributes, or through a variable. */
export const FORMS = ["literal", "jsx", "variable"] as const;
export type Form = (typeof FORMS)[number];

export const MAX_ROWS = 1024;

export interface TableRequest {
  snippet: Snippet;
  /** A type, component or function by name, or a type expression such as `Omit<Props, "id">`. */
  subject: string;
  /** The props to vary. The others are passed if every member requires them, or else left out. */
  vary?: string[];
}

export interface Combination {
  /** The varying props that are passed. */
  present: string[];
  /** Source text such as `"error"`, `true` or `string[]`, for props that pick among values. */
  values?: Record<string, string>;
}

/** Whether a combination compiles in each form. */
export type Verdicts = Record<Form, boolean>;

export interface Row extends Combination, Verdicts {}

export interface PropChoice {
  /** The props that vary. */
  props: string[];
  /** Every prop that the reader may choose to vary, with `inherited` last. */
  candidates: string[];
  /** The candidates that come from a library, such as DOM attributes, and go unmentioned. */
  inherited: string[];
}

export interface Table<R extends Row = Row> extends PropChoice {
  status: "table";
  subject: string;
  /** The props that are passed in every row. */
  fixed: string[];
  /** Source text, for those of them whose value is a literal. */
  fixedValues?: Record<string, string>;
  /** Types whose imports could not be resolved, and which were treated as opaque. */
  unresolved?: string[];
  rows: R[];
}

export interface TooMany extends PropChoice {
  status: "too-many";
  rowCount: number;
  message: string;
}

export type MessageReason =
  | "any"
  | "never"
  | "not-object"
  | "missing"
  | "in-error"
  | "invalid-subject"
  | "needs-arguments"
  | "no-props";

export interface TableMessage {
  status: "message";
  reason: MessageReason;
  /** Code stands between backticks. */
  message: string;
}

export type TableResult = Table | TooMany | TableMessage;

/** Counted in rows. */
export interface Progress {
  done: number;
  total: number;
}

export interface CellDescription {
  code: string;
  /** Positions are in `code`. */
  problems: Problem[];
}

export interface ComparisonRequest {
  wanted: Snippet;
  yours: Snippet;
  subject: string;
  vary?: string[];
}

/** The row's own verdicts are the wanted ones. */
export interface ComparedRow extends Row {
  yours: Verdicts;
}

export type ComparisonResult = Table<ComparedRow> | TooMany | TableMessage;

export interface SubjectChoice {
  name: string;
  kind: "type" | "component";
}
