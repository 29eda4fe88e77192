import * as z from "zod/mini";

/** The version of every stored record. Changing a shape needs a new one, a migration and a fixture. */
export const RECORD_VERSION = 1;

/** Times are milliseconds since 1970. */
const stamp = { version: z.literal(RECORD_VERSION), updatedAt: z.number() };

export const RECORD_SCHEMAS = {
  /** What an editor holds. With no `text`, that is its original code. */
  draft: z.object({ ...stamp, text: z.optional(z.string()), beforeReset: z.optional(z.string()) }),
  exercise: z.object({
    ...stamp,
    /** The latest answer that passed, and when one first did. Later edits do not take it away. */
    pass: z.optional(z.object({ at: z.number(), source: z.string() })),
    hintsUsed: z.optional(z.number()),
    sawSolution: z.optional(z.boolean()),
  }),
  /** `updatedAt` is the last visit. */
  lesson: z.object(stamp),
};

export type RecordKind = keyof typeof RECORD_SCHEMAS;
export const RECORD_KINDS = Object.keys(RECORD_SCHEMAS) as RecordKind[];
export type StoredRecord<K extends RecordKind> = z.infer<(typeof RECORD_SCHEMAS)[K]>;
export type RecordFields<K extends RecordKind> = Omit<StoredRecord<K>, "version" | "updatedAt">;

export function parseRecord<K extends RecordKind>(
  kind: K,
  json: string,
): StoredRecord<K> | undefined {
  try {
    return z.parse(RECORD_SCHEMAS[kind], JSON.parse(json)) as StoredRecord<K>;
  } catch {
    return undefined;
  }
}

export const exerciseDraftId = (id: string): string => `exercise/${id}`;
