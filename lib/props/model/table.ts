import type { Snippet } from "../../compiler/snippet";
import type { Problem } from "./problem";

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

/** What keeps a subject from being read or tried. `error` is the compiler's own text. */
export type Obstacle =
  /** With `isCalled`, it is said of a function's or a component's props. */
  | { kind: "any" | "never" | "not-object"; name: string; isCalled: boolean }
  | { kind: "no-props"; name: string; unresolved?: string[] }
  | { kind: "not-a-subject"; text: string }
  | { kind: "undeclared" | "value"; name: string }
  | { kind: "needs-arguments"; name: string; parameters: string[] }
  | { kind: "error-in-name"; name: string; error: string; isMissing: boolean }
  /** A line below 1 is in the hidden setup. */
  | { kind: "error-in-code"; name: string; error: string; line: number }
  | { kind: "unconfirmed"; props: string[]; types: string[] }
  | { kind: "unwritable"; error: string };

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

/** A row counts by its JSX form, the way that props are usually written. */
export function compiles(row: Verdicts): boolean {
  return row.jsx;
}

/** Rejected in either inline form, yet it gets through a variable. */
export function isLeak(row: Verdicts): boolean {
  return row.variable && !(row.literal && row.jsx);
}

export function agrees(row: ComparedRow): boolean {
  return FORMS.every((form) => row[form] === row.yours[form]);
}

export function isMessage(result: object): result is TableMessage {
  return "status" in result && result.status === "message";
}

type JsonValue = string | number | boolean;

export interface TableJson {
  props: string[];
  rows: ({ present: string[]; values?: Record<string, JsonValue> } & Verdicts)[];
}

function toJsonValue(text: string): JsonValue {
  if (
    !/^(true|false|-?\d+(\.\d+)?(e[+-]?\d+)?|"([^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})*")$/.test(text)
  ) {
    return text;
  }
  return JSON.parse(text) as JsonValue;
}

export function tableJson({ props, rows }: Table): TableJson {
  return {
    props,
    rows: rows.map(({ present, values, literal, jsx, variable }) => {
      const entries = Object.entries(values ?? {}).map(([name, text]) => [name, toJsonValue(text)]);
      return {
        present,
        ...(values && { values: Object.fromEntries(entries) }),
        literal,
        jsx,
        variable,
      };
    }),
  };
}
