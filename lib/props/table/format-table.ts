import { formatCount } from "../../support/text/format-count";
import { describeUnresolved } from "../rules/notes";
import { shortLabel } from "../messages/words";
import { fixedLabels, isLeak, summarise } from "./summary";
import { FORMS, type Form, type Row, type Table, type TableResult, type Verdicts } from "../model/table";

type JsonValue = string | number | boolean;

export interface TableJson {
  props: string[];
  rows: ({ present: string[]; values?: Record<string, JsonValue> } & Verdicts)[];
}

const HEADINGS: Record<Form, string> = {
  literal: "Object literal",
  jsx: "JSX",
  variable: "Variable",
};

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

/** A prop's name is user text, and must not move the cursor or recolour a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function describeRow({ present, values = {} }: Row): string {
  const parts = present.map((name) =>
    Object.hasOwn(values, name) ? `${name}=${shortLabel(values[name] ?? "")}` : name,
  );
  return printable(parts.join(", ")) || "(none)";
}

export function align(lines: string[][]): string[] {
  const widthOf = (column: number): number =>
    Math.max(...lines.map((cells) => cells[column]?.length ?? 0));
  const widths = lines[0]?.map((_, column) => widthOf(column)) ?? [];
  return lines.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** Plain text for a terminal, with no final newline. */
export function formatTable(result: TableResult): string {
  if (result.status === "message") return printable(result.message);
  if (result.status === "too-many") {
    return `${printable(result.message)}\nProps: ${printable(result.props.join(", "))}`;
  }
  const { subject, rows, unresolved } = result;
  const fixed = fixedLabels(result);
  const { sentence, leaks, compiling } = summarise(rows);
  const grid = align([
    ["Passed", ...FORMS.map((form) => HEADINGS[form]), ""],
    ...rows.map((row) => [
      describeRow(row),
      ...FORMS.map((form) => (row[form] ? "✓ compiles" : "✗ rejected")),
      isLeak(row) ? "leak" : "",
    ]),
  ]);
  const leakCount = leaks === 1 ? "1 leak" : `${formatCount(leaks)} leaks`;
  return [
    printable(subject),
    ...(fixed.length > 0 ? [`Always passed: ${printable(fixed.join(", "))}`] : []),
    "",
    ...grid,
    "",
    `${sentence}.`,
    ...(leaks > 0 ? [`${leakCount}: rejected inline, but accepted through a variable.`] : []),
    ...(compiling === 0 && result.candidates.length > result.props.length + fixed.length
      ? ["Every row may lack a prop that it needs: vary more of them."]
      : []),
    ...(unresolved ? [printable(describeUnresolved(unresolved))] : []),
  ].join("\n");
}
