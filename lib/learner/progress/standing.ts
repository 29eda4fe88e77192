import type { LessonEntry } from "../../course/content/contents";
import { exerciseAnchor, lessonPath } from "../../course/content/routes";
import { trackDraftId, trackPrefix } from "../workshop/track";
import { exerciseDraftId } from "./records";
import type { ProgressStore } from "./store";

export type State = "new" | "started" | "passed";

/** The records of each track that has been opened, to read as if they were the learner's own. */
export function trackScopes(store: ProgressStore): ProgressStore[] {
  const start = trackDraftId("");
  return store
    .ids("draft")
    .filter((id) => id.startsWith(start))
    .map((id) => trackPrefix(id.slice(start.length)))
    .map((prefix) => ({ ...store, read: (kind, id) => store.read(kind, prefix + id) }));
}

export function exerciseState(store: ProgressStore, id: string): State {
  const record = store.read("exercise", id);
  if (record?.pass) return "passed";
  return record || store.read("draft", exerciseDraftId(id))?.text !== undefined ? "started" : "new";
}

/** A lesson is passed when its exercises are. One with no exercises is passed once it is opened. */
export function lessonState(store: ProgressStore, { slug, exercises }: LessonEntry): State {
  const states = exercises.map(({ id }) => exerciseState(store, id));
  if (!store.read("lesson", slug) && states.every((state) => state === "new")) return "new";
  return states.every((state) => state === "passed") ? "passed" : "started";
}

function lastTouched(store: ProgressStore, { slug, exercises }: LessonEntry): number {
  const records = exercises.flatMap(({ id }) => [
    store.read("exercise", id),
    store.read("draft", exerciseDraftId(id)),
  ]);
  return Math.max(
    ...[store.read("lesson", slug), ...records].map((record) => record?.updatedAt ?? 0),
  );
}

/** As much of the placement questions as it takes to mark them, so that pages need not load them. */
export interface PlacementKey {
  id: string;
  /** `lesson` is where to start if this is the first question that is missed. */
  questions: { lesson: string; right: string }[];
  /** Where to start when none is missed. */
  otherwise: string;
}

/** Nothing until every question is answered. */
export function placedLesson(
  store: ProgressStore,
  { id, questions, otherwise }: PlacementKey,
): { slug: string; at: number } | undefined {
  const record = store.read("placement", id);
  if (!record || record.answers.length < questions.length) return undefined;
  const missed = questions.find(({ right }, index) => record.answers[index] !== right);
  return { slug: missed?.lesson ?? otherwise, at: record.updatedAt };
}

/**
 * The unfinished work nearest to what was touched last, or to the placement's lesson if the
 * placement came later. Nothing for a new or a finished reader.
 */
export function resumePoint(
  store: ProgressStore,
  lessons: LessonEntry[],
  placement?: PlacementKey,
): { href: string; title: string; isPlaced: boolean } | undefined {
  const times = lessons.map((lesson) => lastTouched(store, lesson));
  const latest = Math.max(0, ...times);
  const placed = placement && placedLesson(store, placement);
  const isPlaced = placed !== undefined && placed.at > latest;
  if (latest === 0 && !isPlaced) return undefined;
  const from = isPlaced
    ? Math.max(
        0,
        lessons.findIndex(({ slug }) => slug === placed.slug),
      )
    : times.indexOf(latest);
  const lesson = [...lessons.slice(from), ...lessons.slice(0, from)].find(
    (entry) => lessonState(store, entry) !== "passed",
  );
  if (!lesson) return undefined;
  const isInState = (state: State) => (exercise: { id: string }) =>
    exerciseState(store, exercise.id) === state;
  const exercise =
    lesson.exercises.find(isInState("started")) ??
    (lesson.exercises.some(isInState("passed"))
      ? lesson.exercises.find(isInState("new"))
      : undefined);
  return {
    href: lessonPath(lesson.slug) + (exercise ? `#${exerciseAnchor(exercise.id)}` : ""),
    title: lesson.title,
    isPlaced,
  };
}
