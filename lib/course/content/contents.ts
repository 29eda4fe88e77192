import type { Rules } from "../grading/types";
import type { Lesson } from "./read-lesson";

/** As much of the course as navigation needs. Small enough to send to every page. */
export interface LessonEntry {
  slug: string;
  title: string;
  part: string;
  minutes: number;
  exercises: { id: string; title: string; kind: Rules["kind"] }[];
}

export const KIND_LABELS: Record<Rules["kind"], string> = {
  write: "Write the type",
  fix: "Fix the implementation",
  predict: "Predict",
};

export function contentsOf(lessons: Lesson[]): LessonEntry[] {
  return lessons.map(({ slug, title, part, minutes, exercises }) => ({
    slug,
    title,
    part,
    minutes,
    exercises: exercises.map(({ id, title, rules }) => ({ id, title, kind: rules.kind })),
  }));
}

/** The part that follows the main path. Its lessons are read as needed, not in order. */
export const OPTIONAL_PART = "When you need it";

/** The lessons that make a complete course by themselves: all that come before the optional part. */
export function mainPathOf<T extends { part: string }>(lessons: T[]): T[] {
  const end = lessons.findIndex(({ part }) => part === OPTIONAL_PART);
  return end < 0 ? lessons : lessons.slice(0, end);
}

export function groupByPart<T extends { part: string }>(
  lessons: T[],
): { part: string; lessons: T[] }[] {
  const parts: { part: string; lessons: T[] }[] = [];
  for (const lesson of lessons) {
    const last = parts.at(-1);
    if (last?.part === lesson.part) last.lessons.push(lesson);
    else parts.push({ part: lesson.part, lessons: [lesson] });
  }
  return parts;
}
