// Lesson pages import this file, so it stays small.
import type { MadeExercise } from "../../course/generate/exercise";
import {
  hasFields,
  isBoolean,
  isText,
  optional,
  parseShape,
  type Test,
} from "../../support/files/shape";

export const TRACK_VERSION = 4;

/** Version 2 added sections, 3 a team's own exercises, and 4 its lessons. The lowest that will do opens in most copies of the site. */
export function versionFor(steps: string[]): Track["version"] {
  if (steps.some((step) => step.startsWith("learn/team."))) return 4;
  if (steps.some((step) => step.startsWith("exercises/team."))) return 3;
  return steps.some((step) => step.includes("#")) ? 2 : 1;
}

export type TeamExercise = MadeExercise & { id: string };

/** All but its id is read from its Markdown when it is added, so that lists need no parser. */
export interface TeamLesson {
  /** `team.` and a slug. It outlasts edits, and names learners' drafts. */
  id: string;
  title: string;
  minutes: number;
  /** How many live examples it has. */
  examples: number;
  /** The `id` of each `<Exercise>`, as written. See `exerciseNamed`. */
  exercises: string[];
  markdown: string;
}

/** A lesson names one of its track's exercises by its id, its title or the name of its type. */
export function exerciseNamed<E extends Pick<TeamExercise, "id" | "title" | "exportName">>(
  exercises: E[],
  name: string,
): E | undefined {
  return (["id", "title", "exportName"] as const)
    .map((key) => exercises.find((exercise) => exercise[key] === name))
    .find(Boolean);
}

export interface Track {
  version: 1 | 2 | 3 | 4;
  /** Names the track's progress. It outlasts edits, so a corrected link keeps learners' work. */
  id: string;
  /** Rises with each edit, so that an old link cannot undo a newer one. The first release had none. */
  revision?: number;
  title: string;
  notes: string;
  showsSolutions: boolean;
  /** In order, each `learn/SLUG`, `learn/SLUG#SECTION` or `exercises/ID`. None implies another. */
  steps: string[];
  /** Those of its exercises that are not in the course. */
  exercises?: TeamExercise[];
  /** Those of its lessons that are not in the course. */
  lessons?: TeamLesson[];
}

export const isTrackId: Test = (id) => typeof id === "string" && /^[a-z\d]{1,32}$/.test(id);

const isCount: Test = (count) =>
  Number.isInteger(count) && Number(count) >= 0 && Number(count) < 1e5;

const isLesson = hasFields({
  id: (id) => typeof id === "string" && /^team\.[a-z\d-]{1,64}$/.test(id),
  title: isText,
  minutes: isCount,
  examples: isCount,
  exercises: (names) => Array.isArray(names) && names.every(isText),
  markdown: isText,
} satisfies Record<keyof TeamLesson, Test>);

const isTrack = hasFields({
  version: (version) => version === 1 || version === 2 || version === 3 || version === 4,
  id: isTrackId,
  revision: optional(Number.isFinite),
  title: isText,
  notes: isText,
  showsSolutions: isBoolean,
  steps: (steps) => Array.isArray(steps) && steps.every(isText),
  // A link or a file is checked in full as it is opened.
  exercises: optional(
    (all) => Array.isArray(all) && all.every(hasFields({ id: isText, title: isText })),
  ),
  lessons: optional((all) => Array.isArray(all) && all.every(isLesson)),
} satisfies Record<keyof Track, Test>);

export function parseTrack(json: string = ""): Track | undefined {
  return parseShape(json, isTrack);
}

/** Equal for two tracks that differ only in their revision. */
export const trackContent = (track: Track): string =>
  JSON.stringify([
    track.id,
    track.title,
    track.notes,
    track.showsSolutions,
    track.steps,
    track.exercises ?? [],
    track.lessons ?? [],
  ]);

/** Goes in front of the id of every record that a learner writes inside the track. */
export const trackPrefix = (id: string): string => `track/${id}/`;

/** The draft that holds the version of the track that the learner is on. */
export const trackDraftId = (id: string): string => `workshop/track/${id}`;
