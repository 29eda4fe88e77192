// The builder's work between visits. It is stored as a link's fragment, which has a version.
import { readFragment, writeFragment, type BuilderState } from "@/lib/learner/share/builder-link";
import { BLANK, EXAMPLES } from "@/lib/props/form";
import { progress } from "../progress/store";

const DRAFT_ID = "builder";

/** Every fragment that has been the draft since the page loaded. */
const ownFragments = new Set<string>();

export const isOwn = (fragment: string): boolean => ownFragments.has(fragment);

const storedText = (): string | undefined => progress.read("draft", DRAFT_ID)?.text;

export function readDraft(): BuilderState | undefined {
  const text = storedText();
  const state = text === undefined ? undefined : readFragment(text).state;
  if (state) ownFragments.add(writeFragment(state));
  return state;
}

export function saveDraft(state: BuilderState): void {
  const old = storedText();
  // Damaged, or from a later release.
  if (old !== undefined && !readDraft()) progress.setAside("builder draft", old);
  const text = writeFragment(state);
  ownFragments.add(text);
  progress.update("draft", DRAFT_ID, { text });
}

/** The draft, if it holds work that saving this link in its place would lose. */
export function draftAtRisk(linked: BuilderState | undefined): BuilderState | undefined {
  const draft = readDraft();
  const replaceable = [linked?.spec, BLANK, ...EXAMPLES].map((spec) => JSON.stringify(spec));
  return draft && !replaceable.includes(JSON.stringify(draft.spec)) ? draft : undefined;
}
