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

export const TRACK_VERSION = 3;

/** Version 2 added sections, and 3 a team's own exercises. The lowest that will do opens in most copies of the site. */
export function versionFor(steps: string[]): Track["version"] {
  if (steps.some((step) => step.startsWith("exercises/team."))) return 3;
  return steps.some((step) => step.includes("#")) ? 2 : 1;
}

export type TeamExercise = MadeExercise & { id: string };

export interface Track {
  version: 1 | 2 | 3;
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
}

export const isTrackId: Test = (id) => typeof id === "string" && /^[a-z\d]{1,32}$/.test(id);

const isTrack = hasFields({
  version: (version) => version === 1 || version === 2 || version === 3,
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
  ]);

/** Goes in front of the id of every record that a learner writes inside the track. */
export const trackPrefix = (id: string): string => `track/${id}/`;

/** The draft that holds the version of the track that the learner is on. */
export const trackDraftId = (id: string): string => `workshop/track/${id}`;
