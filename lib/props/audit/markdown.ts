import { plural } from "../../support/text/plural";
import { listEvidence } from "../messages";
import { FINDINGS } from "../model";
import {
  describeFailures,
  describeTotals,
  newFindings,
  splitCode,
  witnessLabel,
  type Entry,
} from "./summary";
import type { Audit, AuditedComponent, BaselineEntry } from "./types";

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

function describeEntry({ finding, component, others }: Entry, site?: string): string {
  const { kind, isNote, line, message, witness, fix, builder, learn, evidence, lesson } = finding;
  const links = [
    site && learn && `[Learn more](<${site}${learn}>)`,
    site && lesson && `[Lesson: ${lesson.title}](<${site}${lesson.path}>)`,
    site && builder && `[Open in the builder](<${site}${builder}>)`,
  ];
  return [
    `#### ${span(component.name)}: ${FINDINGS[kind].title}`,
    `${span(`${component.file}:${line}`)} · ${span(kind)}${isNote ? " (a note)" : ""}`,
    markdownProse(message),
    evidence && block(listEvidence(evidence)),
    others.length > 0 && `The same props are used by ${others.map(span).join(", ")}.`,
    witness && `${witnessLabel(finding)}\n\n${block(witness)}`,
    fix &&
      `<details><summary>A type that enforces the rule</summary>\n\n${block(fix)}\n\n</details>`,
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

function describeFixed({ component, file, kind, props }: BaselineEntry): string {
  return `- ${span(component)} in ${span(file)}: ${span(kind)} on ${props.map(span).join(", ")}`;
}

function describeChange(added: number, fixed: number, isComplete: boolean): string {
  const news = added > 0 ? plural(added, "new finding") : "No new findings";
  const caveat = isComplete ? "" : " Some code could not be read.";
  return `**${news}${fixed > 0 ? `, and ${fixed} fixed,` : ""} since the baseline.${caveat}**`;
}

const section = (title: string, parts: string[], separator: string): string[] =>
  parts.length > 0 ? [`### ${title}`, parts.join(separator)] : [];

/** For a pull request: what changed comes first, and the rules are collapsed. With no `site`, it has no links. */
export function auditMarkdown(audit: Audit, site?: string): string {
  let room = MAX_LENGTH;
  /** A list takes no more than its share of the room that is left. */
  function thatFit(parts: string[], share = 1): string[] {
    let allowed = room * share;
    const kept = parts.filter(({ length }) => (allowed -= length + 2) > 0);
    room -= kept.join("\n\n").length;
    const left = parts.length - kept.length;
    return left > 0
      ? [...kept, `\n…and ${left} more. Use \`--format text\` to see them all.`]
      : kept;
  }
  const { title, components, fixed } = audit;
  const fresh = newFindings(audit);
  const failures = thatFit(
    describeFailures(audit).map((text) => `- ${markdownProse(text)}`),
    0.2,
  );
  const gone = thatFit(fixed?.map(describeFixed) ?? [], 0.2);
  const findings = thatFit(fresh.map((entry) => describeEntry(entry, site)));
  const rules = thatFit(components.filter(({ rules }) => rules.length > 0).map(describeRules));
  const totals = describeTotals(audit);
  return [
    `## Props audit of ${span(title)}`,
    fixed ? describeChange(fresh.length, fixed.length, failures.length === 0) : totals,
    ...section(fixed ? "New" : "Findings", findings, "\n\n"),
    ...section("Fixed", gone, "\n"),
    ...section("Could not be read", failures, "\n"),
    ...(fixed ? ["---", totals] : []),
    ...(rules.length > 0
      ? ["<details><summary>Rules</summary>", rules.join("\n"), "</details>"]
      : []),
  ].join("\n\n");
}
