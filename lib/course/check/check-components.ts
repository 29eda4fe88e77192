import type { Fault } from "../content/fault";
import { LESSON_COMPONENTS, type Outline } from "../content/read-outline";
import { embeddedExercises, type Lesson } from "../content/read-lesson";

const TASK_COMPONENTS = ["Hint", "Explanation"];

function checkVocabulary(file: string, outline: Outline, known: string[]): Fault[] {
  return outline.components
    .filter(({ name }) => /^[A-Z]/.test(name) && !known.includes(name))
    .map(({ line, name }) => ({
      file,
      line,
      message: `<${name}> is not available here. Use ${known.join(", ")}.`,
    }));
}

export function checkLessonComponents({ file, outline, exercises }: Lesson): Fault[] {
  const embedded = embeddedExercises(outline);
  const unknown = embedded
    .filter(({ id }) => !exercises.some((exercise) => exercise.id === id))
    .map(({ id, line }) => ({
      file,
      line,
      message: `This lesson has no exercises/${id}/ folder.`,
    }));
  const orphaned = exercises
    .filter((exercise) => !embedded.some(({ id }) => id === exercise.id))
    .map((exercise) => ({
      file: exercise.file,
      line: 1,
      message: `Orphaned: its lesson has no <Exercise id="${exercise.id}" />.`,
    }));
  return [...checkVocabulary(file, outline, LESSON_COMPONENTS), ...unknown, ...orphaned];
}

export function checkTaskComponents(file: string, outline: Outline): Fault[] {
  const count = (wanted: string): number =>
    outline.components.filter(({ name, text }) => name === wanted && text.trim() !== "").length;
  const faults = checkVocabulary(file, outline, TASK_COMPONENTS);
  const line = outline.tree.position?.end.line ?? 1;
  const hints = count("Hint");
  if (hints < 2 || hints > 3) {
    faults.push({ file, line, message: `A task needs two or three hints, and has ${hints}.` });
  }
  if (count("Explanation") !== 1) {
    faults.push({ file, line, message: "A task needs one <Explanation> of its solution." });
  }
  return faults;
}
