// The tracks that a learner has opened, and which version of each they are on.
import { listVersions, openDraft, type StoredDraft } from "../progress/drafts";
import { exerciseDraftId } from "../progress/records";
import type { ProgressStore } from "../progress/store";
import { parseTrack, trackContent, trackDraftId, trackPrefix, type Track } from "./track";

export const joinedTrack = (store: ProgressStore, id: string): Track | undefined =>
  parseTrack(store.read("draft", trackDraftId(id))?.text);

export const joinedTracks = (store: ProgressStore): Track[] =>
  store
    .ids("draft")
    .filter((id) => id.startsWith(trackDraftId("")))
    .flatMap((id) => parseTrack(store.read("draft", id)?.text) ?? []);

function contentOf(text: string): string {
  const track = parseTrack(text);
  return track ? trackContent(track) : text;
}

const draftOf = (store: ProgressStore, id: string): StoredDraft =>
  openDraft(store, trackDraftId(id), contentOf);

/** `unknown` is a version that may be older, and that the learner would lose something by taking. */
export type TrackAge = "same" | "newer" | "older" | "unknown";

/** How a version that has just been opened stands to the one that the learner has. */
export function ageOf(store: ProgressStore, opened: Track): TrackAge {
  const held = joinedTrack(store, opened.id);
  if (!held) return "newer";
  if (trackContent(held) === trackContent(opened)) return "same";
  // A link from the first release has no revision, and so comes before any that has one.
  if (held.revision !== opened.revision)
    return (opened.revision ?? -1) > (held.revision ?? -1) ? "newer" : "older";

  const wasReplaced = listVersions(store, trackDraftId(held.id)).some(
    ({ text }) => contentOf(text) === trackContent(opened),
  );
  const prefix = trackPrefix(held.id);
  const dropped = held.steps.filter((step) => !opened.steps.includes(step));
  const dropsWork = dropped
    .map((step) => step.replace("exercises/", ""))
    .some(
      (id) =>
        store.read("exercise", prefix + id) ?? store.read("draft", prefix + exerciseDraftId(id)),
    );
  const onlyDrops = dropped.length > 0 && opened.steps.every((step) => held.steps.includes(step));
  return wasReplaced || dropsWork || onlyDrops ? "unknown" : "newer";
}

/** Puts the learner on this version, whatever its age. */
export function switchTrack(store: ProgressStore, track: Track): void {
  draftOf(store, track.id).replace(JSON.stringify(track), "Before another version was opened");
}

/** Stores a track from a link or a file, unless that could roll it back. */
export function receiveTrack(store: ProgressStore, track: Track): void {
  const age = ageOf(store, track);
  const isRevised = (track.revision ?? -1) > (joinedTrack(store, track.id)?.revision ?? -1);
  if (age === "newer" || (age === "same" && isRevised)) switchTrack(store, track);
}
