import {
  parseRecord,
  RECORD_KINDS,
  RECORD_VERSION,
  type RecordFields,
  type RecordKind,
  type StoredRecord,
} from "./records";

/** The part of `localStorage` that the store uses. Any of it may throw. */
export type KeyValueStorage = Pick<Storage, "getItem" | "setItem" | "key" | "length">;

export interface SetAside {
  name: string;
  text: string;
}

export interface ProgressStore {
  /** The same object until the record changes. */
  read<K extends RecordKind>(kind: K, id: string): StoredRecord<K> | undefined;
  ids(kind: RecordKind): string[];
  /** Changes the given fields of the record as it is now, which another tab may have written. */
  update<K extends RecordKind>(kind: K, id: string, fields: RecordFields<K>): void;
  /** Stores a whole record with its own time. */
  put<K extends RecordKind>(kind: K, id: string, record: StoredRecord<K>): void;
  /** Keeps text that would otherwise be lost, under a name that says where it came from. */
  setAside(name: string, text: string): void;
  /** All that was set aside, and any stored record that cannot be read. */
  listSetAside(): SetAside[];
  /** True while some work lives only in this tab, because storage is full or blocked. */
  hasUnsaved(): boolean;
  subscribe(listener: () => void): () => void;
  /** Call when something else, such as another tab, has written to the storage. */
  notify(): void;
  now(): number;
}

const KEY_PREFIX = "exactly-one:";
const SET_ASIDE_PREFIX = `${KEY_PREFIX}set-aside:`;

/** One key for each record, so that tabs working on different things never overwrite each other. */
export function createProgressStore(
  open: () => KeyValueStorage | undefined,
  now: () => number = Date.now,
): ProgressStore {
  const unsaved = new Map<string, string>();
  const parsed = new Map<string, { json: string; record: unknown }>();
  const listeners = new Set<() => void>();
  const keyOf = (kind: RecordKind, id: string): string => `${KEY_PREFIX}${kind}:${id}`;
  const notify = (): void => listeners.forEach((listener) => listener());

  function attempt<T>(use: (storage: KeyValueStorage) => T): T | undefined {
    try {
      const storage = open();
      return storage && use(storage);
    } catch {
      return undefined;
    }
  }

  const textAt = (key: string): string | undefined =>
    unsaved.get(key) ?? attempt((storage) => storage.getItem(key)) ?? undefined;

  function namesAfter(prefix: string): string[] {
    const stored = attempt((storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ""),
    );
    return [...new Set([...(stored ?? []), ...unsaved.keys()])]
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length))
      .sort();
  }

  /** Falls back to memory if the write, or whatever must come first, fails. */
  function write(key: string, text: string, first?: (storage: KeyValueStorage) => void): void {
    unsaved.set(key, text);
    attempt((storage) => {
      first?.(storage);
      storage.setItem(key, text);
      unsaved.delete(key);
    });
    notify();
  }

  function read<K extends RecordKind>(kind: K, id: string): StoredRecord<K> | undefined {
    const key = keyOf(kind, id);
    const json = textAt(key);
    if (json === undefined) return undefined;
    if (parsed.get(key)?.json !== json) parsed.set(key, { json, record: parseRecord(kind, json) });
    return parsed.get(key)?.record as StoredRecord<K> | undefined;
  }

  function put<K extends RecordKind>(kind: K, id: string, record: StoredRecord<K>): void {
    const key = keyOf(kind, id);
    write(key, JSON.stringify(record), (storage) => {
      // Damaged, or from a newer release. If it cannot be copied aside, it is not overwritten.
      const old = storage.getItem(key);
      if (old === null || parseRecord(kind, old)) return;
      storage.setItem(`${SET_ASIDE_PREFIX}${kind}:${id}:${now()}`, old);
    });
  }

  const ids = (kind: RecordKind): string[] => namesAfter(keyOf(kind, ""));

  return {
    read,
    put,
    ids,
    update(kind, id, fields) {
      const record = { ...read(kind, id), ...fields, version: RECORD_VERSION, updatedAt: now() };
      put(kind, id, record as StoredRecord<typeof kind>);
    },
    setAside(name, text) {
      let key = SET_ASIDE_PREFIX + name;
      while ((textAt(key) ?? text) !== text) key += "+";
      write(key, text);
    },
    listSetAside: () => [
      ...namesAfter(SET_ASIDE_PREFIX).map((name) => ({
        name,
        text: textAt(SET_ASIDE_PREFIX + name) ?? "",
      })),
      ...RECORD_KINDS.flatMap((kind) =>
        ids(kind)
          .filter((id) => !read(kind, id))
          .map((id) => ({ name: `${kind}:${id}`, text: textAt(keyOf(kind, id)) ?? "" })),
      ),
    ],
    hasUnsaved: () => unsaved.size > 0,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    notify,
    now,
  };
}
