// Lesson pages import this file, so it stays small.
import * as z from "zod/mini";

export const TRACK_VERSION = 1;

export const trackSchema = z.object({
  version: z.literal(TRACK_VERSION),
  /** Names the track's progress. It outlasts edits, so a corrected link keeps learners' work. */
  id: z.string().check(z.refine((id) => /^[a-z\d]{1,32}$/.test(id))),
  title: z.string(),
  notes: z.string(),
  showsSolutions: z.boolean(),
  /** In order, each `learn/SLUG` or `exercises/ID`. A lesson does not imply its exercises. */
  steps: z.array(z.string()),
});

export type Track = z.infer<typeof trackSchema>;

export function parseTrack(json: string | undefined): Track | undefined {
  try {
    return z.parse(trackSchema, JSON.parse(json ?? ""));
  } catch {
    return undefined;
  }
}

/** Goes in front of the id of every record that a learner writes inside the track. */
export const trackPrefix = (id: string): string => `track/${id}/`;

/** The draft that holds the track itself, as its link last gave it. */
export const trackDraftId = (id: string): string => `workshop/track/${id}`;
