import type { Verdict } from "../../course/grading/types";
import type { Gradebook, GradedExercise } from "./gradebook";
import type { Answer, HandIn } from "./hand-in";
import { MAX_STEPS } from "./limits";
import { isTeamId } from "./routes";
import { listPeople, type Listed } from "./roster";

export type Cell =
  | { status: "passed" | "failed"; answer: Answer; verdict: Verdict }
  | {
      status: "timeout" | "crash" | "pending" | "ungraded" | "unanswered";
      answer: Answer;
      verdict?: never;
    }
  | { status: "unassigned"; answer?: never; verdict?: never };

export const STATUS_LABELS: Record<Cell["status"], string> = {
  passed: "passed",
  failed: "failed",
  timeout: "timed out",
  crash: "crashed the compiler",
  pending: "not graded yet",
  ungraded: "not graded",
  unanswered: "not attempted",
  unassigned: "not in their track",
};

export interface Row extends Listed {
  /** One for each of the report's exercises. */
  cells: Cell[];
  passed: number;
  assigned: number;
  hintsUsed: number;
}

export interface Column {
  id: string;
  title: string;
  /** Absent when the report has no copy of the exercise, and so cannot grade it. */
  copy?: GradedExercise;
}

export interface Report {
  exercises: Column[];
  rows: Row[];
  /** Exercises that submissions name, and of which the report has no copy. */
  unknownExercises: string[];
  hasSeveralTracks: boolean;
}

function cellOf(answer: Answer | undefined, { copy }: Column, gradebook: Gradebook): Cell {
  if (!answer) return { status: "unassigned" };
  if (answer.source === undefined) return { status: "unanswered", answer };
  if (!copy) return { status: "ungraded", answer };
  const grade = gradebook.get(answer.exercise, answer.source) ?? "pending";
  if (typeof grade === "string") return { status: grade, answer };
  return { status: grade.passed ? "passed" : "failed", answer, verdict: grade };
}

export function buildReport(
  handIns: HandIn[],
  course: GradedExercise[],
  gradebook: Gradebook,
): Report {
  const people = listPeople(handIns);
  const known = new Map(course.map((exercise) => [exercise.rules.id, exercise]));
  // The fullest submission gives the order of the columns.
  const lists = people.map(({ handIn }) => handIn.answers).sort((a, b) => b.length - a.length);
  const ids = [...new Set(lists.flatMap((answers) => answers.map(({ exercise }) => exercise)))];
  const unknownExercises = ids.filter((id) => !known.has(id));
  // A submission can name any id, so the columns that it can add are limited.
  const leftOut = new Set(unknownExercises.slice(MAX_STEPS));
  const exercises = ids
    .filter((id) => !leftOut.has(id))
    .map((id): Column => ({ id, title: known.get(id)?.title ?? id, copy: known.get(id) }));
  const rows = people.map(({ handIn, label }): Row => {
    const answers = new Map(handIn.answers.toReversed().map((each) => [each.exercise, each]));
    const cells = exercises.map((column) => cellOf(answers.get(column.id), column, gradebook));
    return {
      handIn,
      label,
      cells,
      passed: cells.filter(({ status }) => status === "passed").length,
      assigned: answers.size,
      hintsUsed: cells.reduce((sum, { answer }) => sum + (answer?.hintsUsed ?? 0), 0),
    };
  });
  return {
    exercises,
    rows,
    unknownExercises,
    hasSeveralTracks: new Set(handIns.map(({ track }) => track.id)).size > 1,
  };
}

export function columnTotal({ rows }: Report, column: number): { passed: number; of: number } {
  const cells = rows.flatMap((row) => row.cells[column] ?? []).filter(({ answer }) => answer);
  return { passed: cells.filter(({ status }) => status === "passed").length, of: cells.length };
}

/** How many answers were written and have no grade, for whatever reason. */
export function countUngraded({ rows }: Report): number {
  return rows
    .flatMap(({ cells }) => cells)
    .filter(({ answer, verdict }) => answer?.source !== undefined && !verdict).length;
}

const MOST_NAMED = 10;

/** `howToGive` says how to provide the instructor's copy of a track. */
export function describeUnknown(
  ids: string[],
  howToGive = "Paste the track's link here, or add its file.",
): string {
  const list = (some: string[]): string =>
    some.slice(0, MOST_NAMED).join(", ") +
    (some.length > MOST_NAMED ? ` and ${some.length - MOST_NAMED} more` : "");
  const [own, others] = [ids.filter(isTeamId), ids.filter((id) => !isTeamId(id))];
  return [
    others.length > 0 && `Not graded, because this course has no such exercise: ${list(others)}.`,
    own.length > 0 &&
      `Not graded, because a team's own exercise is graded only by your copy of it, and none was given: ${list(own)}. ${howToGive}`,
  ]
    .filter(Boolean)
    .join(" ");
}
