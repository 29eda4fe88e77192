import { readdirSync } from "node:fs";
import path from "node:path";
import { kindAt } from "../../compiler/project/paths";
import { INPUT_LIMIT, LESSON_LIMIT } from "../../learner/workshop/limits";
import { EXERCISE_FORMAT, readExerciseFile } from "../../learner/workshop/team-exercise";
import { lessonIdOf, nameOfFile } from "../../learner/workshop/team-lesson";
import type { TeamExercise } from "../../learner/workshop/track";
import { readTextFile } from "../read-input";
import { UsageError } from "../usage-error";

export interface LessonFile {
  file: string;
  id: string;
  markdown: string;
  exercise?: never;
}

export interface ExerciseFile {
  file: string;
  id: string;
  exercise: TeamExercise;
  markdown?: never;
}

const LESSON_NAME = /\.mdx?$/i;

function listNames(folder: string): string[] {
  if (kindAt(folder) !== "folder") {
    const cause = kindAt(folder) ? "it is not a folder" : "there is no such folder";
    throw new UsageError(`Cannot read ${folder}: ${cause}.`);
  }
  return readdirSync(folder)
    .filter((name) => !/^(\.|~\$)/.test(name))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

function readEntry(file: string): LessonFile | ExerciseFile | undefined {
  if (LESSON_NAME.test(file)) {
    // The limit is on the text. As UTF-16 with CRLF, the same text takes up to four times the bytes.
    const markdown = readTextFile(file, { ...LESSON_LIMIT, bytes: LESSON_LIMIT.bytes * 4 });
    if (markdown.trim() === "") throw new UsageError(`Cannot read ${file}: it is empty.`);
    return { file, id: lessonIdOf(nameOfFile(path.basename(file))), markdown };
  }
  const json = /\.json$/i.test(file) ? readTextFile(file, INPUT_LIMIT) : "";
  // The folder may also have a tsconfig.json, or the track from the last run.
  if (/"format"\s*:\s*"([^"]*)"/.exec(json)?.[1] !== EXERCISE_FORMAT) return undefined;
  const { exercise, fault } = readExerciseFile(json);
  if (!exercise) throw new UsageError(`Cannot read ${file}: ${fault}.`);
  return { file, id: exercise.id, exercise };
}

/** The folder's lessons and exercises, in name order. */
export function readTrackFolder(folder: string): {
  entries: (LessonFile | ExerciseFile)[];
  notes: string[];
} {
  const paths = listNames(folder).map((name) => path.join(folder, name));
  const entries = paths.flatMap((file) =>
    kindAt(file) === "folder" ? [] : (readEntry(file) ?? []),
  );
  const notes = paths
    .filter(
      (inner) =>
        kindAt(inner) === "folder" && listNames(inner).some((name) => LESSON_NAME.test(name)),
    )
    .map(
      (inner) => `The Markdown files in ${inner} are left out, because subfolders are not read.`,
    );
  if (entries.length === 0) {
    const empty = `There is no lesson (.md or .mdx) and no exercise file in ${folder}.`;
    throw new UsageError([empty, ...notes].join("\n"));
  }
  for (const entry of entries) {
    const first = entries.find(({ id }) => id === entry.id);
    if (!first || first === entry) continue;
    const cause = entry.exercise
      ? "are the same exercise. Remove one"
      : "have the same name apart from the number or the extension, so they would share learners' progress. Rename one";
    throw new UsageError(`${first.file} and ${entry.file} ${cause}.`);
  }
  return { entries, notes };
}
