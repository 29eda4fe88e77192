import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Compiler } from "../../compiler/compiler";
import { VERSION_IDS } from "../../compiler/versions";
import { groupBy, inChunks } from "../../support/lists";
import type { Fault } from "../content/fault";
import { PATTERN_SLUGS } from "../content/routes";
import { COMPARISON_PAGE, readCandidates } from "../patterns/candidates";
import { proofsOf } from "../patterns/compare";
import { readPattern, type Pattern } from "../patterns/read-pattern";
import type { Outcome } from "../versions/answer";
import { compareVersions } from "../versions/compare-versions";
import { codeInquiry, proofInquiry, tableInquiry, type Inquiry } from "../versions/inquiries";
import { comparisonKey, patternKey } from "../versions/keys";
import {
  formatResults,
  installedVersion,
  readEntries,
  resultsFile,
  type Entry,
} from "../versions/results";
import type { CourseCheck } from "./check-course";
import { samplesOf, type Sample, type ShownSample } from "./samples";
import { compareWithTypeScript7 } from "./second-opinion";

/** A table's plan keeps its checker alive, so only this many samples are worked on at once. */
const SAMPLES_AT_ONCE = 128;

/** One outcome for each version. A table that the version cannot judge is not a second difference. */
function merge(outcomes: Outcome[]): Outcome[] {
  return VERSION_IDS.flatMap((version) => {
    const own = outcomes.filter((outcome) => outcome.version === version);
    const differences = own.flatMap((outcome) => outcome.differences ?? []);
    return differences.length > 0 ? [{ version, differences }] : own.slice(0, 1);
  });
}

function inquiriesOf(compiler: Compiler, sample: ShownSample): Inquiry[] {
  return [codeInquiry(sample), ...(sample.table ? [tableInquiry(compiler, sample.table)] : [])];
}

function compareSamples(compiler: Compiler, samples: ShownSample[]): Entry[] {
  return inChunks(samples, SAMPLES_AT_ONCE).flatMap((some) => {
    const asked = some.map((sample) => ({ sample, inquiries: inquiriesOf(compiler, sample) }));
    const all = compareVersions(
      compiler,
      asked.flatMap(({ inquiries }) => inquiries),
    );
    return asked.flatMap(({ sample: { page, key }, inquiries }) => {
      const outcomes = merge(all.splice(0, inquiries.length).flat());
      return outcomes.length > 0 ? [{ page, key, outcomes }] : [];
    });
  });
}

function versionsWithout(outcomes: Outcome[]): string[] {
  return VERSION_IDS.filter((id) => !outcomes.some(({ version }) => version === id));
}

/** The pages on which TypeScript 7 fails other lines than 6, in the code or in a table's calls. */
function pagesDifferingOn7(compiler: Compiler, samples: ShownSample[]): string[] {
  const asFiles = samples.flatMap((sample) =>
    inquiriesOf(compiler, sample).flatMap((inquiry): Sample[] => {
      const { done, value } = inquiry().next();
      if (done) return [];
      const files = Object.entries(value.files).map(([file, text]) => ({
        name: file.slice(1),
        text,
        origin: sample.page,
        lineOffset: 0,
      }));
      return [{ files, options: value.options ?? {} }];
    }),
  );
  return compareWithTypeScript7(compiler, asFiles).map(({ file }) => file);
}

function confirmPatterns(
  compiler: Compiler,
  patterns: Pattern[],
  samples: ShownSample[],
  differing: Entry[],
): Entry[] {
  const shown = samples.filter(({ page }) => patterns.some(({ file }) => file === page));
  const notOn7 = pagesDifferingOn7(compiler, shown);
  const seven = installedVersion("typescript-7").split(".", 2).join(".");
  return patterns.map((pattern) => {
    const page = pattern.file;
    const outcomes = differing.flatMap((one) => (one.page === page ? (one.outcomes ?? []) : []));
    const confirmed = [...versionsWithout(outcomes), ...(notOn7.includes(page) ? [] : [seven])];
    return { page, key: patternKey(pattern), confirmed };
  });
}

/** TypeScript 7 is left out, because one column is about suggestions, which it is not asked for. */
function confirmComparison(compiler: Compiler, content: string): Entry {
  const proofs = readCandidates(content).flatMap(proofsOf);
  const outcomes = merge(compareVersions(compiler, proofs.map(proofInquiry)).flat());
  return {
    page: path.join(content, COMPARISON_PAGE),
    key: comparisonKey(proofs),
    confirmed: versionsWithout(outcomes),
    ...(outcomes.length > 0 && { outcomes }),
  };
}

/** A pattern page draws its table from the snippet alone, without the calls below it. */
function asShown(sample: ShownSample, patterns: Pattern[]): ShownSample {
  const { table, page } = sample;
  const isSnippet = ({ file, code }: Pattern): boolean =>
    file === page && code.whole === table?.snippet.source;
  const snippet = patterns.find(isSnippet)?.code.snippet;
  return table && snippet ? { ...sample, table: { ...table, snippet } } : sample;
}

interface VersionCheck {
  /** The results for the pages that were checked, with each `page` from `content/`. */
  entries: Entry[];
  /** Those pages. Missing if the whole course was checked. */
  only?: string[];
}

/** Compiles what `course` checked on the older versions too. It must have no faults. */
export function checkVersions(
  compiler: Compiler,
  content: string,
  course: CourseCheck,
): VersionCheck {
  const nameOf = (file: string): string => path.relative(content, file).replaceAll(path.sep, "/");
  const has = (name: string): boolean => course.pages.some(({ file }) => nameOf(file) === name);
  const patterns = PATTERN_SLUGS.filter((slug) => has(`patterns/${slug}.mdx`)).map((slug) =>
    readPattern(slug, content),
  );
  const samples = samplesOf(course).map((sample) => asShown(sample, patterns));
  const differing = compareSamples(compiler, samples);
  const entries = [
    ...differing,
    ...confirmPatterns(compiler, patterns, samples, differing),
    ...(has(COMPARISON_PAGE) ? [confirmComparison(compiler, content)] : []),
  ];
  return {
    entries: entries.map((entry) => ({ ...entry, page: nameOf(entry.page) })),
    only: course.isWhole
      ? undefined
      : [...course.lessons, ...course.exercises].map(({ file }) => nameOf(file)),
  };
}

/** What the file should hold. After a check of a few pages, the others keep their entries. */
function wantedText(content: string, { entries, only }: VersionCheck): string {
  const kept = only ? readEntries(content).filter(({ page }) => !only.includes(page)) : [];
  const byPage = groupBy([...kept, ...entries], ({ page }) => page);
  return formatResults(byPage.sort(([a], [b]) => (a.page < b.page ? -1 : 1)).flat());
}

export function checkResultsFile(content: string, check: VersionCheck): Fault[] {
  const file = resultsFile(content);
  // Git may have changed the line endings.
  const text = existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
  if (text === wantedText(content, check)) return [];
  const message =
    "This file is out of date, so the pages' notes on TypeScript versions may be missing. " +
    'Run "npm run check:course -- --update", and commit it.';
  return [{ file, line: 1, message }];
}

export function writeResultsFile(content: string, check: VersionCheck): void {
  writeFileSync(resultsFile(content), wantedText(content, check));
}
