// The builder's work between visits. It is stored as a link's fragment, which has a version.
import { openDraft } from "@/lib/learner/progress/drafts";
import { readFragment, writeFragment, type BuilderState } from "@/lib/learner/share/builder-link";
import { BLANK, EXAMPLES } from "@/lib/props/form";
import { plural } from "@/lib/support/text/plural";
import { progress } from "../progress/store";
import type { Description } from "../progress/versions-dialog";

export const DRAFT_ID = "builder";

/** Reading a link puts its keys in one order, so equal specs give equal text. */
const specIn = (fragment: string): string | undefined =>
  JSON.stringify(readFragment(fragment).state?.spec);

const READY_SPECS = [BLANK, ...EXAMPLES].map((spec) =>
  specIn(writeFragment({ spec, output: "never-padding" })),
);

export const isSameSpec = (fragment: string, state: BuilderState): boolean =>
  specIn(fragment) === specIn(writeFragment(state));

const stored = openDraft(progress, DRAFT_ID, (fragment) => {
  const spec = specIn(fragment);
  return READY_SPECS.includes(spec) ? undefined : spec;
});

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

/** Either a small change to what was `shown`, or a replacement with its `reason`. */
type Save = { shown: BuilderState; reason?: never } | { reason: string; shown?: never };

export function saveDraft(state: BuilderState, { shown, reason }: Save): void {
  const old = storedText();
  // Damaged, or from a later release.
  if (old !== undefined && !readDraft()) progress.setAside("builder draft", old);
  const text = writeFragment(state);
  ownFragments.add(text);
  if (shown) stored.edit(text, writeFragment(shown));
  else stored.replace(text, reason);
}

/** Keeps changes to a link, which are in no draft. */
export function keepVersion(state: BuilderState, reason: string): void {
  stored.keep(writeFragment(state), reason);
}

/** The draft, if it holds work that saving this link in its place would lose. */
export function draftAtRisk(linked: BuilderState | undefined): BuilderState | undefined {
  const text = storedText() ?? "";
  const isSafe = READY_SPECS.includes(specIn(text)) || (linked && isSameSpec(text, linked));
  const draft = readDraft();
  return isSafe ? undefined : draft;
}

export function describeVersion(fragment: string): Description {
  const spec = readFragment(fragment).state?.spec;
  if (!spec) return { name: "A type that cannot be read", size: "Its link", preview: fragment };
  const { name, props, rules } = spec;
  const names = props.map((prop) => prop.name).filter(Boolean);
  return {
    name: `${name.trim() || "Unnamed"}: ${names.join(", ")}`,
    size: `${plural(props.length, "prop")}, ${plural(rules.length, "rule")}`,
    preview: props.map((prop) => `${prop.name}: ${prop.type}`).join("\n"),
  };
}
