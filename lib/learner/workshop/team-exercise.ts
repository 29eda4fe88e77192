// A team's own exercise, as a link or a file. See README.md.
import { findOptionName } from "../../compiler/options";
import { MAX_SOURCE_BYTES } from "../../compiler/snippet";
import { TEAM_PREFIX } from "../../course/content/routes";
import { rulesOf, type MadeExercise } from "../../course/generate/exercise";
import { isIdentifier } from "../../props/messages";
import { hasFields, isBoolean, type Test } from "../../support/files/shape";
import { sha256 } from "../../support/text/sha256";
import { decodePayload, encodePayload } from "../share/payload";
import { cleanLine } from "./clean-line";
import type { GradedExercise } from "./gradebook";
import { EXERCISE_LIMIT, MAX_NOTES_LENGTH, MAX_TITLE_LENGTH } from "./limits";
import { WORKSHOP_PAGES } from "./routes";
import type { TeamExercise } from "./track";
import { asciiJson, isNewerThan, LINK_FAULTS, parseJson } from "./versioned";

export const EXERCISE_FORMAT = "exactly-one/exercise";
const EXERCISE_VERSION = 1;

export type OpenedExercise =
  { exercise: TeamExercise; fault?: never } | { fault: string; exercise?: never };

const text =
  (most: number): Test =>
  (value) =>
    typeof value === "string" && value.length <= most;
const listOf =
  (test: Test, most: number): Test =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(test);
const [sentence, source] = [text(20_000), text(MAX_SOURCE_BYTES)];

const FIELDS: Record<keyof MadeExercise, Test> = {
  title: sentence,
  text: sentence,
  exportName: (name) => text(200)(name) && isIdentifier(String(name)),
  task: hasFields({
    goal: sentence,
    props: listOf(
      hasFields({
        name: sentence,
        type: sentence,
        need: (need) => need === "required" || need === "optional" || need === "ruled",
      }),
      1000,
    ),
    rules: listOf(sentence, 100),
    notes: listOf(sentence, 100),
  }),
  hints: listOf(sentence, 10),
  start: source,
  solution: source,
  cases: (cases) => source(cases) && /^\/\/ must compile: /m.test(String(cases)),
  options: (options) =>
    hasFields({})(options) &&
    Object.entries(options as object).every(
      ([name, is]) => findOptionName(name) === name && isBoolean(is),
    ),
  allowsAny: isBoolean,
};

/** The id comes from what is graded, so new wording keeps learners' work, and no file can claim another's. */
export function withId(made: MadeExercise): TeamExercise {
  const { exportName, task, hints, start, solution, cases, options, allowsAny } = made;
  const graded = JSON.stringify([
    exportName,
    start,
    cases,
    Object.entries(options).sort(),
    allowsAny,
  ]);
  return {
    id: TEAM_PREFIX + sha256(graded).slice(0, 24),
    title: cleanLine(made.title, MAX_TITLE_LENGTH) || cleanLine(exportName, MAX_TITLE_LENGTH),
    text: made.text.trim().slice(0, MAX_NOTES_LENGTH),
    ...{ exportName, task, hints, start, solution, cases, options, allowsAny },
  };
}

/** A fault is a clause, to follow the name of the file. */
export function readExerciseData(data: unknown): OpenedExercise {
  const damaged = Object.entries(FIELDS).find(([name, test]) => !hasFields({ [name]: test })(data));
  if (!damaged) return { exercise: withId(data as MadeExercise) };
  return { fault: `its "${damaged[0]}" is missing, damaged or too long, so ask for it again` };
}

export function readExerciseFile(json: string): OpenedExercise {
  if (json.length > EXERCISE_LIMIT.bytes) {
    return { fault: `it is larger than the limit of ${EXERCISE_LIMIT.label} for an exercise` };
  }
  const data = parseJson(json);
  if (data === undefined && (json.includes(EXERCISE_FORMAT) || /^\s*\{/.test(json))) {
    return { fault: "it is cut short or damaged, so ask for it again" };
  }
  if (!hasFields({ format: (format) => format === EXERCISE_FORMAT })(data)) {
    return { fault: json.trim() ? "it is not an exercise" : "it is empty" };
  }
  if (isNewerThan(EXERCISE_VERSION, data)) {
    return {
      fault: "it was made by a newer version of Exactly One, so update this copy to read it",
    };
  }
  return hasFields({ version: (version) => version === EXERCISE_VERSION })(data)
    ? readExerciseData(data)
    : { fault: 'its "version" is missing or damaged, so ask for it again' };
}

const stamped = (made: MadeExercise): object => ({
  format: EXERCISE_FORMAT,
  version: EXERCISE_VERSION,
  ...withId(made),
});

export const exerciseFile = (made: MadeExercise): string => asciiJson(stamped(made));

/** Without the base path. */
export function exerciseLinkPath(made: MadeExercise): string {
  return `${WORKSHOP_PAGES.exercise}#${encodePayload(JSON.stringify(stamped(made)))}`;
}

/** Takes the part of a link after its `#`. Its fault is whole sentences. */
export function openExerciseLink(fragment: string): OpenedExercise {
  const decoded = decodePayload(fragment, EXERCISE_LIMIT.bytes);
  if (decoded.status !== "ok") return { fault: LINK_FAULTS[decoded.status] };
  if (isNewerThan(EXERCISE_VERSION, parseJson(decoded.text))) return { fault: LINK_FAULTS.newer };
  const { exercise, fault } = readExerciseFile(decoded.text);
  return exercise ? { exercise } : { fault: `This link cannot be opened: ${fault}.` };
}

export function asGraded(exercise: TeamExercise): GradedExercise {
  return {
    title: exercise.title,
    solution: exercise.solution,
    rules: rulesOf(exercise, exercise.id),
  };
}
