import { listExerciseFolders } from "../course/layout";
import { readExercise, type Exercise } from "../course/read-exercise";

export function courseExercise(id: string): Exercise {
  const folder = listExerciseFolders().find((candidate) => candidate.id === id);
  if (!folder) throw new Error(`The course has no exercise "${id}".`);
  return readExercise(folder);
}
