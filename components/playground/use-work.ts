import type { Options } from "@/lib/compiler/options";
import { openDraft } from "@/lib/learner/progress/drafts";
import { readQueryOptions, writeQueryOptions } from "@/lib/learner/share/link-options";
import type { PlaygroundState } from "@/lib/learner/share/playground-link";
import { progress } from "../progress/store";
import { useDraft, type Draft } from "../progress/use-draft";

/** Code and its options, which are edited and reset together. */
export interface Work extends Draft {
  options: Options;
  setOptions(options: Options): void;
}

export function useWork(id: string, original: PlaygroundState): Work {
  const code = useDraft(id, original.source);
  const query = useDraft(`${id}/options`, writeQueryOptions(original.options ?? {}));
  const parts = [code, query];
  const canUndo = parts.some((part) => part.undoReset);
  return {
    ...code,
    options: readQueryOptions(new URLSearchParams(query.text)).options,
    setOptions(options) {
      // Not `setText`, which would take the removal of an option for typing over it.
      const asStored = (text: string): string | undefined =>
        text === query.original ? undefined : text;
      openDraft(progress, `${id}/options`).edit(
        asStored(writeQueryOptions(options)),
        asStored(query.text),
      );
    },
    versions: [...code.versions, ...query.versions],
    isEdited: parts.some((part) => part.isEdited),
    reset: () => parts.forEach((part) => part.isEdited && part.reset()),
    undoReset: canUndo ? () => parts.forEach((part) => part.undoReset?.()) : undefined,
  };
}
