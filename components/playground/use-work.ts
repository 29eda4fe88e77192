import type { Options } from "@/lib/compiler/options";
import { DEFAULT_VERSION, VERSION_IDS, type VersionId } from "@/lib/compiler/versions";
import { openDraft } from "@/lib/learner/progress/drafts";
import type { ProgressStore } from "@/lib/learner/progress/store";
import { readQueryOptions, writeQueryOptions } from "@/lib/learner/share/link-options";
import type { PlaygroundState } from "@/lib/learner/share/playground-link";
import { progress } from "../progress/store";
import { useDraft, type Draft } from "../progress/use-draft";

/** Code, its options and its version of TypeScript, which are edited and reset together. */
export interface Work extends Draft {
  options: Options;
  setOptions(options: Options): void;
  version: VersionId;
  setVersion: (version: VersionId) => void;
}

/** Links that differ only in `ts=` share their edits, but each opens on its own version. */
export const versionDraftId = (id: string, { version }: PlaygroundState): string =>
  `${id}/typescript/${version ?? DEFAULT_VERSION}`;

export function useWork(
  id: string,
  original: PlaygroundState,
  store: ProgressStore = progress,
): Work {
  const ids = { query: `${id}/options`, typescript: versionDraftId(id, original) };
  const firstVersion = original.version ?? DEFAULT_VERSION;
  const code = useDraft(id, original.source, store);
  const query = useDraft(ids.query, writeQueryOptions(original.options ?? {}), store);
  const typescript = useDraft(ids.typescript, firstVersion, store);
  const parts = [code, query, typescript];
  const canUndo = parts.some((part) => part.undoReset);

  /** Not `setText`, which would take the removal of an option for typing over it. */
  function set(partId: string, part: Draft, text: string): void {
    const asStored = (each: string): string | undefined =>
      each === part.original ? undefined : each;
    openDraft(store, partId).edit(asStored(text), asStored(part.text));
  }

  return {
    ...code,
    options: readQueryOptions(new URLSearchParams(query.text)).options,
    setOptions: (options) => set(ids.query, query, writeQueryOptions(options)),
    version: VERSION_IDS.find((each) => each === typescript.text) ?? firstVersion,
    setVersion: (version) => set(ids.typescript, typescript, version),
    versions: [...code.versions, ...query.versions],
    isEdited: parts.some((part) => part.isEdited),
    // Resetting an unedited part makes it forget an earlier reset, which Undo must not take back too.
    reset: () => parts.forEach((part) => (part.isEdited || part.undoReset) && part.reset()),
    undoReset: canUndo ? () => parts.forEach((part) => part.undoReset?.()) : undefined,
  };
}
