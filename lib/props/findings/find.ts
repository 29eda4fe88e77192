import ts from "typescript";
import type { ProjectFiles } from "../../compiler/compiler";
import { compareRanks } from "../../support/lists";
import { describeFinding, describeSurroundings } from "../messages";
import {
  byRank,
  FINDING_KINDS,
  findingPath,
  type Finding,
  type FindingDetail,
  type FindingKind,
} from "../model";
import { judge, propGroups, propsOf } from "../probe";
import { evidenceAt, lineOf, type Reading, type Task } from "../read";
import { suspectDocumentedOnly } from "./documented-only";
import { suspectEmptyContent } from "./empty-content";
import { suspectFlattened } from "./flattened";
import { suspectForbidsNothing } from "./forbids-nothing";
import { suspectIgnoredProps } from "./ignored-prop";
import { suspectLeaks } from "./leak";
import { findRealCalls } from "./real-calls";
import { findSilencer } from "./silencing";
import { isInstalledSubject, packageOf, type Prediction, type Suspicion } from "./suspicion";
import { suspectUnsatisfiable } from "./unsatisfiable";

/** Each reads structure alone, and compiles nothing. */
const DETECTORS: Record<FindingKind, (reading: Reading, project?: ProjectFiles) => Suspicion[]> = {
  unsatisfiable: suspectUnsatisfiable,
  flattened: suspectFlattened,
  "forbids-nothing": suspectForbidsNothing,
  "empty-content": suspectEmptyContent,
  "documented-only": suspectDocumentedOnly,
  leak: suspectLeaks,
  "ignored-prop": suspectIgnoredProps,
};

/** One fix usually ends every fault of a rule, so only the worst is reported. Empty content needs its own fix. */
function isSameFault(a: Finding, b: Pick<Finding, "kind" | "props">, reading: Reading): boolean {
  // A body can have several rules on one prop. Only a comment or a union can have said the same.
  if (b.kind === "ignored-prop") {
    const isAboutRule = ["documented-only", "forbids-nothing", "flattened"].includes(a.kind);
    return isAboutRule && b.props.every((name) => a.props.includes(name));
  }
  if (a.kind === "documented-only" || b.kind === "documented-only") return false;
  if ((a.kind === "empty-content") !== (b.kind === "empty-content")) return false;
  const rules = [
    a.props,
    ...propGroups(reading)
      .map(propsOf)
      .filter((props) => props.some((name) => a.props.includes(name))),
  ];
  return rules.some((props) => props.some((name) => b.props.includes(name)));
}

/** The reader's own code before a package's, and the prop that the finding names before the others. */
function atFaultFirst(nodes: ts.Node[], detail: FindingDetail): ts.Node[] {
  const prop = "prop" in detail ? detail.prop : undefined;
  const rank = (node: ts.Node): number[] => [
    Number(packageOf(node) !== undefined),
    Number(
      ts
        .getNameOfDeclaration(node as ts.Declaration)
        ?.getText()
        .replace(/["']/g, "") !== prop,
    ),
  ];
  return nodes.toSorted((a, b) => compareRanks(rank(a), rank(b)));
}

function surroundingsOf(
  reading: Reading,
  suspicion: Suspicion,
  node: ts.Node | undefined,
  project: ProjectFiles,
): Pick<Finding, "origin" | "package" | "calls"> {
  const place = node && evidenceAt(node, reading, project);
  const owner = node && !isInstalledSubject(reading) ? packageOf(node) : undefined;
  const calls = findRealCalls(reading, suspicion, project);
  return {
    ...(place?.file && { origin: { file: place.file, line: place.line } }),
    ...(owner && { package: owner }),
    ...(calls.length > 0 && { calls }),
  };
}

/** A finding, and its example call in a form that can be tried again. */
export interface Confirmed {
  finding: Finding;
  example: Prediction;
}

/** A subject's findings, the worst first, silenced ones too. It compiles nothing unless structure suspects one. */
export function* confirmFindings(reading: Reading, project?: ProjectFiles): Task<Confirmed[]> {
  const suspicions = FINDING_KINDS.flatMap((kind) => DETECTORS[kind](reading, project));
  const predictions = suspicions.flatMap(({ example, controls = [] }) => [example, ...controls]);
  const verdicts = yield* judge(reading, predictions);
  const verdictOn = new Map(predictions.map((prediction, at) => [prediction, verdicts[at]]));

  const confirmed: Confirmed[] = [];
  for (const suspicion of suspicions) {
    const { example, controls = [], at, detail, ...rest } = suspicion;
    const finding = { kind: detail.kind, ...rest, detail };
    const isConfirmed = [example, ...controls].every(
      (each) => verdictOn.get(each)?.compiles === each.compiles,
    );
    if (!isConfirmed) continue;
    const same = confirmed.find((earlier) =>
      isSameFault(earlier.finding, finding, reading),
    )?.finding;
    // The body bears out what a comment or a union suggested.
    if (same && finding.evidence) same.evidence ??= finding.evidence;
    if (same) continue;
    // A body that ignores a package's prop, such as `style`, is itself at fault.
    const own = detail.kind === "ignored-prop" ? at.filter((node) => !packageOf(node)) : at;
    const nodes = atFaultFirst(own, detail);
    const surroundings = project && surroundingsOf(reading, suspicion, nodes[0], project);
    // A note is not worth reading where nothing can be done about it.
    if (finding.isNote && surroundings?.package) continue;
    const silencedBy = findSilencer(reading, finding, at, project);
    const whole: Finding = {
      ...finding,
      ...surroundings,
      ...(silencedBy && { silencedBy }),
      message: describeFinding(detail) + describeSurroundings(surroundings ?? {}),
      line: lineOf(reading, nodes),
      learn: findingPath(detail.kind, "variant" in detail ? detail.variant : undefined),
      witness: verdictOn.get(example)?.code,
      ...(!example.compiles && { isWitnessRejected: true }),
      subject: reading.name,
    };
    confirmed.push({ finding: whole, example });
  }
  return confirmed.sort((a, b) => byRank(a.finding, b.finding));
}

export function* findFindings(reading: Reading, project?: ProjectFiles): Task<Finding[]> {
  return (yield* confirmFindings(reading, project)).map(({ finding }) => finding);
}
