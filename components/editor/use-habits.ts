import { lazy, useEffect, useRef, useState, type KeyboardEvent } from "react";
import type { Editor } from "@/engine/editor";
import type { Snippet } from "@/lib/compiler/snippet";
import { withHabits } from "./with-habits";

export const ImportButton = lazy(async () => ({
  default: (await import("./habits").catch(() => undefined))?.ImportButton ?? (() => null),
}));

interface Settings {
  editor: Editor | undefined;
  snippet: Snippet;
  onChange(text: string): void;
  onQuickFix?: (line: number) => void;
  /** Whether to load them now, ahead of their first use. */
  isWanted: boolean;
}

/** Loads what the editor's start left out, and gives the handler of the keys that the page answers. */
export function useHabits({
  editor,
  snippet,
  onChange,
  onQuickFix,
  isWanted,
}: Settings): (event: KeyboardEvent) => void {
  const [original] = useState(snippet.source);
  const draft = useRef({ text: original, setText: onChange });
  useEffect(() => {
    draft.current = { text: snippet.source, setText: onChange };
  });
  useEffect(() => {
    if (!isWanted) return;
    withHabits(() => editor?.loadExtras?.().catch(() => undefined));
  }, [editor, isWanted]);

  return (event) => {
    const { key, code, altKey, shiftKey } = event;
    // AltGr counts as Ctrl and Alt, and types letters.
    const command = (event.ctrlKey || event.metaKey) && !altKey && key.toLowerCase();
    const latest = (): typeof draft.current => draft.current;
    if (command === "s") withHabits(({ save }) => save(latest, original));
    else if (command === "." && editor)
      withHabits((habits) => habits.importAtCaret(editor, snippet, onQuickFix));
    else if (altKey && shiftKey && code === "KeyF") withHabits(({ format }) => format(latest));
    else return;
    event.preventDefault();
  };
}
