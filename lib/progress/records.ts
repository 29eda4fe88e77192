// Every page reads these, so they are checked by hand: a schema library would add 20 KB to each.

/** The version of every stored record. Changing a shape needs a new one, a migration and a fixture. */
export const RECORD_VERSION = 1;

/** Times are milliseconds since 1970. */
interface FieldsByKind {
  /** What an editor holds. With no `text`, that is its original code. */
  draft: { text?: string; beforeReset?: string };
  exercise: {
    /** The latest answer that passed, and when one first did. Later edits do not take it away. */
    pass?: { at: number; source: string };
    hintsUsed?: number;
    sawSolution?: boolean;
  };
  /** Its `updatedAt` is the last visit. */
  lesson: Record<never, never>;
}

export type RecordKind = keyof FieldsByKind;
export type RecordFields<K extends RecordKind> = FieldsByKind[K];
export type StoredRecord<K extends RecordKind> = RecordFields<K> & {
  version: typeof RECORD_VERSION;
  updatedAt: number;
};

type Test = (value: unknown) => boolean;
const isText: Test = (value) => typeof value === "string";
const fieldsOf = (value: unknown): Record<string, unknown> =>
  Object(value) as Record<string, unknown>;

const FIELD_TESTS: { [K in RecordKind]: Record<keyof RecordFields<K>, Test> } = {
  draft: { text: isText, beforeReset: isText },
  exercise: {
    pass: (value) => Number.isFinite(fieldsOf(value).at) && isText(fieldsOf(value).source),
    hintsUsed: Number.isFinite,
    sawSolution: (value) => typeof value === "boolean",
  },
  lesson: {},
};

export const RECORD_KINDS = Object.keys(FIELD_TESTS) as RecordKind[];

export function parseRecord<K extends RecordKind>(
  kind: K,
  json: string,
): StoredRecord<K> | undefined {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return undefined;
  }
  const record = fieldsOf(data);
  const isSound =
    record.version === RECORD_VERSION &&
    Number.isFinite(record.updatedAt) &&
    Object.entries<Test>(FIELD_TESTS[kind]).every(
      ([name, test]) => record[name] === undefined || test(record[name]),
    );
  return isSound ? (data as StoredRecord<K>) : undefined;
}

export const exerciseDraftId = (id: string): string => `exercise/${id}`;
