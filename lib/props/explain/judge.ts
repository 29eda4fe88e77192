import { combinations } from "../../support/lists";
import { allOf, code, describeClause } from "../messages";
import { tiedKeys } from "../model";
import { definedPartsOf } from "../read";
import { keysWith, type Group } from "./choices";
import { compare, FAULTS, type Cell, type Comparison, type Row } from "./compare";
import { NO_CHANGE, type PropsMend } from "./explanation";
import { judgeGroup, type BrokenRule } from "./judge-group";
import { notesOn } from "./notes";
import { openSlots } from "./shape";

/** `unclear` is any fault that is not, or not only, a broken rule between props. */
export type Judgement =
  { kind: "accepted" | "unclear" } | ({ kind: "broken"; notes: string[] } & BrokenRule);

const MAX_MENDS = 64;

function groupsOf(keys: string[], rows: Row[]): Group[] {
  const stateOf = (cell?: Cell): string => JSON.stringify([cell, cell?.typeText?.()]);
  return tiedKeys(keys, (key) => rows.map((row) => stateOf(row.get(key)))).map((tied) => ({
    keys: tied.keys,
    rows: rows.filter((_, index) => tied.rows.includes(index)),
  }));
}

export function isSatisfied({ keys, rows }: Group): boolean {
  return rows.some((row) => keysWith(keys, row, ...FAULTS).length === 0);
}

/** The compiler lets an unpadded union be mixed, but whether it does can turn on the other props. */
function mixesMembers({ keys, rows }: Group): boolean {
  return rows.every((row) => keysWith(keys, row, ...FAULTS, "tolerated").length > 0);
}

/** A value that no member takes is a mistake of its own, whatever else is broken. */
function hasUnusableValue({ shape, given, checker }: Comparison): boolean {
  return [...given].some(([key, { type }]) => {
    const slots = shape.typed.has(key) ? [] : openSlots(key, shape.overloads.flat());
    return (
      slots.length > 0 &&
      !definedPartsOf(type).every((part) =>
        slots.some((slot) => checker.isTypeAssignableTo(part, slot.type)),
      )
    );
  });
}

/** The passed props that some member forbids and none takes. */
function bannedKeys({ shape, given, checker }: Comparison): string[] {
  return [...given].flatMap(([key, { type }]) => {
    const slots = shape.overloads.flat().flatMap(({ slots }) => slots.get(key) ?? []);
    const isBanned = slots.every(
      (slot) => slot.need === "forbidden" && !checker.isTypeAssignableTo(type, slot.type),
    );
    return slots.length > 0 && isBanned ? [key] : [];
  });
}

function joinMends(mends: PropsMend[]): PropsMend {
  return {
    kind: "props",
    add: mends.flatMap(({ add }) => add),
    remove: mends.flatMap(({ remove }) => remove),
    set: mends.flatMap(({ set }) => set),
    retype: mends.flatMap(({ retype }) => retype),
  };
}

/** What holds whichever member is meant. The compiler's text buries it under one member's faults. */
function sharedRule(kind: "required" | "forbidden", props: string[], isFirst: boolean): BrokenRule {
  const [verb, cause] =
    kind === "required"
      ? (["add", "missing-prop"] as const)
      : (["remove", "forbidden-prop"] as const);
  const rule = describeClause({ kind, props }, { isExhaustive: true });
  const sentence = isFirst
    ? `${rule}: ${verb} ${props.length === 1 ? "it" : "them"}.`
    : `Also ${verb} ${allOf(props.map(code))}.`;
  return { cause, sentences: [sentence], mends: [{ ...NO_CHANGE, [verb]: props }] };
}

/** Finds every rule that the given props break, and says all that it takes to compile. */
export function judge(whole: Comparison): Judgement {
  const { keys, overloads } = whole.shape;
  if (isSatisfied({ keys, rows: compare(whole) })) return { kind: "accepted" };
  const banned = bannedKeys(whole);
  const comparison = {
    ...whole,
    given: new Map([...whole.given].filter(([key]) => !banned.includes(key))),
  };
  const groups = groupsOf(keys, compare(comparison));
  const unmet = groups.filter((group) => !isSatisfied(group));
  const isFragile = groups.some((group) => !unmet.includes(group) && mixesMembers(group));
  // Where there is no choice of members, the compiler names a missing prop well enough.
  const isPlain = overloads.flat().length === 1 && banned.length === 0;
  if (isPlain || isFragile || hasUnusableValue(comparison)) return { kind: "unclear" };

  const plain = unmet.filter(({ rows }) => rows.length === 1);
  const add = plain.flatMap(({ keys, rows }) => rows.flatMap((row) => keysWith(keys, row, "add")));
  const broken = unmet.flatMap((group) =>
    plain.includes(group) ? [] : (judgeGroup(group, comparison) ?? []),
  );
  if (broken.length + add.length < unmet.length) return { kind: "unclear" };
  if (banned.length > 0) broken.push(sharedRule("forbidden", banned, broken.length === 0));
  if (add.length > 0) broken.push(sharedRule("required", add, broken.length === 0));
  if (!broken[0]) return { kind: "unclear" };

  const mends = combinations(
    broken.map((each) => each.mends),
    MAX_MENDS,
  ).map(joinMends);
  const sentences = broken.flatMap((each) => each.sentences);
  return { kind: "broken", cause: broken[0].cause, sentences, notes: notesOn(mends, whole), mends };
}
