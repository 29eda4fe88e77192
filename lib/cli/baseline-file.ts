import { absolute, isInside, kindAt } from "../compiler/project/paths";
import {
  applyBaseline,
  BASELINE_FORMAT,
  entriesNotRead,
  readBaseline,
  writeBaseline,
  type Audit,
  type Baseline,
} from "../props/audit";
import { plural } from "../support/text/plural";
import type { Audited } from "./projects/audit-files";
import { readTextFile } from "./read-input";
import { printable } from "./terminal";
import { UsageError } from "./usage-error";
import { writeOutput } from "./write-output";

const LIMIT = { bytes: 20 * 1024 * 1024, label: "20 MB" };

export function loadBaseline(file: string): Baseline {
  const { baseline, fault } = readBaseline(readTextFile(file, LIMIT));
  if (!baseline) throw new UsageError(`Cannot read ${file}: ${fault}.`);
  return baseline;
}

/** What could not be read this time keeps its entries from the file, or else from `given`. */
export function saveBaseline(
  file: string,
  audited: Audited,
  given: Baseline | undefined,
): { baseline: Baseline; note: string } {
  const isComplete = !audited.unreadable.length && !audited.components.some((each) => each.failure);
  const hasEntries = !isComplete && kindAt(file) && readTextFile(file, LIMIT).trim() !== "";
  const earlier = hasEntries ? loadBaseline(file) : given;
  const kept = earlier ? entriesNotRead(earlier, audited) : [];
  const { text, baseline } = writeBaseline(audited.components, kept);
  writeOutput(file, `${printable(text)}\n`, BASELINE_FORMAT);
  const keeping = ` It keeps ${plural(kept.length, "earlier finding")} in code that could not be read.`;
  return { baseline, note: `Wrote ${file}.${kept.length > 0 ? keeping : ""}` };
}

/** An entry counts as fixed only if this audit of `paths` would have found it again. */
export function compareWithBaseline(
  audited: Audited,
  baseline: Baseline,
  paths: string[],
): Pick<Audit, "components" | "fixed"> {
  const { components, unmatched } = applyBaseline(audited.components, baseline);
  const notRead = new Set(entriesNotRead(baseline, audited));
  const read = new Set([...audited.files, ...components.map(({ file }) => file)]);
  const wasDeleted = (file: string): boolean =>
    !kindAt(file) && paths.some((place) => isInside(absolute(place), absolute(file)));
  // A finding that a comment silences is still there.
  const silenced = components.map((each) => ({ ...each, findings: each.silenced ?? [] }));
  const gone = applyBaseline(silenced, { findings: unmatched }).unmatched;
  const fixed = gone.filter(
    (entry) => !notRead.has(entry) && (read.has(entry.file) || wasDeleted(entry.file)),
  );
  return { components, fixed };
}
