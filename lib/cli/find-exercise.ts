import { existsSync } from "node:fs";
import { listExerciseFolders } from "../course/content/layout";
import { readExercise } from "../course/content/read-exercise";
import type { Rules } from "../course/grading/types";
import { readCopies } from "../learner/workshop/copies";
import { EXERCISE_LIMIT, INPUT_LIMIT } from "../learner/workshop/limits";
import { cannotRead } from "../learner/workshop/read-hand-ins";
import { asGraded, readExerciseFile } from "../learner/workshop/team-exercise";
import type { TeamExercise } from "../learner/workshop/track";
import { readTextFile } from "./read-input";
import { UsageError } from "./usage-error";

export const isLink = (given: string): boolean => /^https?:\/\/.*#/s.test(given);

/** The exercises of a track or an exercise, given as a file or a link. Nothing is fetched. */
export function copiesAt(given: string): TeamExercise[] {
  const origin = isLink(given) ? "the link" : given;
  const copies = readCopies(origin, isLink(given) ? given : readTextFile(given, INPUT_LIMIT));
  if (copies?.exercises) return copies.exercises;
  throw new UsageError(
    copies?.fault ?? cannotRead(origin, "it is neither a track nor an exercise"),
  );
}

/** By the id of one in the course, or else as a file or a link. */
export function findExercise(given: string): { rules: Rules; warnings: string[] } {
  const folders = listExerciseFolders();
  const folder = folders.find(({ id }) => id === given);
  if (folder) return readExercise(folder);
  if (isLink(given)) {
    const [only, other] = copiesAt(given);
    if (only && !other) return { ...asGraded(only), warnings: [] };
    throw new UsageError(
      "That link does not contain exactly one exercise. Give the link of a single exercise, or its file.",
    );
  }
  if (!existsSync(given) && !/[./\\]/.test(given)) {
    const ids = folders.map(({ id }) => id).join(", ");
    throw new UsageError(`There is no exercise "${given}". The exercises are: ${ids}.`);
  }
  const { exercise, fault } = readExerciseFile(readTextFile(given, EXERCISE_LIMIT));
  if (!exercise) throw new UsageError(cannotRead(given, fault));
  return { ...asGraded(exercise), warnings: [] };
}
