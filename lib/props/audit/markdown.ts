import { FINDINGS } from "../model";
import {
  describeFailures,
  describeTotals,
  newFindings,
  splitCode,
  witnessLabel,
  type Entry,
} from "./summary";
import type { Audit, AuditedComponent } from "./types";

/** A comment on a pull request holds 65,536 characters. */
const MAX_LENGTH = 60_000;

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

/** A word joiner keeps a name from becoming a mention, and an address from becoming a link. */
function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]<>&|~#$!]/g, "\\$&")
    .replace(/@|:(?=\/\/)|www(?=\.)/gi, "$&\u2060");
}

function fenceFor(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? [];
  return "`".repeat(Math.max(least, ...runs.map(({ length }) => length + 1)));
}

function span(code: string): string {
  const [fence, gap] = [fenceFor(code, 1), code.includes("`") ? " " : ""];
  return fence + gap + oneLine(code) + gap + fence;
}

const block = (code: string): string => `${fenceFor(code, 3)}tsx\n${code}\n${fenceFor(code, 3)}`;

function markdownProse(text: string): string {
  return splitCode(text)
    .map((part, at) => (at % 2 ? span(part) : escapeMarkdown(part)))
    .join("");
}

function describeEntry({ finding, component, others }: Entry, site: string): string {
  const { kind, isNote, line, message, witness, fix, builder, learn } = finding;
  const links = [
    learn && `[Learn more](<${site}${learn}>)`,
    builder && `[Open in the builder](<${site}${builder}>)`,
  ];
  return [
    `### ${span(component.name)}: ${FINDINGS[kind].title}`,
    `${span(`${component.file}:${line}`)} · ${span(kind)}${isNote ? " (a note)" : ""}`,
    markdownProse(message),
    others.length > 0 && `The same in ${others.map(span).join(", ")}.`,
    witness && `${witnessLabel(finding)}\n\n${block(witness)}`,
    fix && `<details><summary>A type that enforces it</summary>\n\n${block(fix)}\n\n</details>`,
    links.filter(Boolean).join(" · "),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function describeRules({ name, rules }: AuditedComponent): string {
  const items = rules.map(
    ({ sentence, holds, enforcement }) =>
      `  - ${markdownProse(holds === "inline" ? `${sentence} ${enforcement}` : sentence)}`,
  );
  return [`- ${span(name)}`, ...items].join("\n");
}

/** For a pull request: new findings first, then the rules, folded away. */
export function auditMarkdown(audit: Audit, site: string): string {
  let room = MAX_LENGTH;
  function thatFit(parts: string[]): string[] {
    const kept = parts.filter(({ length }) => (room -= length + 2) > 0);
    const left = parts.length - kept.length;
    return left > 0 ? [...kept, `…and ${left} more. Use \`--format html\` to see them all.`] : kept;
  }
  const failures = thatFit(
    describeFailures(audit).map((text) => `- Could not read ${markdownProse(text)}`),
  );
  const findings = thatFit(newFindings(audit).map((entry) => describeEntry(entry, site)));
  const rules = thatFit(
    audit.components.filter(({ rules }) => rules.length > 0).map(describeRules),
  );
  return [
    `## Props audit of ${span(audit.title)}`,
    describeTotals(audit),
    ...failures,
    ...findings,
    ...(rules.length > 0
      ? ["<details><summary>Rules</summary>", rules.join("\n"), "</details>"]
      : []),
  ].join("\n\n");
}
