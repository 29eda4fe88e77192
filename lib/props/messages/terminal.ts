import { align, printable } from "../table/format-table";
import type { Analysis, Finding, Rule, RulesResult } from "../model/rules";
import { HOLDS_LABELS, describeUnconfirmed, describeUnresolved } from "../rules/notes";

const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);
const mark = (compiles: boolean): string => (compiles ? "✓ compiles" : "✗ rejected");

export function rulesJson({ name, rules, findings, unconfirmed }: Analysis): Analysis {
  return { name, rules, findings, unconfirmed };
}

function formatRule({ sentences, holds, hint, table }: Rule): string[] {
  const grid = align([
    ["Passed", "Inline", "Variable", ""],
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
    ...indent([`${HOLDS_LABELS[holds]}.`, ...(hint ? [hint] : []), "", ...grid, ...base]),
    "",
  ];
}

/** `place` comes first, such as `Button.tsx:12`. No final newline. */
export function formatFinding(finding: Finding, place = `Line ${finding.line}`): string {
  const { kind, message, witness, isWitnessRejected, isNote, learn } = finding;
  const shown = witness
    ? [isWitnessRejected ? "This is rejected:" : "This compiles:", ...indent(witness.split("\n"))]
    : [];
  const lines = [message, ...shown, ...(learn ? [`Learn more: ${learn}`] : [])];
  return [`${place} ${isNote ? "note" : "finding"} ${kind}`, ...indent(lines)]
    .map(printable)
    .join("\n");
}

/** Plain text for a terminal, with no final newline. */
export function formatRules(result: RulesResult): string {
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
      ? ["No rules found: its props do not seem to constrain each other.", ""]
      : []),
    ...findings.flatMap((finding) => [formatFinding(finding), ""]),
    ...notes.flatMap((note) => [printable(note), ""]),
  ]
    .join("\n")
    .trimEnd();
}
