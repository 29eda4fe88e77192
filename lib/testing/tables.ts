import { errorsIn } from "../compiler/diagnostics";
import { nodeCompiler } from "../compiler/node-compiler";
import { openSnippet } from "../compiler/open-snippet";
import type { Snippet } from "../compiler/snippet";
import { lineAt } from "../compiler/syntax";
import { FORMS, type Combination, type Row, type Table } from "../props/model";
import { computeTable } from "../props/table";

export function tableOf(code: string | Snippet, subject = "Props", vary?: string[]): Table {
  const snippet = typeof code === "string" ? { source: code } : code;
  const result = computeTable(nodeCompiler(), { snippet, subject, vary });
  if (result.status !== "table") throw new Error(result.message);
  return result;
}

export function rowName({ present, values = {} }: Combination): string {
  const name = (prop: string): string =>
    Object.hasOwn(values, prop) ? `${prop}=${values[prop]}` : prop;
  return present.map(name).join(" ");
}

/** Each row as "src file: --V", with the initial of each form that compiles. */
export function sketch(rows: Row[]): string[] {
  const marks = (row: Row): string =>
    FORMS.map((form) => (row[form] ? form.charAt(0).toUpperCase() : "-")).join("");
  return rows.map((row) => `${rowName(row)}: ${marks(row)}`);
}

/** Appends the lines to the snippet, compiles it as an editor would, and says which are clean. */
export function compileByHand(snippet: Snippet, lines: string[]): boolean[] {
  const source = `${snippet.source}\n${lines.join("\n")}`;
  const { program, sourceFile } = openSnippet(nodeCompiler(), { ...snippet, source });
  const firstLine = lineAt(sourceFile, sourceFile.end) - lines.length + 1;
  const failing = errorsIn(program, sourceFile).map(({ start = 0 }) => lineAt(sourceFile, start));
  return lines.map((_, index) => !failing.includes(firstLine + index));
}
