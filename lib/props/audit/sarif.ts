import { createHash } from "node:crypto";
import type { Log, PhysicalLocation, ReportingDescriptor, Result } from "sarif";
import { FINDING_KINDS, findingPath, FINDINGS, type FindingKind } from "../model";
import { fingerprintOf } from "./baseline";
import { describeFailures, newFindings, witnessLabel, type Entry } from "./summary";
import type { Audit } from "./types";

/** In a message, square brackets make a link and braces a placeholder. */
const asText = (text: string): string =>
  text.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, "\\$&").replace(/\{(\d+)\}/g, "{{$1}}");

const locationOf = (file: string, line: number): PhysicalLocation => ({
  artifactLocation: { uri: file.split("/").map(encodeURIComponent).join("/") },
  region: { startLine: line },
});

function toResult(
  { finding, component, others }: Entry,
  site: string | undefined,
  numbered: (fingerprint: string) => string,
): Result {
  const { kind, isNote, line, message, props, witness, fix, builder, evidence } = finding;
  const text = [
    `${[component.name, ...others].join(", ")}: ${message}`,
    ...(witness ? [`${witnessLabel(finding)}\n${witness}`] : []),
  ].join("\n\n");
  const fingerprint = createHash("sha256").update(fingerprintOf(component, finding)).digest("hex");
  return {
    ruleId: kind,
    ruleIndex: FINDING_KINDS.indexOf(kind),
    level: isNote ? "note" : "warning",
    message: { text: asText(text) },
    locations: [
      {
        physicalLocation: locationOf(component.file, line),
        logicalLocations: [{ fullyQualifiedName: component.name }],
      },
    ],
    relatedLocations: evidence?.map((each, id) => ({
      id,
      physicalLocation: locationOf(each.file ?? component.file, each.line),
      message: { text: asText(each.text) },
    })),
    partialFingerprints: {
      "exactlyOne/v1": fingerprint,
      primaryLocationLineHash: numbered(fingerprint),
    },
    properties: { props, witness, fix, builder: site && builder && site + builder },
  };
}

/** GitHub requires `fullDescription` and `help`. */
function toRule(kind: FindingKind, site: string | undefined): ReportingDescriptor {
  const { title, description } = FINDINGS[kind];
  const page = findingPath(kind);
  const help = (pointer: string): string =>
    `${description} The alert's message says how to fix it. ${pointer}`;
  const offline = `For a longer explanation, run \`exactly-one serve\` and open \`${page}\`.`;
  return {
    id: kind,
    shortDescription: { text: title },
    fullDescription: { text: description },
    help: {
      text: help(site ? `Learn more: ${site}${page}` : offline),
      markdown: help(site ? `[Learn more](<${site}${page}>).` : offline),
    },
    helpUri: site && site + page,
  };
}

/**
 * SARIF 2.1.0, as GitHub's code scanning reads it. Paths are from the working folder. Findings in
 * the baseline are left out, because GitHub ignores `suppressions`. With no `site`, it has no links.
 */
export function auditSarif(audit: Audit, site: string | undefined, version: string): Log {
  const rules = FINDING_KINDS.map((kind) => toRule(kind, site));
  // GitHub tells alerts apart by this fingerprint alone, so equal ones are numbered.
  const counts = new Map<string, number>();
  function numbered(fingerprint: string): string {
    const count = (counts.get(fingerprint) ?? 0) + 1;
    counts.set(fingerprint, count);
    return `${fingerprint.slice(0, 16)}:${count}`;
  }
  const failures = describeFailures(audit);
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "exactly-one", version, rules } },
        invocations: [
          {
            executionSuccessful: failures.length === 0,
            toolExecutionNotifications: failures.map((text) => ({
              level: "error",
              message: { text: asText(text) },
            })),
          },
        ],
        results: newFindings(audit).map((entry) => toResult(entry, site, numbered)),
      },
    ],
  };
}
