import { useLayoutEffect, useRef, useSyncExternalStore } from "react";
import { listVersions, openDraft, removesMuch, TYPED_OVER } from "@/lib/learner/progress/drafts";
import type { ProgressStore } from "@/lib/learner/progress/store";
import { progress } from "./store";

/** An entry in the "Earlier versions" list. */
export interface Version {
  text: string;
  reason: string;
  at?: number;
  /** Absent for the version that is in use. */
  restore?: () => void;
}

export interface Draft {
  text: string;
  original: string;
  isEdited: boolean;
  /** For typing. */
  setText(text: string): void;
  /** For any other change. The old text becomes an earlier version, under this reason. */
  replace(text: string, reason: string): void;
  reset(): void;
  /** Offered from a reset until the next edit, even after a reload. */
  undoReset?: () => void;
  versions: Version[];
}

/** A draft's earlier versions. `restorerOf` gives nothing for the one that is in use. */
export function useVersions(
  id: string,
  restorerOf: (text: string) => Version["restore"],
  store: ProgressStore = progress,
): Version[] {
  const isStored = useSyncExternalStore(
    store.subscribe,
    () => store.read("earlier", id) ?? store.read("draft", id)?.beforeReset,
    () => undefined,
  );
  const versions = isStored === undefined ? [] : listVersions(store, id);
  return versions.map((version) => ({ ...version, restore: restorerOf(version.text) }));
}

/** An editor's text, saved on every change and kept in step with other tabs. */
export function useDraft(id: string, original: string, store: ProgressStore = progress): Draft {
  const record = useSyncExternalStore(
    store.subscribe,
    () => store.read("draft", id),
    () => undefined,
  );
  const text = record?.text ?? original;
  const beforeReset = record?.beforeReset;
  const stored = openDraft(store, id);
  const asStored = (next: string): string | undefined => (next === original ? undefined : next);

  // An editor may report two edits before React renders the first.
  const shown = useRef(text);
  useLayoutEffect(() => {
    shown.current = text;
  });
  const restorerOf = (earlier: string): Version["restore"] =>
    earlier === text ? undefined : () => stored.restore(asStored(earlier));

  return {
    text,
    original,
    isEdited: text !== original,
    setText(next) {
      if (removesMuch(shown.current, next)) stored.replace(asStored(next), TYPED_OVER);
      else stored.edit(asStored(next), asStored(shown.current));
      shown.current = next;
    },
    replace: (next, reason) => stored.replace(asStored(next), reason),
    reset: stored.reset,
    undoReset: beforeReset === undefined ? undefined : restorerOf(beforeReset),
    versions: useVersions(id, restorerOf, store),
  };
}
