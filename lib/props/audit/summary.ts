import { plural } from "../../support/text/plural";
import { groupBy } from "../../support/lists";
import { byRank } from "../model";
import type { Audit, AuditedComponent, AuditFinding } from "./types";

export interface Entry {
  finding: AuditFinding;
  component: AuditedComponent;
  /** Components that share the same props, which one change would fix too. */
  others: string[];
}

export function worstFirst(components: AuditedComponent[]): AuditedComponent[] {
  const byWorst = ([a]: AuditFinding[], [b]: AuditFinding[]): number =>
    a && b ? byRank(a, b) : Number(!a) - Number(!b);
  return components.toSorted(
    (a, b) =>
      byWorst(a.findings, b.findings) ||
      b.findings.length - a.findings.length ||
      Math.sign(b.rules.length) - Math.sign(a.rules.length) ||
      a.name.localeCompare(b.name, "en"),
  );
}

/** Every finding, the worst first. */
function allFindings({ components }: Audit): Entry[] {
  const all = components.flatMap((component) =>
    component.findings.map((finding) => ({ finding, component })),
  );
  return groupBy(all, (each) => {
    const { origin, detail, isKnown, calls } = each.finding;
    return origin ? JSON.stringify([origin, detail, isKnown, calls]) : each;
  })
    .map((group): Entry => {
      const first =
        group.find(({ finding, component }) => finding.origin?.file === component.file) ?? group[0];
      return {
        ...first,
        others: group.filter((each) => each !== first).map(({ component }) => component.name),
      };
    })
    .sort((a, b) => byRank(a.finding, b.finding));
}

export function newFindings(audit: Audit): Entry[] {
  return allFindings(audit).filter(({ finding }) => !finding.isKnown);
}

export function describeTotals(audit: Audit): string {
  const { components, unreadable, fixed } = audit;
  const fresh = newFindings(audit);
  const known = allFindings(audit).length - fresh.length;
  const kinds = groupBy(fresh, ({ finding }) => finding.kind).map(
    (group) => `${group.length} ${group[0].finding.kind}`,
  );
  const noun = fixed ? "new finding" : "finding";
  const ruled = components.filter(({ rules }) => rules.length > 0).length;
  const broken = components.filter(({ failure }) => failure).length;
  const unread = [
    ...(broken > 0 ? [plural(broken, "component")] : []),
    ...(unreadable.length > 0 ? [plural(unreadable.length, "file")] : []),
  ];
  const none = unread.length > 0 ? `No ${noun}s in the rest.` : `No ${noun}s.`;
  return [
    `${plural(components.length, "component")}, ${ruled} with rules.`,
    ...(unread.length > 0 ? [`${unread.join(" and ")} could not be read.`] : []),
    fresh.length > 0 ? `${plural(fresh.length, noun)}: ${kinds.join(", ")}.` : none,
    ...(known > 0 ? [`${known}${fresh.length > 0 ? " more" : ""} in the baseline.`] : []),
    ...(fixed?.length ? [`${fixed.length} fixed since the baseline.`] : []),
  ].join(" ");
}

/** Prose and code by turns, starting with prose. */
export const splitCode = (text: string): string[] => text.split(/`([^`\n]+)`/);

export function describeFailures({ components, unreadable }: Audit): string[] {
  const sentence = (opening: string, cause: string): string =>
    `${opening}: ${cause}${/[.?]$/.test(cause) ? "" : "."}`;
  return [
    ...unreadable.map(({ file, message }) => sentence(`Could not read ${file}`, message)),
    ...components.flatMap(({ name, file, line, failure }) =>
      failure ? sentence(`Could not audit ${name} (${file}:${line})`, failure.message) : [],
    ),
  ];
}

export const witnessLabel = ({ isWitnessRejected }: AuditFinding): string =>
  isWitnessRejected
    ? "This call should compile, but it is rejected:"
    : "This call should be rejected, but it compiles:";
