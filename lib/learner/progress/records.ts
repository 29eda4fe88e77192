import {
  hasFields,
  isBoolean,
  isText,
  optional,
  parseShape,
  type Test,
} from "../../support/files/shape";

/** The version of every stored record. Changing a shape needs a new one, a migration and a fixture. */
export const RECORD_VERSION = 1;

/** A text that a draft once had. `at` is when it was replaced, and `reason` says by what. */
export interface EarlierVersion {
  text: string;
  reason: string;
  at: number;
}

/** Times are milliseconds since 1970. */
interface FieldsByKind {
  /** What an editor holds. With no `text`, that is its original code. Write it with `openDraft`. */
  draft: { text?: string; beforeReset?: string };
  /** The replaced texts of the draft with the same id, newest first. */
  earlier: { versions: EarlierVersion[] };
  exercise: {
    /** The latest answer that passed, and when one first did. Later edits do not take it away. */
    pass?: { at: number; source: string };
    hintsUsed?: number;
    sawSolution?: boolean;
  };
  /** Its `updatedAt` is the last visit. */
  lesson: Record<never, never>;
  /** The tick of a `<Try>`. Its `updatedAt` is when the goal was first met. */
  goal: Record<never, never>;
  /** The first answer to a drill, given at `updatedAt`. Its id is the drill's address. */
  drill: {
    isRight: boolean;
    /** When its skill next comes up for review, kept here so that pages need no scheduler. */
    dueAt: number;
    /** What was chosen, in a drill that is not answered in code. */
    picks?: string;
  };
  /** What was chosen in "Where should I start?", one entry for each question so far. */
  placement: { answers: string[] };
}

export type RecordKind = keyof FieldsByKind;
export type RecordFields<K extends RecordKind> = FieldsByKind[K];
export type StoredRecord<K extends RecordKind> = RecordFields<K> & {
  version: typeof RECORD_VERSION;
  updatedAt: number;
};

const isVersion = hasFields({ text: isText, reason: isText, at: Number.isFinite });

const FIELD_TESTS: { [K in RecordKind]: Record<keyof RecordFields<K>, Test> } = {
  draft: { text: optional(isText), beforeReset: optional(isText) },
  earlier: { versions: (versions) => Array.isArray(versions) && versions.every(isVersion) },
  exercise: {
    pass: optional(hasFields({ at: Number.isFinite, source: isText })),
    hintsUsed: optional(Number.isFinite),
    sawSolution: optional(isBoolean),
  },
  lesson: {},
  goal: {},
  drill: { isRight: isBoolean, dueAt: Number.isFinite, picks: optional(isText) },
  placement: { answers: (answers) => Array.isArray(answers) && answers.every(isText) },
};

export const RECORD_KINDS = Object.keys(FIELD_TESTS) as RecordKind[];

export function parseRecord<K extends RecordKind>(
  kind: K,
  json: string,
): StoredRecord<K> | undefined {
  const stamp = {
    version: (version: unknown) => version === RECORD_VERSION,
    updatedAt: Number.isFinite,
  };
  return parseShape(json, hasFields({ ...stamp, ...FIELD_TESTS[kind] }));
}

export const exerciseDraftId = (id: string): string => `exercise/${id}`;
export const drillDraftId = (address: string): string => `drill/${address}`;
