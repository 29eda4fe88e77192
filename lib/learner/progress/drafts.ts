// Every write to a draft goes through here, so that nothing replaces work without keeping it.
import type { EarlierVersion } from "./records";
import type { ProgressStore } from "./store";

export const MAX_VERSIONS = 10;

export const RESTORED = "Before you restored another version";
export const TYPED_OVER = "Before you deleted or pasted over it";

/**
 * What a text amounts to. Two texts with the same content are one version. Undefined for a text
 * that holds no work, such as an untouched example, which must not push real work off the list.
 */
export type ContentOf = (text: string) => string | undefined;

/** A text of `undefined` stands for the original, which is not stored. */
export interface StoredDraft {
  /** A small change to `shown`. If the stored text is another, from another tab, it is kept. */
  edit(text: string | undefined, shown: string | undefined): void;
  /** Keeps the stored text first. `reason` names it in the list, as in "Before the import". */
  replace(text: string | undefined, reason: string): void;
  reset(): void;
  restore(text: string | undefined): void;
  /** Keeps a text that is not the stored one. */
  keep(text: string | undefined, reason: string): void;
}

/** Newest first. */
export function listVersions(store: ProgressStore, id: string): EarlierVersion[] {
  const versions = store.read("earlier", id)?.versions ?? [];
  // The first release kept one text, in the draft's own record.
  const { beforeReset: text, updatedAt: at = 0 } = store.read("draft", id) ?? {};
  return !text?.trim() || versions.some((version) => version.text === text)
    ? versions
    : [{ text, at, reason: "Before it was replaced" }, ...versions];
}

export function openDraft(
  store: ProgressStore,
  id: string,
  contentOf: ContentOf = (text) => text.trim() || undefined,
): StoredDraft {
  const content = (text?: string): string | undefined =>
    text === undefined ? undefined : contentOf(text);
  const stored = (): string | undefined => store.read("draft", id)?.text;

  function keep(text: string | undefined, reason: string, next?: string): void {
    const kept = content(text);
    if (text === undefined || kept === undefined || kept === content(next)) return;
    let others = listVersions(store, id).filter((other) => content(other.text) !== kept);
    // A version that is being restored gives up its place first.
    if (others.length >= MAX_VERSIONS && next !== undefined)
      others = others.filter((other) => content(other.text) !== content(next));
    const versions = [{ text, reason, at: store.now() }, ...others].slice(0, MAX_VERSIONS);
    store.update("earlier", id, { versions });
  }

  function write(text: string | undefined, beforeReset?: string): void {
    const versions = listVersions(store, id);
    if (versions.length > (store.read("earlier", id)?.versions.length ?? 0))
      store.update("earlier", id, { versions: versions.slice(0, MAX_VERSIONS) });
    store.update("draft", id, { text, beforeReset });
  }

  function replace(text: string | undefined, reason: string): void {
    keep(stored(), reason, text);
    write(text);
  }

  return {
    keep,
    replace,
    edit(text, shown) {
      if (stored() === shown || content(stored()) === content(shown)) write(text);
      else replace(text, "Before an edit in an older tab or page");
    },
    reset() {
      const text = stored();
      keep(text, "Before Reset");
      write(undefined, text);
    },
    restore: (text) => replace(text, RESTORED),
  };
}

/** Whether one edit took away much of the text, as selecting it all and pasting does. Formatting does not. */
export function removesMuch(before: string, after: string): boolean {
  const [old = "", next = ""] = [before, after].map((text) => text.replace(/[\s"';,()|]+/g, ""));
  const shorter = Math.min(old.length, next.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === next[start]) start += 1;
  while (start + end < shorter && old.at(-1 - end) === next.at(-1 - end)) end += 1;
  return old.length - start - end >= Math.max(10, Math.min(200, old.length / 3));
}
