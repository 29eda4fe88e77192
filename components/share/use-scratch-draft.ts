import { useState } from "react";
import type { Draft } from "../progress/use-draft";

/** A draft that is never stored, for someone else's code. */
export function useScratchDraft(original: string): Draft {
  const [{ text, beforeReset }, set] = useState<{ text: string; beforeReset?: string }>({
    text: original,
  });
  return {
    text,
    isEdited: text !== original,
    setText: (next) => set({ text: next }),
    reset: () => set({ text: original, beforeReset: text }),
    undoReset: beforeReset === undefined ? undefined : () => set({ text: beforeReset }),
  };
}
