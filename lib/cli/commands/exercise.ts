import { writeFileSync } from "node:fs";
import path from "node:path";
import { describeProof } from "../../course/generate/exercise";
import {
  exerciseFile,
  exerciseLinkPath,
  readExerciseFile,
  withId,
} from "../../learner/workshop/team-exercise";
import { JSON_FLAG, parseFlags, toJson, type Command } from "../command";
import { siteRoot } from "../links";
import { askSubject } from "../projects/ask-subject";
import { PROJECT_FLAGS } from "../projects/select";
import { UsageError } from "../usage-error";

const TEXT = { type: "string" } as const;
const FLAGS = { ...JSON_FLAG, ...PROJECT_FLAGS, out: TEXT, title: TEXT, text: TEXT };
/** Making an exercise takes as long as grading many answers to it. */
const DEFAULT_SECONDS = "120";

export const exercise: Command = async (args) => {
  const { values, positionals } = parseFlags(args, FLAGS);
  const [file, subject, extra] = positionals;
  const { out, timeout = DEFAULT_SECONDS } = values;
  if (!file || !subject || extra || !out) {
    throw new UsageError(
      "Name a file, a type or component, and where to write: exactly-one exercise FILE NAME --out F",
    );
  }
  if (path.resolve(out) === path.resolve(file))
    throw new UsageError(`--out would overwrite ${file}.`);
  const site = siteRoot(values.site);
  const { result, notes } = await askSubject("exercise", file, { subject }, { ...values, timeout });
  if (result.status === "refused") {
    return {
      error: [notes, `No exercise was made. ${result.message}`].filter(Boolean).join("\n"),
      exitCode: 2,
    };
  }

  const { title = result.exercise.title, text = "" } = values;
  const made = withId({ ...result.exercise, title, text });
  const json = exerciseFile(made);
  const { fault } = readExerciseFile(json);
  if (fault)
    throw new UsageError(`No exercise was made, because it could not be opened again: ${fault}.`);
  try {
    writeFileSync(out, json);
  } catch (error) {
    throw new UsageError(`Cannot write ${out}: ${(error as Error).message}.`);
  }
  const { id, task } = made;
  const link = site + exerciseLinkPath(made);
  const lines = [
    `Wrote ${out}: ${made.title}`,
    ...task.rules.map((rule) => `  ${rule}`),
    describeProof(result.proof),
    `Grade answers with "exactly-one grade ${out} ANSWER...", or open the file at ${site}/workshop/exercise/`,
  ];
  const summary = {
    file: out,
    id,
    name: subject,
    title: made.title,
    task,
    proof: result.proof,
    link,
  };
  return { output: values.json ? toJson(summary) : lines.join("\n"), error: notes, exitCode: 0 };
};
