import type { Check } from "../../course/grading/types";
import { wasJudged } from "../../course/grading/verdict";
import type { Report } from "./report";

export interface HardCase {
  exercise: string;
  exerciseTitle: string;
  title: string;
  expectation?: Check["expectation"];
  /** The rows of the people who fail it. */
  failedBy: number[];
  /** How many answers to the exercise were graded. */
  graded: number;
}

/** The checks that most people fail, the worst first. */
export function hardestCases({ exercises, rows }: Report, limit: number): HardCase[] {
  const cases = exercises.flatMap(({ title: exerciseTitle, id }, column) => {
    const verdicts = rows.map(({ cells }) => cells[column]?.verdict);
    const shared = { exercise: id, exerciseTitle, graded: verdicts.filter(Boolean).length };
    const byTitle = new Map<string, HardCase>();
    verdicts.forEach((verdict, row) => {
      for (const check of verdict?.checks ?? []) {
        if (check.passed || !wasJudged(check)) continue;
        const { title, expectation } = check;
        const found = byTitle.get(title) ?? { ...shared, title, expectation, failedBy: [] };
        found.failedBy.push(row);
        byTitle.set(title, found);
      }
    });
    return [...byTitle.values()];
  });
  return cases
    .sort((a, b) => b.failedBy.length - a.failedBy.length || a.graded - b.graded)
    .slice(0, limit);
}

export const EXPECTATION_LABELS: Record<NonNullable<Check["expectation"]>, string> = {
  compile: "must compile",
  reject: "must be rejected",
  run: "when run",
};
