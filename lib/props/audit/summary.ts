import { plural } from "../../support/text/plural";
import { groupBy } from "../../support/lists";
import { byRank } from "../model";
import type { Audit, AuditedComponent, AuditFinding } from "./types";

export interface Entry {
  finding: AuditFinding;
  component: AuditedComponent;
  /** Components that share the same props, which one change would mend too. */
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
export function allFindings({ components }: Audit): Entry[] {
  const all = components.flatMap((component) =>
    component.findings.map((finding) => ({ finding, component })),
  );
  return groupBy(all, (each) => {
    const { origin, message, isKnown } = each.finding;
    return origin ? JSON.stringify([origin, message, isKnown]) : each;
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
  const { components, unreadable } = audit;
  const fresh = newFindings(audit);
  const known = allFindings(audit).length - fresh.length;
  const kinds = groupBy(fresh, ({ finding }) => finding.kind).map(
    (group) => `${group.length} ${group[0].finding.kind}`,
  );
  const noun = known > 0 ? "new finding" : "finding";
  const ruled = components.filter(({ rules }) => rules.length > 0).length;
  const failed = components.filter(({ failure }) => failure).length + unreadable.length;
  return [
    `${plural(components.length, "component")}, ${ruled} with rules.`,
    fresh.length > 0 ? `${plural(fresh.length, noun)}: ${kinds.join(", ")}.` : `No ${noun}s.`,
    ...(known > 0 ? [`${known} more in the baseline.`] : []),
    ...(failed > 0 ? [`${failed} could not be read.`] : []),
  ].join(" ");
}

/** Prose and code by turns, starting with prose. */
export const splitCode = (text: string): string[] => text.split(/`([^`\n]+)`/);

export function describeFailures({ components, unreadable }: Audit): string[] {
  return [
    ...unreadable.map(({ file, message }) => `${file}: ${message}`),
    ...components.flatMap(({ name, failure }) => (failure ? `${name}: ${failure.message}` : [])),
  ];
}

export const witnessLabel = ({ isWitnessRejected }: AuditFinding): string =>
  isWitnessRejected ? "This is right, and is rejected:" : "This is wrong, and compiles:";
