import type { Rules, Verdict } from "../../course/grading/types";
import type { HandIn } from "./hand-in";

/** What a report needs to know of an exercise. */
export interface GradedExercise {
  title: string;
  rules: Rules;
  solution: string;
}

/** A verdict, or why the compiler gave none. */
export type Grade = Verdict | "timeout" | "crash";

export interface GradingJob {
  rules: Rules;
  source: string;
}

/** Grades by exercise and source, so that identical answers are graded once. */
export interface Gradebook {
  get(exerciseId: string, source: string): Grade | undefined;
  set(job: GradingJob, grade: Grade): void;
  /** Each distinct answer that has no grade yet, exercise by exercise. */
  ungraded(handIns: HandIn[]): GradingJob[];
  /** Forgets the grades of all other answers. */
  keepOnly(handIns: HandIn[]): void;
}

const sourcesFor = (id: string, handIns: HandIn[]): Set<string> =>
  new Set(
    handIns.flatMap(({ answers }) => answers.find(({ exercise }) => exercise === id)?.source ?? []),
  );

/** `exercises` may grow later. */
export function createGradebook(exercises: GradedExercise[]): Gradebook {
  const grades = new Map<string, Map<string, Grade>>();
  const get: Gradebook["get"] = (id, source) => grades.get(id)?.get(source);
  return {
    get,
    set: ({ rules, source }, grade) =>
      void grades.set(
        rules.id,
        (grades.get(rules.id) ?? new Map<string, Grade>()).set(source, grade),
      ),
    ungraded: (handIns) =>
      exercises.flatMap(({ rules }) =>
        [...sourcesFor(rules.id, handIns)]
          .filter((source) => !get(rules.id, source))
          .map((source) => ({ rules, source })),
      ),
    keepOnly(handIns) {
      for (const [id, graded] of grades) {
        const sources = sourcesFor(id, handIns);
        for (const source of graded.keys()) if (!sources.has(source)) graded.delete(source);
      }
    },
  };
}
