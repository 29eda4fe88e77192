import { asGraded, readExerciseData } from "@/lib/learner/workshop/team-exercise";
import type { Room } from "@/lib/learner/workshop/room";
import { plannedExercises } from "@/lib/learner/workshop/plan";
import type { TeamExercise } from "@/lib/learner/workshop/track";
import { parseJson } from "@/lib/learner/workshop/versioned";
import { progress } from "../../progress/store";

// For this tab only, like the submissions that they grade.
const KEY = "exactly-one:exercise-copies";

function keptCopies(): TeamExercise[] {
  try {
    const kept = parseJson(sessionStorage.getItem(KEY) ?? "");
    return Array.isArray(kept) ? kept.flatMap((data) => readExerciseData(data).exercise ?? []) : [];
  } catch {
    return [];
  }
}

export function addCopies(room: Room, exercises: TeamExercise[]): void {
  room.addExercises(exercises.map(asGraded));
  const others = keptCopies().filter(({ id }) => !exercises.some((each) => each.id === id));
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...others, ...exercises]));
  } catch {
    // After a reload, the report says which copies it lacks.
  }
}

/** Those given earlier, and those of the track that is planned in this browser. */
export function restoreCopies(room: Room): void {
  room.addExercises([...plannedExercises(progress), ...keptCopies()].map(asGraded));
}
