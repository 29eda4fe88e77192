import { byRank, type Finding } from "../model";
import { judge, propsOf } from "../probe";
import { lineOf, type Reading, type Task } from "../read";
import { suspectDocumentedOnly } from "./documented-only";
import { suspectEmptyContent } from "./empty-content";
import { suspectFlattened } from "./flattened";
import { suspectForbidsNothing } from "./forbids-nothing";
import { suspectLeaks } from "./leak";
import type { Suspicion } from "./suspicion";
import { suspectUnsatisfiable } from "./unsatisfiable";

const SUSPECTS = [
  suspectUnsatisfiable,
  suspectFlattened,
  suspectForbidsNothing,
  suspectEmptyContent,
  suspectDocumentedOnly,
  suspectLeaks,
];

/** One mend usually ends every fault of a rule, so only its worst is told. Empty content has a mend of its own. */
function isSameFault(a: Finding, b: Suspicion, { groups }: Reading): boolean {
  if (a.kind === "documented-only" || b.kind === "documented-only") return false;
  if ((a.kind === "empty-content") !== (b.kind === "empty-content")) return false;
  const rules = [
    a.props,
    ...groups.map(propsOf).filter((props) => props.some((name) => a.props.includes(name))),
  ];
  return rules.some((props) => props.some((name) => b.props.includes(name)));
}

/** A subject's findings, the worst first. It compiles nothing unless structure suspects one. */
export function* findFindings(reading: Reading): Task<Finding[]> {
  const suspicions = SUSPECTS.flatMap((suspect) => suspect(reading));
  const predictions = suspicions.flatMap(({ witness, controls = [] }) => [witness, ...controls]);
  const verdicts = yield* judge(reading, predictions);
  const verdictOn = new Map(predictions.map((prediction, at) => [prediction, verdicts[at]]));

  const findings: Finding[] = [];
  for (const suspicion of suspicions) {
    const { witness, controls = [], at, ...finding } = suspicion;
    const isConfirmed = [witness, ...controls].every(
      (each) => verdictOn.get(each)?.compiles === each.compiles,
    );
    if (!isConfirmed || findings.some((earlier) => isSameFault(earlier, suspicion, reading)))
      continue;
    findings.push({
      ...finding,
      line: lineOf(reading, at),
      witness: verdictOn.get(witness)?.code,
      ...(!witness.compiles && { isWitnessRejected: true }),
      subject: reading.name,
    });
  }
  return findings.sort(byRank);
}
