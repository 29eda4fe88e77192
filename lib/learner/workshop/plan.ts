// The track that an instructor is putting together in this browser.
import { listVersions, openDraft, removesMuch, TYPED_OVER } from "../progress/drafts";
import type { StoredDraft } from "../progress/drafts";
import type { ProgressStore } from "../progress/store";
import { exerciseStep, lessonStep } from "./itinerary";
import { randomId } from "./random-id";
import { parseTrack, trackContent, versionFor, type TeamExercise, type Track } from "./track";

export const PLAN_DRAFT = "workshop/plan";

/** The revision of a ready or an empty track before its first edit. */
const UNEDITED = 0;

export const BLANK_TRACK: Track = {
  version: 1,
  id: "",
  revision: UNEDITED,
  title: "",
  notes: "",
  showsSolutions: true,
  steps: [],
};

export function planContent(text: string): string | undefined {
  const track = parseTrack(text);
  if (!track) return text;
  return track.revision === UNEDITED ? undefined : trackContent(track);
}

const planDraft = (store: ProgressStore): StoredDraft => openDraft(store, PLAN_DRAFT, planContent);

const textOf = (track: Track): string =>
  JSON.stringify({ ...track, version: versionFor(track.steps), id: track.id || randomId(4) });

/** Later than every revision of it that this browser has had, even if the clock has been put back. */
function revised(store: ProgressStore, track: Track): string {
  const revisions = [track, ...plannedTracks(store)].map((each) =>
    each.id === track.id ? (each.revision ?? 0) + 1 : 0,
  );
  return textOf({ ...track, revision: Math.max(store.now(), ...revisions) });
}

function plannedTracks(store: ProgressStore): Track[] {
  const texts = [store.read("draft", PLAN_DRAFT), ...listVersions(store, PLAN_DRAFT)];
  return texts.flatMap((each) => parseTrack(each?.text) ?? []);
}

/** `shown` is the plan as the page has it, which another tab may have changed since. */
export function editPlan(store: ProgressStore, shown: Track, changes: Partial<Track>): void {
  const next = { ...shown, ...changes };
  const isIn = ({ steps }: Track, { id }: TeamExercise): boolean =>
    steps.includes(exerciseStep(id));
  // Unlike the course's lessons and exercises, one of the team's own cannot be ticked again.
  const kept = next.lessons?.filter(({ id }) => next.steps.includes(lessonStep(id)));
  const gone =
    shown.lessons?.find(
      ({ id, markdown }) =>
        shown.steps.includes(lessonStep(id)) && !kept?.some((own) => own.markdown === markdown),
    ) ?? shown.exercises?.find((own) => isIn(shown, own) && !isIn(next, own));
  const [draft, text] = [planDraft(store), revised(store, next)];
  if (gone) draft.replace(text, `Before “${gone.title}” was removed or replaced`);
  else if (removesMuch(shown.notes, next.notes)) draft.replace(text, TYPED_OVER);
  else draft.edit(text, JSON.stringify(shown));
}

/** Starts a ready or an empty track, which has progress of its own. */
export function startPlan(store: ProgressStore, ready?: Pick<Track, "title" | "steps">): void {
  const reason = `Before you started ${ready ? `“${ready.title}”` : "an empty track"}`;
  planDraft(store).replace(textOf({ ...BLANK_TRACK, ...ready }), reason);
}

/** Takes a track from its link or file. */
export function openPlan(store: ProgressStore, track: Track): void {
  planDraft(store).replace(textOf(track), `Before you opened “${track.title}”`);
}

/** It gets a new revision, so that its link replaces the one that learners have. */
export function restorePlan(store: ProgressStore, text: string): void {
  const track = parseTrack(text);
  planDraft(store).restore(track ? revised(store, track) : text);
}

/** The team's exercises in the plan and in its earlier versions. The newest wording comes last. */
export const plannedExercises = (store: ProgressStore): TeamExercise[] =>
  plannedTracks(store)
    .toReversed()
    .flatMap(({ exercises }) => exercises ?? []);
