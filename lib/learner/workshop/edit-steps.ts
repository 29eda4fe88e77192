import type { LessonEntry } from "../../course/content/contents";
import { sectionsNamed, type TrackLesson } from "./excerpt";
import { exerciseStep, isStepOf, itineraryOf, stepsOf, type Own } from "./itinerary";

/** A lesson comes and goes with its exercises. Any that were picked before it stay where they are. */
export function toggleLesson(steps: string[], lesson: LessonEntry): string[] {
  const own = stepsOf({ lesson, exercises: lesson.exercises });
  return steps.some((step) => isStepOf(lesson.slug, step))
    ? steps.filter((step) => !own.includes(step) && !isStepOf(lesson.slug, step))
    : [...new Set([...steps, ...own])];
}

/** The ids of the lesson's sections that the track takes. */
export function pickedSections(steps: string[], lesson: TrackLesson): string[] {
  const stop = itineraryOf(steps, [lesson]).stops.find((each) => each.lesson);
  if (!stop) return [];
  return (sectionsNamed(lesson, stop.sections) ?? lesson.sections).map(({ id }) => id);
}

/** With every section picked, the track names the whole lesson, and so follows it as it grows. */
export function toggleSection(steps: string[], lesson: TrackLesson, id: string): string[] {
  const picked = pickedSections(steps, lesson);
  const all = lesson.sections.map((section) => section.id);
  const sections = all.filter((other) => picked.includes(other) !== (other === id));
  const own = stepsOf({
    lesson,
    sections: sections.length < all.length ? sections : undefined,
    exercises: [],
  });
  const exercises = stepsOf({ exercises: lesson.exercises });
  const at = [
    steps.findIndex((step) => isStepOf(lesson.slug, step)),
    steps.findIndex((step) => exercises.includes(step)),
  ].find((index) => index >= 0);
  return steps
    .filter((step) => !isStepOf(lesson.slug, step))
    .toSpliced(at ?? steps.length, 0, ...own);
}

/** An exercise joins its lesson if that is in the track, and otherwise goes last. */
export function toggleExercise(steps: string[], lesson: LessonEntry, id: string): string[] {
  const step = exerciseStep(id);
  if (steps.includes(step)) return steps.filter((other) => other !== step);
  const lessonAt = steps.findLastIndex((other) => isStepOf(lesson.slug, other));
  return lessonAt < 0 ? [...steps, step] : steps.toSpliced(lessonAt + 1, 0, step);
}

/** Swaps a stop with its neighbour. */
export function moveStop(
  steps: string[],
  lessons: LessonEntry[],
  index: number,
  by: -1 | 1,
  own?: Own,
): string[] {
  const { stops, missing } = itineraryOf(steps, lessons, own);
  const [moved, neighbour] = [stops[index], stops[index + by]];
  if (!moved || !neighbour) return steps;
  const swapped = stops.with(index, neighbour).with(index + by, moved);
  return [...swapped.flatMap(stepsOf), ...missing];
}

/** Takes an exercise out of its lesson's stop, to be done on its own page after the next stop. */
export function postponeExercise(
  steps: string[],
  lessons: LessonEntry[],
  id: string,
  own?: Own,
): string[] {
  const { stops, missing } = itineraryOf(steps, lessons, own);
  const from = stops.findIndex(({ exercises }) => exercises.some((entry) => entry.id === id));
  if (from < 0 || from === stops.length - 1) return steps;
  const step = exerciseStep(id);
  const groups = stops.map((stop) => stepsOf(stop).filter((other) => other !== step));
  return [...groups.toSpliced(from + 2, 0, [step]).flat(), ...missing];
}
