// Usage: check-mutants [LESSON_SLUG | EXERCISE_ID]...
import path from "node:path";
import { nodeCompiler } from "../lib/compiler/node-compiler";
import { checkMutants, type MutantCount } from "../lib/course/check/check-mutants";
import { formatFault } from "../lib/course/content/fault";
import { listExerciseFolders } from "../lib/course/content/layout";
import { readExercise } from "../lib/course/content/read-exercise";

const MIN_EXPLAINED_PERCENT = 85;

const names = process.argv.slice(2);
const all = listExerciseFolders();
const unknown = names.find(
  (name) => !all.some(({ id, lessonSlug }) => [id, lessonSlug].includes(name)),
);
if (unknown) {
  console.error(`There is no lesson or exercise named "${unknown}".`);
  process.exit(2);
}

const results: (MutantCount & { faults: unknown[] })[] = [];
for (const folder of all) {
  if (names.length > 0 && !names.includes(folder.id) && !names.includes(folder.lessonSlug))
    continue;
  const result = await checkMutants(nodeCompiler(), readExercise(folder));
  for (const fault of result.faults) {
    console.error(formatFault({ ...fault, file: path.relative(process.cwd(), fault.file) }));
  }
  results.push(result);
}

const total = (key: keyof MutantCount): number =>
  results.reduce((sum, result) => sum + result[key], 0);
const faults = results.flatMap((result) => result.faults).length;
console.log(
  `Made ${total("made")} mutants: the compiler's checks fail ${total("failedToCompile")}, running fails ${total("failedWhenRun")}, and ${total("equivalent")} are listed as equivalent. ${faults} faults.`,
);

const [explained, failedACase] = [total("explained"), total("failedACase")];
const percent = failedACase > 0 ? (100 * explained) / failedACase : 100;
console.log(
  `Of the ${failedACase} whose first failure is a case, ${explained} get a specific reason (${percent.toFixed(1)}%). The whole course needs ${MIN_EXPLAINED_PERCENT}%.`,
);
// One exercise has too few mutants for a percentage to mean much.
const isTooVague = names.length === 0 && percent < MIN_EXPLAINED_PERCENT;
process.exitCode = faults > 0 || isTooVague ? 1 : 0;
