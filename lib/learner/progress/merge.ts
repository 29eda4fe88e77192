import { ageOf } from "../workshop/joined-tracks";
import { PLAN_DRAFT, planContent } from "../workshop/plan";
import { parseTrack, trackDraftId } from "../workshop/track";
import { listVersions, MAX_VERSIONS } from "./drafts";
import type { ProgressFile } from "./read-file";
import {
  drillDraftId,
  exerciseDraftId,
  parseRecord,
  type EarlierVersion,
  type RecordKind,
  type StoredRecord,
} from "./records";
import type { ProgressStore } from "./store";

const BEFORE_IMPORT = "Before you imported progress";
const IMPORTED = "From imported progress";

/** Each list holds record ids. */
export interface MergeReport {
  newPasses: string[];
  newGoals: string[];
  newDrills: string[];
  newDrafts: string[];
  /** Drafts that were newer here. The file's text is set aside. */
  keptDrafts: string[];
  /** Drafts that were newer in the file. The text that was here is set aside. */
  replacedDrafts: string[];
  /** Entries that could not be read. They are set aside too. */
  unreadable: string[];
}

/** Adds to a draft's earlier versions. Any that do not fit are set aside, because an import loses nothing. */
function addVersions(store: ProgressStore, id: string, added: EarlierVersion[]): void {
  const seen = new Set<string | undefined>([undefined]);
  const all = [...listVersions(store, id), ...added]
    .sort((a, b) => b.at - a.at)
    .filter(({ text }) => {
      const content = id === PLAN_DRAFT ? planContent(text) : text;
      return !seen.has(content) && seen.add(content);
    });
  const versions = all.slice(0, MAX_VERSIONS);
  for (const { text, at } of all.slice(MAX_VERSIONS)) store.setAside(`draft:${id}:${at}`, text);
  if (JSON.stringify(versions) !== JSON.stringify(store.read("earlier", id)?.versions ?? []))
    store.update("earlier", id, { versions });
}

/** For a track, the newer is the later revision, and not the one whose link was opened last. */
function isNewer(
  store: ProgressStore,
  id: string,
  theirs: StoredRecord<"draft">,
  ours: StoredRecord<"draft">,
): boolean {
  const track = id.startsWith(trackDraftId("")) ? parseTrack(theirs.text) : undefined;
  const isLater = theirs.updatedAt > ours.updatedAt;
  if (!track) return isLater;
  const isRevised = track.revision !== parseTrack(ours.text)?.revision;
  return ageOf(store, track) === "newer" && (isRevised || isLater);
}

function mergeDraft(
  store: ProgressStore,
  report: MergeReport,
  id: string,
  theirs: StoredRecord<"draft">,
): void {
  const ours = store.read("draft", id);
  const isTheirsNewer = !ours || isNewer(store, id, theirs, ours);
  const [winner, loser] = isTheirsNewer ? [theirs, ours] : [ours, theirs];
  const lost = [loser?.text, loser?.beforeReset].filter(
    (text): text is string =>
      text !== undefined && text !== winner.text && text !== winner.beforeReset,
  );
  if (loser && lost.length > 0) {
    // Also set aside, because some drafts have no page, and ten later versions would push it out.
    for (const text of lost) store.setAside(`draft:${id}:${loser.updatedAt}`, text);
    const [reason, at] = isTheirsNewer ? [BEFORE_IMPORT, store.now()] : [IMPORTED, loser.updatedAt];
    addVersions(
      store,
      id,
      lost.map((text) => ({ text, reason, at })),
    );
    report[isTheirsNewer ? "replacedDrafts" : "keptDrafts"].push(id);
  } else if (isTheirsNewer && theirs.text !== undefined && theirs.text !== ours?.text) {
    report.newDrafts.push(id);
  }
  if (isTheirsNewer) store.put("draft", id, theirs);
}

/** The id of the draft in which the exercise with this record is answered. */
const draftIdOf = (recordId: string): string =>
  recordId.startsWith(drillDraftId(""))
    ? recordId
    : recordId.replace(/[^/]*$/, (exercise) => exerciseDraftId(exercise));

function mergeExercise(
  store: ProgressStore,
  report: MergeReport,
  id: string,
  theirs: StoredRecord<"exercise">,
): void {
  const ours = store.read("exercise", id);
  const [newer, older] =
    ours && ours.updatedAt >= theirs.updatedAt ? [ours, theirs] : [theirs, ours];
  const pass = newer.pass ?? older?.pass;
  if (pass && !ours?.pass && !id.startsWith(drillDraftId(""))) report.newPasses.push(id);
  if (older?.pass && older.pass.source !== pass?.source) {
    const version = { text: older.pass.source, at: older.updatedAt };
    addVersions(store, draftIdOf(id), [{ ...version, reason: "Another answer that passed" }]);
  }
  store.put("exercise", id, {
    ...newer,
    pass: pass && { ...pass, at: Math.min(pass.at, older?.pass?.at ?? pass.at) },
    hintsUsed: Math.max(newer.hintsUsed ?? 0, older?.hintsUsed ?? 0) || undefined,
    sawSolution: newer.sawSolution ?? older?.sawSolution,
  });
}

function keepLater<K extends RecordKind>(
  store: ProgressStore,
  kind: K,
  id: string,
  theirs: StoredRecord<K>,
): void {
  if (theirs.updatedAt > (store.read(kind, id)?.updatedAt ?? -1)) store.put(kind, id, theirs);
}

/** For what counts the first time only. `added` gets the id if it is new here. */
function keepEarlier<K extends RecordKind>(
  store: ProgressStore,
  kind: K,
  id: string,
  theirs: StoredRecord<K>,
  added: string[],
): void {
  const ours = store.read(kind, id);
  if (!ours) added.push(id);
  if (!ours || theirs.updatedAt < ours.updatedAt) store.put(kind, id, theirs);
}

/** Passes, ticks and drills add up. Of two drafts the newer is used and the other kept, so no text is lost. */
export function mergeProgress(store: ProgressStore, file: ProgressFile): MergeReport {
  const report: MergeReport = {
    newPasses: [],
    newGoals: [],
    newDrills: [],
    newDrafts: [],
    keptDrafts: [],
    replacedDrafts: [],
    unreadable: [],
  };
  for (const { kind, id, record } of file.records) {
    const json = JSON.stringify(record ?? null);
    const draft = kind === "draft" && parseRecord(kind, json);
    const earlier = kind === "earlier" && parseRecord(kind, json);
    const exercise = kind === "exercise" && parseRecord(kind, json);
    const lesson = kind === "lesson" && parseRecord(kind, json);
    const goal = kind === "goal" && parseRecord(kind, json);
    const drill = kind === "drill" && parseRecord(kind, json);
    const placement = kind === "placement" && parseRecord(kind, json);
    if (draft) mergeDraft(store, report, id, draft);
    else if (earlier) addVersions(store, id, earlier.versions);
    else if (exercise) mergeExercise(store, report, id, exercise);
    else if (lesson) keepLater(store, "lesson", id, lesson);
    else if (placement) keepLater(store, "placement", id, placement);
    else if (goal) keepEarlier(store, "goal", id, goal, report.newGoals);
    else if (drill) keepEarlier(store, "drill", id, drill, report.newDrills);
    else {
      store.setAside(`${kind}:${id}`, json);
      report.unreadable.push(id);
    }
  }
  for (const { name, text } of file.setAside) store.setAside(name, text);
  return report;
}
