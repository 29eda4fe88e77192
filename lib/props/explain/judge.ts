import { combinations, unique } from "../../support/lists";
import { allOf, anyOf, code, describeClause, valueText } from "../messages";
import { tiedKeys } from "../model";
import { definedPartsOf, literalOf, literalsOf, partsOf } from "../read";
import { compare, FAULTS, openSlots, type Cell, type Comparison, type Row } from "./compare";
import { NO_CHANGE, type PropsFix } from "./explanation";
import type { GivenProp } from "./given-props";
import { judgeGroup, keysWith, type BrokenRule, type Group } from "./judge-rule";

/** The same remark about one prop and about several. */
type Remark = [one: string, many: string];

function remarkOn(
  { source, isOptional }: GivenProp,
  isAdded: boolean,
  isRemoved: boolean,
  literal: string | undefined,
): Remark | undefined {
  const same = (text: string): Remark => [text, text];
  if (source && isOptional) {
    if (!isRemoved) return same(`may be missing from ${source}`);
    return [
      `may come from ${source}`,
      isAdded ? `may or may not be in ${source}` : `may come from ${source}`,
    ];
  }
  if (isAdded) return same("may be `undefined` here");
  if (source) return [`comes from ${source}`, `come from ${source}`];
  if (literal !== "false" && literal !== "undefined") return undefined;
  return [`counts even when it is ${code(literal)}`, `count even when they are ${code(literal)}`];
}

/** Sentences about props that the reader cannot see in the call, or would not think of as passed. */
function notesOn(fixes: PropsFix[], { shape, given, checker }: Comparison): string[] {
  const remarks = new Map<string, { remark: Remark; keys: string[] }>();
  for (const key of shape.keys) {
    const prop = given.get(key);
    if (!prop) continue;
    const isRemoved = fixes.some(({ remove }) => remove.includes(key));
    const isAdded =
      definedPartsOf(prop.type).length > 0 && fixes.some(({ add }) => add.includes(key));
    const literal = shape.discriminants.has(key) ? undefined : literalOf(prop.type, checker);
    const remark = isRemoved || isAdded ? remarkOn(prop, isAdded, isRemoved, literal) : undefined;
    if (remark)
      remarks.set(remark[1], { remark, keys: [...(remarks.get(remark[1])?.keys ?? []), key] });
  }
  return [...remarks.values()].map(
    ({ remark: [one, many], keys }) =>
      `${allOf(keys.map(code))} ${keys.length === 1 ? one : many}.`,
  );
}

/** `unclear` is any fault that is not, or not only, a broken rule between props. */
export type Judgement =
  { kind: "accepted" | "unclear" } | ({ kind: "broken"; notes: string[] } & BrokenRule);

const MAX_FIXES = 64;

function groupsOf(keys: string[], rows: Row[]): Group[] {
  const stateOf = (cell?: Cell): string => JSON.stringify([cell, cell?.propTypeText?.()]);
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

function joinFixes(fixes: PropsFix[]): PropsFix {
  return {
    kind: "props",
    add: fixes.flatMap(({ add }) => add),
    remove: fixes.flatMap(({ remove }) => remove),
    set: fixes.flatMap(({ set }) => set),
    retype: fixes.flatMap(({ retype }) => retype),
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
  return { cause, sentences: [sentence], fixes: [{ ...NO_CHANGE, [verb]: props }] };
}

/** Finds every rule that the given props break, and says all that it takes to compile. */
function judge(whole: Comparison): Judgement {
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

  const fixes = combinations(
    broken.map((each) => each.fixes),
    MAX_FIXES,
  ).map(joinFixes);
  const sentences = broken.flatMap((each) => each.sentences);
  return { kind: "broken", cause: broken[0].cause, sentences, notes: notesOn(fixes, whole), fixes };
}

/** The compiler's own limit, when it matches a discriminant's values to members one by one. */
export const MAX_TRIED_VALUES = 25;
const MAX_LISTED = 6;

/** Whether some member takes one of the values that this discriminant may have, but not all of them. */
function isOpen(key: string, { shape, given, checker }: Comparison): boolean {
  const prop = given.get(key);
  if (!prop?.type.isUnion()) return false;
  const { types } = prop.type;
  return shape.overloads.flat().some(({ slots }) => {
    const slot = slots.get(key);
    const taken = slot ? types.filter((type) => checker.isTypeAssignableTo(type, slot.type)) : [];
    return taken.length > 0 && taken.length < types.length;
  });
}

/** Like `judge`, but a discriminant that is chosen at run time is judged once for each value. */
export function judgeEachValue(comparison: Comparison): Judgement {
  const { shape, given, checker } = comparison;
  const [key, ...others] = [...shape.discriminants].filter((discriminant) =>
    isOpen(discriminant, comparison),
  );
  const prop = key === undefined ? undefined : given.get(key);
  if (key === undefined || !prop) return judge(comparison);
  const types = partsOf(prop.type);
  const values = literalsOf(types, checker);
  if (!values || values.length > MAX_TRIED_VALUES || others.length > 0 || prop.isOptional)
    return { kind: "unclear" };

  const outcomes = types.map((type) =>
    judge({ ...comparison, given: new Map(given).set(key, { ...prop, type }) }),
  );
  if (outcomes.some(({ kind }) => kind === "unclear")) return { kind: "unclear" };
  const [first] = outcomes;
  const isAlike = unique(outcomes.map((outcome) => JSON.stringify(outcome))).length === 1;
  // A union takes a discriminant whose every value suits it. One overload must take them all.
  if (first && isAlike && shape.overloads.length === 1) return first;

  const broken = outcomes.filter((outcome) => outcome.kind === "broken");
  const why = broken.length > 0 ? "" : ", and no one overload takes each of them";
  const rules = unique(broken.flatMap(({ sentences }) => sentences));
  const isLong = values.length > MAX_LISTED;
  if (isLong && rules.length > MAX_LISTED) return { kind: "unclear" };
  const which = isLong ? `any of ${values.length} values` : anyOf(values.map(valueText));
  return {
    kind: "broken",
    cause: broken.length > 0 ? "open-tag" : "union-to-overloads",
    sentences: [`${code(key)} may be ${which} here${why}: check which first.`, ...rules],
    notes: unique(broken.flatMap(({ notes }) => notes)),
    fixes: values.flatMap((value, index) => {
      const outcome = outcomes[index];
      const fixes = outcome?.kind === "broken" ? outcome.fixes : [NO_CHANGE];
      return fixes.map((fix) => {
        const isSettled =
          fix.remove.includes(key) || fix.set.some((setting) => setting.key === key);
        return isSettled ? fix : { ...fix, set: [{ key, value }, ...fix.set] };
      });
    }),
  };
}
