import type { Finding } from "@/lib/props/model";

/** The nearest finding that is on this line, or is about a prop or a name in its text. */
export function findingAt(line: number, text: string, findings: Finding[]): Finding | undefined {
  const words = new Set(text.match(/[\p{ID_Continue}$-]+/gu));
  const distance = (finding: Finding): number =>
    Math.min(...[finding, ...(finding.evidence ?? [])].map((each) => Math.abs(each.line - line)));
  return findings
    .filter(
      (each) =>
        distance(each) === 0 || [each.subject ?? "", ...each.props].some((name) => words.has(name)),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}
