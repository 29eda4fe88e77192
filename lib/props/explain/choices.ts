import { combinations } from "../../support/lists";
import type { Row, Verdict } from "./compare";
import type { PropsMend, Setting } from "./explanation";

/** Keys that one rule ties together, with each distinct thing that members say about them. */
export interface Group {
  keys: string[];
  rows: Row[];
}

/** One way to satisfy a group: a member to aim at, and the edits that reach it. */
export interface Choice {
  row: Row;
  mend: PropsMend;
  /** The given keys that this member has no place for, or not with their value. */
  clashes: string[];
}

/** A tag can have hundreds of values, and a sentence cannot list them. */
export const MAX_CHOICES = 12;

const CLASHES: Verdict[] = ["remove", "tolerated", "stray", "set", "retype"];

export function keysWith(keys: string[], row: Row, ...verdicts: Verdict[]): string[] {
  return keys.filter((key) => verdicts.some((verdict) => row.get(key)?.verdict === verdict));
}

function choicesIn(keys: string[], row: Row): Choice[] {
  const wanted = keysWith(keys, row, "add", "set");
  const settingsOf = (key: string): Setting[] =>
    row.get(key)?.values.map((value) => ({ key, value })) ?? [];
  const add = wanted.filter((key) => settingsOf(key).length === 0);
  const remove = keysWith(keys, row, "remove", "tolerated");
  const clashes = keysWith(keys, row, ...CLASHES);
  const retype = keysWith(keys, row, "retype").map((key) => ({
    key,
    type: row.get(key)?.typeText?.() ?? "",
  }));
  const settings = wanted.map(settingsOf).filter((list) => list.length > 0);
  return combinations(settings, MAX_CHOICES + 1).map((set) => ({
    row,
    clashes,
    mend: { kind: "props", add, remove, set, retype },
  }));
}

/** The items whose list holds no other item's list and more. */
function smallest<T>(items: T[], listOf: (item: T) => string[]): T[] {
  const lists = items.map(listOf);
  const isBeaten = (list: string[]): boolean =>
    lists.some(
      (other) => other.length < list.length && other.every((entry) => list.includes(entry)),
    );
  return items.filter((item) => !isBeaten(listOf(item)));
}

/**
 * The choices that give up the least of what the reader wrote, and then add the least. There are
 * none if a value of the wrong type is as likely a cause as a broken rule.
 */
export function bestChoices({ keys, rows }: Group): Choice[] {
  const nearest = smallest(rows, (row) => keysWith(keys, row, ...CLASHES));
  if (nearest.some((row) => keysWith(keys, row, "wrong").length > 0)) return [];
  const editsOf = ({ clashes, mend }: Choice): string[] => [
    ...clashes.map((key) => `-${key}`),
    ...mend.add.map((key) => `+${key}`),
    ...mend.set.map(({ key, value }) => `=${key} ${value}`),
    ...mend.retype.map(({ key, type }) => `:${key} ${type}`),
  ];
  const choices = nearest.flatMap((row) => choicesIn(keys, row));
  const distinct = new Map(choices.map((choice) => [JSON.stringify(editsOf(choice)), choice]));
  const position = ({ mend }: Choice): number =>
    keys.indexOf(mend.set[0]?.key ?? mend.add[0] ?? "");
  return smallest([...distinct.values()], editsOf).sort((a, b) => position(a) - position(b));
}
