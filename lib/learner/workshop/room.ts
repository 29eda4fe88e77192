import { failureKindOf } from "../../compiler/failure";
import { createGradebook, type Grade, type GradedExercise, type GradingJob } from "./gradebook";
import type { HandIn } from "./hand-in";
import { buildReport, type Report } from "./report";
import { enrol, handInKey, type Roster } from "./roster";

export interface RoomState {
  report: Report;
  /** Counts distinct answers, while there are some to grade. */
  grading?: { done: number; total: number };
  /** The compiler did not load. `grade` tries again. */
  isStalled: boolean;
}

/** The submissions that an instructor has loaded, graded in the background. */
export interface Room {
  enrol(handIn: HandIn): ReturnType<typeof enrol>;
  /** Takes the instructor's copies of exercises that are not in the course. */
  addExercises(exercises: GradedExercise[]): void;
  remove(handIns: HandIn[]): void;
  handIns(): HandIn[];
  /** Grades whatever has no grade. Call it after enrolling. */
  grade(): Promise<void>;
  /** Frees the grades of answers that have been replaced, of which a live room has thousands. */
  forgetOldGrades(): void;
  state(): RoomState;
}

/** `onChange` is called after every answer, so a page should throttle what it does then. */
export function createRoom(
  given: GradedExercise[],
  gradeOne: (job: GradingJob) => Promise<Grade>,
  onChange: () => void,
): Room {
  const course = [...given];
  const roster: Roster = new Map();
  const gradebook = createGradebook(course);
  const handIns = (): HandIn[] => [...roster.values()];
  let waiting: (GradingJob & { cells: string[] })[] = [];
  /** For each waiting cell, the call of `grade` since which it has waited. */
  let turns = new Map<string, number>();
  let turn = 0;
  let done = 0;
  let running: Promise<void> | undefined;
  let isStalled = false;

  async function drain(): Promise<void> {
    for (let job = waiting[0]; job && !isStalled; job = waiting[0]) {
      for (const cell of job.cells) turns.delete(cell);
      const grade = await gradeOne(job).catch(failureKindOf);
      if (grade === "load") {
        isStalled = true;
      } else {
        gradebook.set(job, grade);
        // The list may have been made afresh in the meantime.
        waiting = waiting.filter(({ rules, source }) => !gradebook.get(rules.id, source));
        done = waiting.length > 0 ? done + 1 : 0;
      }
      onChange();
    }
  }

  /** An edit takes the place of the answer that it replaces, so someone who keeps typing gets a turn. */
  function inTurn(jobs: GradingJob[]): typeof waiting {
    const cellsOf = new Map<string, string[]>();
    for (const [key, { answers }] of roster) {
      for (const { exercise, source } of answers) {
        if (source === undefined || gradebook.get(exercise, source)) continue;
        const name = `${exercise}\n${source}`;
        cellsOf.set(name, [...(cellsOf.get(name) ?? []), `${key}/${exercise}`]);
      }
    }
    turn += 1;
    turns = new Map([...cellsOf.values()].flat().map((cell) => [cell, turns.get(cell) ?? turn]));
    return jobs
      .map((job) => {
        const cells = cellsOf.get(`${job.rules.id}\n${job.source}`) ?? [];
        return { ...job, cells, since: Math.min(...cells.map((cell) => turns.get(cell) ?? turn)) };
      })
      .sort((a, b) => a.since - b.since);
  }

  function grade(): Promise<void> {
    waiting = inTurn(gradebook.ungraded(handIns()));
    isStalled = false;
    onChange();
    return (running ??= drain().finally(() => (running = undefined)));
  }

  return {
    enrol: (handIn) => enrol(roster, handIn),
    addExercises(exercises) {
      for (const exercise of exercises) {
        if (!course.some(({ rules }) => rules.id === exercise.rules.id)) course.push(exercise);
      }
    },
    remove(unwanted) {
      for (const handIn of unwanted) roster.delete(handInKey(handIn));
      void grade();
    },
    handIns,
    grade,
    forgetOldGrades: () => gradebook.keepOnly(handIns()),
    state: () => ({
      report: buildReport(handIns(), course, gradebook),
      grading: waiting.length > 0 ? { done, total: done + waiting.length } : undefined,
      isStalled,
    }),
  };
}
