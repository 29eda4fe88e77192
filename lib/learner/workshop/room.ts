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
  let waiting: GradingJob[] = [];
  let done = 0;
  let running: Promise<void> | undefined;
  let isStalled = false;

  async function drain(): Promise<void> {
    for (let job = waiting[0]; job && !isStalled; job = waiting[0]) {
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

  function grade(): Promise<void> {
    // Answers keep their place, so that a stream of edits to one exercise cannot hold up another.
    const nameOf = ({ rules, source }: GradingJob): string => `${rules.id}\n${source}`;
    const places = new Map(waiting.map((job, place) => [nameOf(job), place]));
    waiting = gradebook
      .ungraded(handIns())
      .map((job) => ({ job, place: places.get(nameOf(job)) ?? places.size }))
      .sort((a, b) => a.place - b.place)
      .map(({ job }) => job);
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
