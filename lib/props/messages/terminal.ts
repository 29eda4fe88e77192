import { formatCount } from "../../support/text/format-count";
import {
  FORMS,
  isLeak,
  type Finding,
  type Form,
  type Row,
  type Rule,
  type RulesResult,
  type TableResult,
} from "../model";
import { listEvidence } from "./ignored-prop";
import { describeUnconfirmed, describeUnresolved } from "./rules";
import { fixedLabels, summarise } from "./table";
import { shortLabel } from "./words";

const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);
const mark = (compiles: boolean): string => (compiles ? "✓ compiles" : "✗ rejected");

function formatRule({ sentences, enforcement, hint, table }: Rule): string[] {
  const grid = align([
    ["Passed", "Written directly", "In a variable", ""],
    ...table.rows.map(({ passed, inline, variable }) => [
      printable(passed.join(", ")) || "(none)",
      mark(inline),
      mark(variable),
      variable && !inline ? "leak" : "",
    ]),
  ]);
  const base = table.base.length > 0 ? [`Always passed: ${printable(table.base.join(", "))}`] : [];
  return [
    ...sentences.map(printable),
    ...indent([printable(enforcement), ...(hint ? [hint] : []), "", ...grid, ...base]),
    "",
  ];
}

/** `place` comes first, such as `Button.tsx:12`. No final newline. */
export function formatFinding(finding: Finding, place = `Line ${finding.line}`): string {
  const { kind, message, witness, isWitnessRejected, isNote, learn, evidence, lesson } = finding;
  const shown = witness
    ? [isWitnessRejected ? "This is rejected:" : "This compiles:", ...indent(witness.split("\n"))]
    : [];
  const declared = finding.origin && `${finding.origin.file}:${finding.origin.line}`;
  const lines = [
    message,
    ...(declared && !place.includes(declared) ? [`Declared at ${declared}.`] : []),
    ...indent(evidence ? listEvidence(evidence).split("\n") : []),
    ...shown,
    ...(learn ? [`Learn more: ${learn}`] : []),
    ...(lesson ? [`Lesson: ${lesson.path}`] : []),
  ];
  return [`${place} ${isNote ? "note" : "finding"} ${kind}`, ...indent(lines)]
    .map(printable)
    .join("\n");
}

/** Plain text for a terminal, with no final newline. */
export function formatRules(
  result: RulesResult,
  format: (finding: Finding) => string = formatFinding,
): string {
  if (result.status === "message") return printable(result.message);
  const { name, rules, findings, unconfirmed, unresolved } = result;
  const notes = [
    ...unconfirmed.map(describeUnconfirmed),
    ...(unresolved.length > 0 ? [describeUnresolved(unresolved)] : []),
  ];
  return [
    printable(name),
    "",
    ...rules.flatMap(formatRule),
    ...(rules.length + unconfirmed.length === 0
      ? [
          findings.some(({ evidence }) => evidence)
            ? "Its type enforces no rules."
            : "No rules found: its props do not seem to constrain each other.",
          "",
        ]
      : []),
    ...findings.flatMap((finding) => [format(finding), ""]),
    ...notes.flatMap((note) => [printable(note), ""]),
  ]
    .join("\n")
    .trimEnd();
}

const HEADINGS: Record<Form, string> = {
  literal: "Object literal",
  jsx: "JSX",
  variable: "Variable",
};

/** A prop's name is user text, and must not move the cursor or recolor a terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function describeRow({ present, values = {} }: Row): string {
  const parts = present.map((name) =>
    Object.hasOwn(values, name) ? `${name}=${shortLabel(values[name] ?? "")}` : name,
  );
  return printable(parts.join(", ")) || "(none)";
}

function align(lines: string[][]): string[] {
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
    ...(leaks > 0
      ? [`${leakCount}: rejected when written directly, but accepted in a variable.`]
      : []),
    ...(compiling === 0 && result.candidates.length > result.props.length + fixed.length
      ? ["No row compiles. Each may lack a prop that it needs, so try varying more props."]
      : []),
    ...(unresolved ? [printable(describeUnresolved(unresolved))] : []),
  ].join("\n");
}
