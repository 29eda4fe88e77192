import { readdirSync } from "node:fs";
import path from "node:path";
import { TIME_LIMIT_SECONDS } from "../../compiler/failure";
import { listExerciseFolders } from "../../course/content/layout";
import { readExercise } from "../../course/content/read-exercise";
import { cleanLine } from "../../learner/workshop/clean-line";
import { readReportInput } from "../../learner/workshop/copies";
import { hardestCases } from "../../learner/workshop/hardest-cases";
import { INPUT_LIMIT } from "../../learner/workshop/limits";
import type { Reading } from "../../learner/workshop/read-hand-ins";
import { buildReport, describeUnknown, type Report } from "../../learner/workshop/report";
import { reportCsv } from "../../learner/workshop/report-csv";
import { reportText } from "../../learner/workshop/report-text";
import { enrol, ROSTER_FULL, type Roster } from "../../learner/workshop/roster";
import { asGraded } from "../../learner/workshop/team-exercise";
import type { TeamExercise } from "../../learner/workshop/track";
import { defineCommand, JSON_OPTION, parseSeconds, timeoutOption, toJson } from "../command";
import { copiesAt, isLink } from "../find-exercise";
import { gradeHandIns, type FailureOf } from "../grade-hand-ins";
import { readTextFile } from "../read-input";
import { UsageError } from "../usage-error";

/** A folder stands for the submissions in it, for shells that do not expand `*`. */
function filesAt(place: string): string[] {
  try {
    const names = readdirSync(place).filter((name) => /^[^.].*\.(json|txt)$/i.test(name));
    return names.length > 0 ? names.sort().map((name) => path.join(place, name)) : [place];
  } catch {
    return [place];
  }
}

/** A track or an exercise among the submissions is added to `copies`. */
function readFile(file: string, copies: TeamExercise[]): Iterable<Reading> {
  try {
    const [origin, text] = isLink(file)
      ? ["the link", file]
      : [file, readTextFile(file, INPUT_LIMIT)];
    const found = readReportInput(origin, text);
    copies.push(...found.copies);
    return found.readings;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [{ fault: cleanLine(error.message, 1000) }];
  }
}

function reportJson(report: Report, faults: string[], failureOf: FailureOf): string {
  return toJson({
    people: report.rows.map(({ handIn: { name, person, track, at }, cells }) => ({
      ...{ name, person, track, at },
      answers: cells.flatMap(({ status, answer, verdict }) => {
        if (!answer) return [];
        const { exercise, hintsUsed, sawSolution } = answer;
        const failed = verdict?.checks.filter(({ passed }) => !passed).map(({ title }) => title);
        const failure = failureOf(answer);
        return { exercise, status, hintsUsed, sawSolution, failedChecks: failed ?? [], failure };
      }),
    })),
    failedMost: hardestCases(report, Infinity).map(({ exercise, title, failedBy, graded }) => ({
      exercise,
      title,
      failed: failedBy.length,
      graded,
    })),
    unknownExercises: report.unknownExercises,
    unreadable: faults,
  });
}

function describeFailures({ rows }: Report, failureOf: FailureOf): string[] {
  return rows.flatMap(({ label, cells }) =>
    cells.flatMap(({ answer }) => {
      const failure = answer && failureOf(answer);
      return failure ? `Could not grade ${answer.exercise} from ${label}: ${failure.message}.` : [];
    }),
  );
}

export const report = defineCommand({
  name: "report",
  takes: "FILE...",
  description:
    "Grades the answers in a workshop's submissions again, and prints a grid of people and exercises. A file is a submission, or a chat export that contains some. A folder stands for its .json and .txt files.",
  options: {
    track: {
      type: "string",
      value: "FILE_OR_LINK",
      multiple: true,
      description:
        "Your copy of the track or exercise. It is needed to grade exercises that you made.",
    },
    csv: { type: "boolean", description: "Print CSV instead of text." },
    ...JSON_OPTION,
    ...timeoutOption(`The time limit for each answer. The default is ${TIME_LIMIT_SECONDS}.`),
  },
  examples: ["submissions/", "submissions/ --track track.json --csv > grid.csv"],
  async run(values, positionals) {
    const seconds = parseSeconds(values.timeout) ?? TIME_LIMIT_SECONDS;
    if (positionals.length === 0) {
      throw new UsageError("Name one or more submissions: exactly-one report FILE...");
    }
    if (values.json && values.csv) throw new UsageError("Choose --json or --csv, not both.");

    const copies = (values.track ?? []).flatMap(copiesAt);
    const roster: Roster = new Map();
    const faults = new Set<string>();
    for (const file of positionals.flatMap(filesAt)) {
      for (const { handIn, fault } of readFile(file, copies)) {
        if (!handIn) faults.add(fault);
        else if (enrol(roster, handIn) === "full") faults.add(ROSTER_FULL);
      }
    }

    const handIns = [...roster.values()];
    if (handIns.length + faults.size === 0)
      faults.add("None of these files contains a submission.");
    const own = copies.filter(({ id }, at) => copies.findIndex((copy) => copy.id === id) === at);
    const course = [
      ...listExerciseFolders().map(readExercise),
      ...own.map((exercise) => ({ ...asGraded(exercise), warnings: [] })),
    ];
    const { gradebook, failureOf } = await gradeHandIns(handIns, course, seconds);
    const result = buildReport(handIns, course, gradebook);

    function format(): string | undefined {
      if (values.json) return reportJson(result, [...faults], failureOf);
      if (handIns.length === 0) return undefined;
      return values.csv ? reportCsv(result) : reportText(result);
    }
    const { rows, unknownExercises: unknown } = result;
    const hasFailure = rows.some(({ cells }) =>
      cells.some(({ status, answer }) => answer?.source !== undefined && status !== "passed"),
    );
    const lacksCopy = rows.some(({ cells }) => cells.some(({ status }) => status === "ungraded"));
    return {
      output: format(),
      error: [
        ...course.flatMap((each) =>
          result.exercises.some(({ copy }) => copy === each) ? each.warnings : [],
        ),
        ...faults,
        ...describeFailures(result, failureOf),
        ...(unknown.length > 0
          ? [describeUnknown(unknown, "Give the track with --track FILE_OR_LINK.")]
          : []),
      ].join("\n"),
      exitCode: faults.size > 0 || lacksCopy ? 2 : hasFailure ? 1 : 0,
    };
  },
});
