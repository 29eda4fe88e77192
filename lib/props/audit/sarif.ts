import { createHash } from "node:crypto";
import type { Log, ReportingDescriptor, Result } from "sarif";
import { FINDING_KINDS, findingPath, FINDINGS } from "../model";
import { fingerprintOf } from "./baseline";
import { allFindings, describeFailures, witnessLabel, type Entry } from "./summary";
import type { Audit } from "./types";

/** In a message, brackets make a link and braces a placeholder. */
const asText = (text: string): string =>
  text.replace(/\[(?=[^\]]*\]\()|\](?=\()/g, "\\$&").replace(/\{(\d+)\}/g, "{{$1}}");

function toResult({ finding, component, others }: Entry, site: string): Result {
  const { kind, isNote, isKnown, line, message, props, witness, fix, builder } = finding;
  const text = [
    `${[component.name, ...others].join(", ")}: ${message}`,
    ...(witness ? [`${witnessLabel(finding)}\n${witness}`] : []),
  ].join("\n\n");
  const uri = component.file.split("/").map(encodeURIComponent).join("/");
  const fingerprint = createHash("sha256").update(fingerprintOf(component, finding)).digest("hex");
  return {
    ruleId: kind,
    ruleIndex: FINDING_KINDS.indexOf(kind),
    level: isNote ? "note" : "warning",
    message: { text: asText(text) },
    locations: [
      {
        physicalLocation: { artifactLocation: { uri }, region: { startLine: line } },
        logicalLocations: [{ fullyQualifiedName: component.name }],
      },
    ],
    partialFingerprints: { "exactlyOne/v1": fingerprint },
    ...(isKnown && { suppressions: [{ kind: "external", justification: "In the baseline." }] }),
    properties: { props, witness, fix, builder: builder && site + builder },
  };
}

/** SARIF 2.1.0, as code scanning reads it. Paths are from the working folder. */
export function auditSarif(audit: Audit, site: string, version: string): Log {
  const rules = FINDING_KINDS.map((kind): ReportingDescriptor => ({
    id: kind,
    shortDescription: { text: FINDINGS[kind].title },
    helpUri: site + findingPath(kind),
  }));
  const failures = describeFailures(audit);
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "exactly-one", version, rules } },
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: failures.map((text) => ({
              level: "error",
              message: { text: asText(`Could not read ${text}`) },
            })),
          },
        ],
        results: allFindings(audit).map((entry) => toResult(entry, site)),
      },
    ],
  };
}
