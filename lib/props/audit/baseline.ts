// The findings that a team has accepted for now. It has no line numbers, so edits do not affect it.
import { describeJsonFault } from "../../support/files/json-fault";
import { hasFields, isText, parseShape } from "../../support/files/shape";
import { groupBy } from "../../support/lists";
import type { Audit, AuditedComponent, AuditFinding, BaselineEntry } from "./types";

export const BASELINE_FORMAT = "exactly-one-baseline";
const VERSION = 1;

export interface Baseline {
  findings: BaselineEntry[];
}

const isListOf = (test: (value: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(test);
const isEntry = hasFields({
  component: isText,
  file: isText,
  kind: isText,
  props: isListOf(isText),
});

function toEntry({ name, file }: AuditedComponent, { kind, props }: AuditFinding): BaselineEntry {
  return { component: name, file, kind, props: props.toSorted() };
}

const inAnyFile = ({ component, kind, props }: BaselineEntry): string =>
  JSON.stringify([component, kind, props.toSorted()]);
const inItsFile = (entry: BaselineEntry): string => JSON.stringify(entry.file) + inAnyFile(entry);

export const fingerprintOf = (component: AuditedComponent, finding: AuditFinding): string =>
  inItsFile(toEntry(component, finding));

/** The entries of components and files that an audit could not read, so that nothing is known of them. */
export function entriesNotRead(
  { findings }: Baseline,
  { components, unreadable }: Pick<Audit, "components" | "unreadable">,
): BaselineEntry[] {
  const byName = new Map(groupBy(components, ({ name }) => name).map((all) => [all[0].name, all]));
  return findings.filter(({ component, file }) => {
    const namesakes = byName.get(component) ?? [];
    const own = namesakes.find((each) => each.file === file);
    if (own) return own.failure !== undefined;
    // Its file may have moved. An unreadable package is named in place of its files.
    return (
      namesakes.some(({ failure }) => failure) ||
      unreadable.some((each) => each.file === file || file.includes(`node_modules/${each.file}/`))
    );
  });
}

/** Sorted, so that a change to it is a small diff. `kept` are entries of an earlier baseline. */
export function writeBaseline(
  components: AuditedComponent[],
  kept: BaselineEntry[],
): { text: string; baseline: Baseline } {
  const found = components.flatMap((each) =>
    each.findings.map((finding) => toEntry(each, finding)),
  );
  const foundAgain = new Set(found.map(inItsFile));
  const findings = [...found, ...kept.filter((entry) => !foundAgain.has(inItsFile(entry)))].sort(
    (a, b) => (inItsFile(a) < inItsFile(b) ? -1 : 1),
  );
  const text = JSON.stringify({ format: BASELINE_FORMAT, version: VERSION, findings }, null, 2);
  return { text, baseline: { findings } };
}

export function readBaseline(
  text: string,
): { baseline: Baseline; fault?: never } | { fault: string; baseline?: never } {
  // Writing a new one would accept every new finding, so a damaged one gets other advice.
  const damage = (text.includes(BASELINE_FORMAT) || !text.trim()) && describeJsonFault(text);
  if (damage) return { fault: damage };
  const isOurs = hasFields({ format: (value) => value === BASELINE_FORMAT });
  const data = parseShape<{ version?: unknown; findings?: unknown }>(text, isOurs);
  if (!data) return { fault: "it is not a baseline. Make one with --write-baseline" };
  const { version, findings } = data;
  if (!Number.isInteger(version)) return { fault: 'its "version" is not a whole number' };
  if (Number(version) > VERSION) {
    return { fault: "it is from a newer version of Exactly One. Update the command" };
  }
  if (!Array.isArray(findings)) return { fault: 'its "findings" is not a list' };
  const at = findings.findIndex((entry) => !isEntry(entry));
  if (at < 0) return { baseline: { findings: findings as BaselineEntry[] } };
  return { fault: `finding ${at + 1} must have "component", "file", "kind" and a list of "props"` };
}

/** Each entry excuses one finding: in its own file if it can, or else in a file that has moved. */
export function applyBaseline(
  components: AuditedComponent[],
  baseline: Baseline,
): { components: AuditedComponent[]; unmatched: BaselineEntry[] } {
  const excused = new Set<AuditFinding>();
  let unused = baseline.findings;
  for (const keyOf of [inItsFile, inAnyFile]) {
    const entries = new Map<string, BaselineEntry[]>(
      groupBy(unused, keyOf).map((group) => [keyOf(group[0]), group]),
    );
    for (const component of components) {
      for (const finding of component.findings.filter((each) => !excused.has(each))) {
        if (entries.get(keyOf(toEntry(component, finding)))?.pop()) excused.add(finding);
      }
    }
    unused = [...entries.values()].flat();
  }
  const marked = components.map((component): AuditedComponent => ({
    ...component,
    findings: component.findings.map((each) =>
      excused.has(each) ? { ...each, isKnown: true } : each,
    ),
  }));
  return { components: marked, unmatched: unused };
}
