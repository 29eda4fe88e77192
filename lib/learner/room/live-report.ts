// The instructor's side of a live room: the report, kept up to date from the room's events.
import type { Grade, GradedExercise, GradingJob } from "../workshop/gradebook";
import type { Cell, Report, Row } from "../workshop/report";
import { createRoom, type RoomState } from "../workshop/room";
import { handInKey } from "../workshop/roster";
import { asGraded } from "../workshop/team-exercise";
import type { InstructorEvent, Learner, OpenRoom } from "./protocol";
import { stuckOn, trackFailing, type Failing } from "./stuck";

/** For each learner, the exercise that they edited last and the checks that it fails. */
export type Struggles = Record<string, { exercise: string; failing: Failing }>;

export interface LiveLearner extends Learner {
  key: string;
  label: string;
  stuck?: { exercise: string; check: string; since: number };
}

export interface LiveView extends RoomState {
  /** `report`, but an edit that is waiting for its grade leaves the answer before it in its cell. */
  steadyReport: Report;
  room: OpenRoom;
  joinAddresses: string[];
  /** By the server's clock, like every other time here. */
  now: number;
  /** Those on the room's track, in the order of the report's rows. */
  learners: LiveLearner[];
}

export interface LiveReport {
  hear(event: InstructorEvent): void;
  /** Grades the answers that have changed. */
  grade(): Promise<void>;
  /** Nothing until the room has described itself. */
  view(): LiveView | undefined;
  /** Pass these to the next report, so that a reload does not restart the clocks. */
  struggles: Struggles;
}

export function createLiveReport(
  course: GradedExercise[],
  gradeOne: (job: GradingJob) => Promise<Grade>,
  onChange: () => void,
  struggles: Struggles = {},
): LiveReport {
  const grader = createRoom(course, gradeOne, onChange);
  const learners = new Map<string, Learner>();
  const copies = new Map<string, GradedExercise>();
  const lastCells = new Map<string, Cell>();
  let room: OpenRoom | undefined;
  let joinAddresses: string[] = [];
  let clockLead = 0;

  function enrol({ submission }: Learner): void {
    if (submission.track.id === room?.track?.id) grader.enrol(submission);
  }

  function forget(key: string): void {
    grader.remove(grader.handIns().filter((handIn) => handInKey(handIn) === key));
    learners.delete(key);
  }

  function takeRoom(next: OpenRoom): void {
    room = next;
    for (const exercise of next.track?.exercises ?? []) {
      // A reworded exercise keeps its id, and the grader keeps the object that it was first given.
      copies.set(exercise.id, Object.assign(copies.get(exercise.id) ?? {}, asGraded(exercise)));
    }
    grader.addExercises([...copies.values()]);
    grader.remove(grader.handIns().filter(({ track }) => track.id !== next.track?.id));
    learners.forEach(enrol);
  }

  function steadyRow(row: Row): Row {
    const cells = row.cells.map((cell) => {
      const name = `${handInKey(row.handIn)}/${cell.answer?.exercise}`;
      if (cell.status === "pending") return lastCells.get(name) ?? cell;
      if (cell.verdict) lastCells.set(name, cell);
      else lastCells.delete(name);
      return cell;
    });
    return { ...row, cells, passed: cells.filter(({ status }) => status === "passed").length };
  }

  function stuckIn({ handIn, cells }: Row, now: number): LiveLearner["stuck"] {
    const key = handInKey(handIn);
    const { exercise, at = now } = learners.get(key)?.lastEdit ?? {};
    const cell = cells.find(({ answer }) => answer && answer.exercise === exercise);
    if (!exercise || !cell) return undefined;
    const held = cell.status === "unanswered" ? undefined : struggles[key];
    const before = held?.exercise === exercise ? held.failing : [];
    const failing = cell.verdict ? trackFailing(before, cell.verdict, at) : before;
    struggles[key] = { exercise, failing };
    const worst = stuckOn(failing, now);
    return worst && { exercise, ...worst };
  }

  return {
    struggles,
    hear(event) {
      switch (event.type) {
        case "start":
          [joinAddresses, clockLead] = [event.joinAddresses, event.now - Date.now()];
          for (const key of learners.keys()) if (!event.keys.includes(key)) forget(key);
          break;
        case "room":
          takeRoom(event.room);
          break;
        case "learner":
          learners.set(handInKey(event.learner.submission), event.learner);
          enrol(event.learner);
          break;
        case "removed":
          forget(event.key);
      }
    },
    grade() {
      grader.forgetOldGrades();
      return grader.grade();
    },
    view() {
      if (!room) return undefined;
      const [state, now] = [grader.state(), Date.now() + clockLead];
      const listed = state.report.rows.flatMap((row): LiveLearner[] => {
        const key = handInKey(row.handIn);
        const learner = learners.get(key);
        return learner ? [{ ...learner, key, label: row.label, stuck: stuckIn(row, now) }] : [];
      });
      const steadyReport = { ...state.report, rows: state.report.rows.map(steadyRow) };
      return { ...state, steadyReport, room, joinAddresses, now, learners: listed };
    },
  };
}
