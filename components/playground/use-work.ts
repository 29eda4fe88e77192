import type { Options } from "@/lib/compiler/options";
import { readQueryOptions, writeQueryOptions } from "@/lib/learner/share/link-options";
import type { PlaygroundState } from "@/lib/learner/share/playground-link";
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
    setOptions: (options) => query.setText(writeQueryOptions(options)),
    versions: [...code.versions, ...query.versions],
    isEdited: parts.some((part) => part.isEdited),
    reset: () => parts.forEach((part) => part.isEdited && part.reset()),
    undoReset: canUndo ? () => parts.forEach((part) => part.undoReset?.()) : undefined,
  };
}
