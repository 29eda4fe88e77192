// The findings that a team has accepted for now. It holds no lines, so it outlasts edits.
import { hasFields, isText, parseShape } from "../../support/files/shape";
import { groupBy } from "../../support/lists";
import type { AuditedComponent, AuditFinding } from "./types";

export const BASELINE_FORMAT = "exactly-one-baseline";
const VERSION = 1;

interface Known {
  component: string;
  file: string;
  kind: string;
  props: string[];
}

export interface Baseline {
  findings: Known[];
}

const isListOf = (test: (value: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(test);
const isKnown = hasFields({
  component: isText,
  file: isText,
  kind: isText,
  props: isListOf(isText),
});

function toKnown({ name, file }: AuditedComponent, { kind, props }: AuditFinding): Known {
  return { component: name, file, kind, props: props.toSorted() };
}

const inAnyFile = ({ component, kind, props }: Known): string =>
  JSON.stringify([component, kind, props.toSorted()]);
const inItsFile = (known: Known): string => JSON.stringify(known.file) + inAnyFile(known);

export const fingerprintOf = (component: AuditedComponent, finding: AuditFinding): string =>
  inItsFile(toKnown(component, finding));

/** Sorted, so that a change to it is a small diff. */
export function writeBaseline(components: AuditedComponent[]): string {
  const findings = components
    .flatMap((component) => component.findings.map((finding) => toKnown(component, finding)))
    .sort((a, b) => (inItsFile(a) < inItsFile(b) ? -1 : 1));
  return JSON.stringify({ format: BASELINE_FORMAT, version: VERSION, findings }, null, 2);
}

export function readBaseline(
  text: string,
): { baseline: Baseline; fault?: never } | { fault: string; baseline?: never } {
  const isVersioned = hasFields({
    format: (value) => value === BASELINE_FORMAT,
    version: Number.isInteger,
  });
  const head = parseShape<{ version: number }>(text, isVersioned);
  if (head && head.version > VERSION) return { fault: "it is from a newer version of Exactly One" };
  const baseline = head && parseShape<Baseline>(text, hasFields({ findings: isListOf(isKnown) }));
  return baseline
    ? { baseline }
    : { fault: "it is not a baseline. Make one with --write-baseline" };
}

/** Each entry excuses one finding: in its own file if it can, or else in a file that has moved. */
export function applyBaseline(
  components: AuditedComponent[],
  baseline: Baseline,
): AuditedComponent[] {
  const excused = new Set<AuditFinding>();
  let unused = baseline.findings;
  for (const keyOf of [inItsFile, inAnyFile]) {
    const entries = new Map<string, Known[]>(
      groupBy(unused, keyOf).map((group) => [keyOf(group[0]), group]),
    );
    for (const component of components) {
      for (const finding of component.findings.filter((each) => !excused.has(each))) {
        if (entries.get(keyOf(toKnown(component, finding)))?.pop()) excused.add(finding);
      }
    }
    unused = [...entries.values()].flat();
  }
  return components.map((component) => ({
    ...component,
    findings: component.findings.map((each) =>
      excused.has(each) ? { ...each, isKnown: true } : each,
    ),
  }));
}
