import { TIME_LIMIT_SECONDS } from "../../compiler/failure";
import type { Check, Verdict } from "../../course/grading/types";
import type { GradingJob } from "../../learner/workshop/gradebook";
import {
  defineCommand,
  indent,
  JSON_OPTION,
  parseSeconds,
  timeoutOption,
  toJson,
} from "../command";
import { findExercise } from "../find-exercise";
import { gradeAll } from "../grade-all";
import { trySourceFile } from "../read-input";
import { createProgress } from "../terminal";
import { UsageError } from "../usage-error";
import type { Failure, Outcome } from "../workers/protocol";

type Result = Verdict & { file: string; failure?: Failure };

const EXPECTATIONS = {
  compile: " (must compile)",
  reject: " (must be rejected)",
  run: " (when run)",
};

function describeCheck({ passed, title, expectation, reason, code, message }: Check): string {
  const heading = `  ${passed ? "✓" : "✗"} ${title}${expectation ? EXPECTATIONS[expectation] : ""}`;
  const details = [reason, code && indent(code, 2), message];
  return [heading, ...details.flatMap((text) => (text ? indent(text, 6) : []))].join("\n");
}

function describe({ file, passed, checks }: Result): string {
  const count = `${checks.filter((check) => check.passed).length} of ${checks.length} checks`;
  const heading = `${file}: ${passed ? "passed" : "failed"} (${count})`;
  return [heading, ...checks.map(describeCheck)].join("\n");
}

function toResult(file: string, { value, failure }: Outcome<Verdict>): Result {
  if (!failure) return { file, ...value };
  const reason = `It could not be graded: ${failure.message}.`;
  const check = { title: "The compiler can check it", passed: false, reason } as const;
  return { file, passed: false, checks: [check], failure };
}

export const grade = defineCommand({
  name: "grade",
  takes: "EXERCISE FILE...",
  description:
    "Grades each file as an answer to one exercise. EXERCISE is the id of an exercise in the course, or the file or link of one that you made.",
  options: {
    ...JSON_OPTION,
    ...timeoutOption(`The time limit for each answer. The default is ${TIME_LIMIT_SECONDS}.`),
  },
  examples: ["button-flags answer.tsx", "chip.json answers/*.tsx --json"],
  async run(values, positionals) {
    const seconds = parseSeconds(values.timeout) ?? TIME_LIMIT_SECONDS;
    const [id, ...files] = positionals;
    if (!id || files.length === 0) {
      throw new UsageError("Name an exercise and a file: exactly-one grade EXERCISE_ID FILE...");
    }
    const { rules, warnings } = findExercise(id);
    const faults: string[] = [];
    const jobs = files.flatMap((file) => {
      const { source, fault } = trySourceFile(file);
      if (fault !== undefined) faults.push(fault);
      return source === undefined ? [] : [{ file, rules, source }];
    });
    const outcomes = new Map<GradingJob, Outcome<Verdict>>();
    const progress = createProgress();
    await gradeAll(jobs, seconds, (job, outcome) => {
      progress.count("Grading", outcomes.set(job, outcome).size, jobs.length);
    });
    const results = jobs.flatMap((job) => {
      const outcome = outcomes.get(job);
      return outcome ? [toResult(job.file, outcome)] : [];
    });

    const json = results.map(({ file, passed, checks, failure }) => ({
      file,
      passed,
      checks: checks.map(({ title, passed, kind, reason, code }) => ({
        title,
        passed,
        kind,
        reason,
        code,
      })),
      failure,
    }));
    const isJson = values.json && results.length > 0;
    return {
      output: isJson ? toJson(json) : results.map(describe).join("\n\n"),
      error: [...warnings, ...faults].join("\n"),
      exitCode: faults.length > 0 ? 2 : results.every(({ passed }) => passed) ? 0 : 1,
    };
  },
});
