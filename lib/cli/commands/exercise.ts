import path from "node:path";
import { describeProof, type Generated } from "../../course/generate/exercise";
import {
  EXERCISE_FORMAT,
  exerciseFile,
  exerciseLinkPath,
  readExerciseFile,
  withId,
} from "../../learner/workshop/team-exercise";
import { defineCommand, JSON_OPTION, parseSeconds, timeoutOption, toJson } from "../command";
import { siteRoot } from "../links";
import { askSubject } from "../projects/ask-subject";
import { PROJECT_OPTIONS } from "../projects/select";
import { openSession } from "../projects/session";
import { UsageError } from "../usage-error";
import { assertWritable, writeOutput } from "../write-output";

/** Making an exercise takes as long as grading many answers to it. */
const DEFAULT_SECONDS = "120";

async function generate(source: string, subject: string, timeout: string): Promise<Generated> {
  const session = await openSession(undefined, { seconds: parseSeconds(timeout) });
  const { value, failure } = await session.run("exercise", { source, subject });
  session.close();
  return value ?? { status: "refused", message: `While it was being checked, ${failure.message}.` };
}

export const exercise = defineCommand({
  name: "exercise",
  takes: "FILE NAME --out FILE",
  description:
    "Makes an exercise from a type or component. The learner gets the same props with no rules, and must write a type that enforces them.",
  options: {
    out: { type: "string", value: "FILE", description: "Where to write the exercise, as JSON." },
    title: { type: "string", value: "TEXT", description: "The title of the exercise." },
    text: { type: "string", value: "TEXT", description: "An introduction for the learner." },
    ...JSON_OPTION,
    ...PROJECT_OPTIONS,
    ...timeoutOption(`The time limit. The default is ${DEFAULT_SECONDS}.`),
  },
  examples: ["src/Chip.tsx Chip --out chip.json"],
  async run(values, positionals) {
    const [file, subject, extra] = positionals;
    const { out, timeout = DEFAULT_SECONDS } = values;
    if (!file || !subject || extra || !out) {
      throw new UsageError(
        "Give a source file, the name of a type or component in it, and the file to write: exactly-one exercise FILE NAME --out FILE",
      );
    }
    if (path.resolve(out) === path.resolve(file))
      throw new UsageError(`Will not write ${out}: it is the source file. Choose another name.`);
    assertWritable(out, EXERCISE_FORMAT);
    const site = siteRoot(values.site);
    const { result: carried, notes } = await askSubject(
      "carry",
      file,
      { subject },
      { ...values, timeout },
    );
    const result =
      carried.status === "refused" ? carried : await generate(carried.source, subject, timeout);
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
      throw new UsageError(`No exercise was made, because its file would not be valid: ${fault}.`);
    writeOutput(out, json, EXERCISE_FORMAT);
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
  },
});
