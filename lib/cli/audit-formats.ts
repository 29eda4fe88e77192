import path from "node:path";
import manifest from "../../package.json";
import {
  auditHtml,
  auditMarkdown,
  auditSarif,
  describeTotals,
  newFindings,
  type Audit,
  type AuditedComponent,
} from "../props/audit";
import { toJson } from "./command";
import { describeFinding, publicSite, withServeHint } from "./links";
import { UsageError } from "./usage-error";

function describeRules({ name, file, line, rules }: AuditedComponent): string {
  const sentences = rules.flatMap(({ sentences, holds, enforcement }) =>
    [...sentences, ...(holds === "inline" ? [`  ${enforcement}`] : [])].map((line) => `  ${line}`),
  );
  return [`${name} (${file}:${line})`, ...sentences].join("\n");
}

function auditText(audit: Audit, site: string): string {
  const findings = newFindings(audit).map(({ finding, component: { name, file }, others }) => {
    const text = describeFinding(finding, `${name} (${file}:${finding.line})`, site);
    return others.length > 0 ? `${text}\n  The same props are used by ${others.join(", ")}.` : text;
  });
  const rules = audit.components.filter(({ rules }) => rules.length > 0).map(describeRules);
  const fixed = (audit.fixed ?? []).map(
    ({ component, file, kind, props }) => `  ${component} (${file}) ${kind}: ${props.join(", ")}`,
  );
  const sections = [
    ...(findings.length > 0 ? ["Findings, most serious first", ...findings] : []),
    ...(fixed.length > 0
      ? ["Fixed since the baseline. Run --write-baseline to remove them from it.", fixed.join("\n")]
      : []),
    ...(rules.length > 0 ? ["Rules", ...rules] : []),
    describeTotals(audit),
  ];
  return withServeHint(sections.join("\n\n"), site);
}

export const WRITERS = {
  text: auditText,
  json: ({ components, unreadable, fixed }) => toJson({ components, unreadable, fixed }),
  markdown: (audit, site) => auditMarkdown(audit, publicSite(site)),
  sarif: (audit, site) => toJson(auditSarif(audit, publicSite(site), manifest.version)),
  html: auditHtml,
} satisfies Record<string, (audit: Audit, site: string) => string>;

type Format = keyof typeof WRITERS;
const isFormat = (name: string): name is Format => Object.hasOwn(WRITERS, name);

export function chooseFormat(flags: { json?: boolean; format?: string; out?: string }): Format {
  const { json, format = json ? "json" : undefined, out = "" } = flags;
  if (json && format !== "json") throw new UsageError("Choose --json or --format, not both.");
  const extension = path
    .extname(out.replace(/(\.sarif)\.json$/, "$1"))
    .slice(1)
    .toLowerCase();
  const name = (format ?? extension).replace(/^md$/, "markdown");
  if (isFormat(name)) return name;
  if (format === undefined) return "text";
  throw new UsageError(
    `--format takes one of ${Object.keys(WRITERS).join(", ")}, not "${format}".`,
  );
}
