// Usage: check-course [--typescript-7] [--update] [LESSON_SLUG | EXERCISE_ID]...
import path from "node:path";
import { parseArgs } from "node:util";
import { nodeCompiler } from "../lib/compiler/node-compiler";
import { DEFAULT_VERSION } from "../lib/compiler/versions";
import { checkCourse } from "../lib/course/check/check-course";
import {
  checkResultsFile,
  checkVersions,
  writeResultsFile,
} from "../lib/course/check/check-versions";
import { samplesOf } from "../lib/course/check/samples";
import { compareWithTypeScript7 } from "../lib/course/check/second-opinion";
import { ContentError, formatFault, type Fault } from "../lib/course/content/fault";
import { contentDirectory, listLessonFolders } from "../lib/course/content/layout";
import { OLDER_VERSIONS } from "../lib/course/versions/compare-versions";
import { describeOutcomes, nameVersions } from "../lib/course/versions/describe";

const { values, positionals } = parseArgs({
  options: { "typescript-7": { type: "boolean" }, update: { type: "boolean" } },
  allowPositionals: true,
});

const names = listLessonFolders().flatMap(({ slug, exercises }) => [
  slug,
  ...exercises.map(({ id }) => id),
]);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no lesson or exercise named "${unknown}".`);
  process.exit(2);
}

const content = contentDirectory();
const result = await checkCourse(nodeCompiler(), content, positionals);
const { lessons, exercises, faults, warnings } = result;

/** Returns its report. A difference is no fault: the page tells the reader of it. */
function checkOlderVersions(): string[] {
  const older = nameVersions(OLDER_VERSIONS);
  const skipped = [`${older} will be asked once the faults are fixed.`];
  if (faults.length > 0) return skipped;
  const start = performance.now();
  try {
    const check = checkVersions(nodeCompiler(), content, result);
    if (values.update) writeResultsFile(content, check);
    else faults.push(...checkResultsFile(content, check));
    const outcomes = check.entries.flatMap((entry) => entry.outcomes ?? []);
    const counts = OLDER_VERSIONS.map((id) => {
      const own = outcomes.filter(({ version }) => version === id);
      return `${own.flatMap(({ differences = [] }) => differences).length} on ${id}`;
    });
    const seconds = Math.round((performance.now() - start) / 1000);
    return [
      `Differences from TypeScript ${DEFAULT_VERSION}: ${counts.join(", ")} (${seconds} s).`,
      ...check.entries.flatMap(({ page, outcomes = [] }) =>
        describeOutcomes(outcomes, "code").flatMap(({ sentences }) =>
          sentences.map((sentence) => `  ${page}: ${sentence}`),
        ),
      ),
    ];
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    faults.push(error.fault);
    return skipped;
  }
}

const versionReport = checkOlderVersions();
if (values["typescript-7"])
  faults.push(...compareWithTypeScript7(nodeCompiler(), samplesOf(result)));

const describe = (fault: Fault): string =>
  formatFault({ ...fault, file: path.relative(process.cwd(), fault.file) });
for (const warning of warnings)
  console.warn(describe({ ...warning, message: `Warning: ${warning.message}` }));
for (const fault of faults) console.error(describe(fault));
const examples = lessons.flatMap(({ outline }) => outline.examples).filter((e) => !e.static);
const goals = lessons.flatMap(({ outline }) => outline.tries);
const checked =
  positionals.join(", ") ||
  `${lessons.length} lessons, ${examples.length} examples, ${goals.length} goals and ${exercises.length} exercises`;
const versions = values["typescript-7"] ? " with TypeScript 6 and 7" : "";
const warned = warnings.length > 0 ? `, ${warnings.length} warnings` : "";
console.log(`Checked ${checked}${versions}: ${faults.length} faults${warned}.`);
console.log(versionReport.join("\n"));
process.exitCode = faults.length > 0 ? 1 : 0;
