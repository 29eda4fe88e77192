import type { LessonEntry } from "../../course/content/contents";
import { lessonPath } from "../../course/content/routes";
import type { TrackLesson } from "./excerpt";
import { isTeamId, pathInTrack } from "./routes";
import { exerciseNamed, type TeamExercise, type TeamLesson, type Track } from "./track";

/** An allowance, as for the course's exercises. */
const TEAM_MINUTES = 8;

export type ExerciseEntry = LessonEntry["exercises"][number];

/** One page of a track. Exercises that come straight after their lesson are done on its page. */
export type Stop<L extends LessonEntry = LessonEntry> = {
  path: string;
  title: string;
  exercises: L["exercises"][number][];
} & (
  | { kind: "lesson"; lesson: L; /** By id. Missing for the whole lesson. */ sections?: string[] }
  | { kind: "exercise"; lesson?: never; sections?: never }
);

export interface Itinerary<L extends LessonEntry> {
  stops: Stop<L>[];
  exercises: Stop<L>["exercises"];
  /** Steps that name nothing in this course. */
  missing: string[];
}

export const lessonStep = (slug: string): string => `learn/${slug}`;
export const sectionStep = (slug: string, id: string): string => `${lessonStep(slug)}#${id}`;
export const exerciseStep = (id: string): string => `exercises/${id}`;

/** The team's lessons that the track has as steps, in their order. */
export function lessonsIn({ steps, lessons = [] }: Track): TeamLesson[] {
  return [...new Set(steps)].flatMap(
    (step) => lessons.find(({ id }) => lessonStep(id) === step) ?? [],
  );
}

/** The whole lesson, or one of its sections. */
export const isStepOf = (slug: string, step: string): boolean =>
  step.split("#")[0] === lessonStep(slug);

export function stepsOf({
  lesson,
  sections,
  exercises,
}: Pick<Stop, "lesson" | "sections" | "exercises">): string[] {
  const own = exercises.map(({ id }) => exerciseStep(id));
  if (!lesson) return own;
  return [
    ...(sections?.map((id) => sectionStep(lesson.slug, id)) ?? [lessonStep(lesson.slug)]),
    ...own,
  ];
}

/** A team's own lessons and exercises. A track will do. */
export interface Own {
  exercises?: Pick<TeamExercise, "id" | "title" | "exportName">[];
  lessons?: TeamLesson[];
}

function entriesOf({ exercises = [], lessons = [] }: Own): {
  exercises: TrackLesson["exercises"];
  lessons: TrackLesson[];
} {
  const entries = exercises
    .filter(({ id }) => isTeamId(id))
    .map(({ id, title }) => ({ id, title, kind: "write" as const, minutes: TEAM_MINUTES }));
  return {
    exercises: entries,
    lessons: lessons.map(({ id, title, minutes, examples, exercises: names }) => {
      const ids = new Set(names.map((name) => exerciseNamed(exercises, name)?.id));
      const all = Array.from({ length: examples }, (_, index) => index + 1);
      return {
        ...{ slug: id, title, part: "", minutes },
        // It is taken whole.
        sections: [{ id: "", otherIds: [], title, minutes, examples: all }],
        exercises: [...ids].flatMap((each) => entries.find((entry) => entry.id === each) ?? []),
      };
    }),
  };
}

export function itineraryOf<L extends LessonEntry>(
  steps: string[],
  course: L[],
  own: Own = {},
): Itinerary<L | TrackLesson> {
  const team = entriesOf(own);
  return arrange<L | TrackLesson>(steps, [...course, ...team.lessons], team.exercises);
}

function arrange<L extends LessonEntry>(
  steps: string[],
  lessons: L[],
  others: Stop<L>["exercises"],
): Itinerary<L> {
  const allExercises = [
    ...lessons.flatMap(({ exercises }): Stop<L>["exercises"] => exercises),
    ...others,
  ];
  const stops: Stop<L>[] = [];
  const missing: string[] = [];
  for (const step of steps) {
    const lesson = lessons.find(({ slug }) => isStepOf(slug, step));
    const exercise = allExercises.find(({ id }) => exerciseStep(id) === step);
    const last = stops.at(-1);
    if (lesson) {
      const { slug, title } = lesson;
      // A lesson is one page, so all of its sections are read where the first is named.
      if (stops.some((stop) => stop.lesson === lesson)) continue;
      const sections = steps.includes(lessonStep(slug))
        ? undefined
        : steps
            .filter((other) => isStepOf(slug, other))
            .map((other) => other.slice(sectionStep(slug, "").length));
      stops.push({
        kind: "lesson",
        lesson,
        sections,
        title,
        path: lessonPath(slug),
        exercises: [],
      });
    } else if (!exercise) {
      missing.push(step);
    } else if (last?.lesson?.exercises.includes(exercise)) {
      const done = [...last.exercises, exercise];
      last.exercises = last.lesson.exercises.filter((entry) => done.includes(entry));
    } else {
      const { id, title } = exercise;
      stops.push({ kind: "exercise", title, path: pathInTrack(id), exercises: [exercise] });
    }
  }
  return { stops, exercises: stops.flatMap(({ exercises }) => exercises), missing };
}

/** The stop that a page belongs to, or -1. An exercise's own page belongs where it is done. */
export function stopAt(stops: Stop[], pathname: string): number {
  return stops.findIndex(
    ({ path, exercises }) =>
      path === pathname || exercises.some(({ id }) => pathInTrack(id) === pathname),
  );
}
