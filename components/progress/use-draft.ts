import { progress, useRecord } from "./store";

export interface Draft {
  text: string;
  isEdited: boolean;
  setText(text: string): void;
  reset(): void;
  /** Offered from a reset until the next edit, even after a reload. */
  undoReset?: () => void;
}

/** An editor's text, saved on every change and kept in step with other tabs. */
export function useDraft(id: string, original: string): Draft {
  const record = useRecord("draft", id);
  const text = record?.text ?? original;
  const beforeReset = record?.beforeReset;
  const setText = (next: string): void =>
    progress.update("draft", id, {
      text: next === original ? undefined : next,
      beforeReset: undefined,
    });
  return {
    text,
    isEdited: text !== original,
    setText,
    reset: () => progress.update("draft", id, { text: undefined, beforeReset: text }),
    undoReset: beforeReset === undefined ? undefined : () => setText(beforeReset),
  };
}
