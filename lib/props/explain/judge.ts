import { combinations, groupBy, unique } from "../../support/lists";
import { tiedKeys, type Cause, type Note, type Reason } from "../model";
import { definedPartsOf, literalOf, literalsOf, partsOf } from "../read";
import { compare, FAULTS, openSlots, type Cell, type Comparison, type Row } from "./compare";
import { NO_CHANGE, type PropsFix } from "./explanation";
import { judgeGroup, keysWith, type Group, type JudgedRule } from "./judge-rule";

function notesOn(fixes: PropsFix[], { shape, given, checker }: Comparison): Note[] {
  const notes = shape.keys.flatMap((key): Note[] => {
    const prop = given.get(key);
    if (!prop) return [];
    const [{ source, type }, props] = [prop, [key]];
    const isRemoved = fixes.some(({ remove }) => remove.includes(key));
    const isAdded = definedPartsOf(type).length > 0 && fixes.some(({ add }) => add.includes(key));
    if (!isRemoved && !isAdded) return [];
    if (source && prop.isOptional)
      return [{ kind: isRemoved ? "may-come-from" : "may-be-missing", source, props }];
    if (isAdded) return [{ kind: isRemoved ? "may-be-set" : "may-be-undefined", props }];
    if (source) return [{ kind: "comes-from", source, props }];
    const value = shape.discriminants.has(key) ? undefined : literalOf(type, checker);
    return value === "false" || value === "undefined" ? [{ kind: "counts", value, props }] : [];
  });
  return groupBy(notes, (note) => JSON.stringify({ ...note, props: [] })).map((alike) => ({
    ...alike[0],
    props: alike.flatMap(({ props }) => props),
  }));
}

/** `unclear` is any fault that is not, or not only, a broken rule between props. */
export type Judgement =
  | { kind: "accepted" | "unclear" }
  | { kind: "broken"; cause: Cause; reason: Extract<Reason, { notes: Note[] }>; fixes: PropsFix[] };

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
    const slots = shape.typed.has(key) ? [] : openSlots(key, shape.members);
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
    const slots = shape.members.flatMap(({ slots }) => slots.get(key) ?? []);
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
function sharedRule(kind: "required" | "forbidden", props: string[], isExtra: boolean): JudgedRule {
  const rule = { kind, props, isExtra };
  return kind === "required"
    ? { cause: "missing-prop", rule, fixes: [{ ...NO_CHANGE, add: props }] }
    : { cause: "forbidden-prop", rule, fixes: [{ ...NO_CHANGE, remove: props }] };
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
  if (banned.length > 0) broken.push(sharedRule("forbidden", banned, broken.length > 0));
  if (add.length > 0) broken.push(sharedRule("required", add, broken.length > 0));
  if (!broken[0]) return { kind: "unclear" };

  const fixes = combinations(
    broken.map((each) => each.fixes),
    MAX_FIXES,
  ).map(joinFixes);
  const [rules, notes] = [broken.map(({ rule }) => rule), notesOn(fixes, whole)];
  return {
    kind: "broken",
    cause: broken[0].cause,
    reason: { kind: "broken-rules", rules, notes },
    fixes,
  };
}

/** The compiler's own limit, when it matches a discriminant's values to members one by one. */
export const MAX_TRIED_VALUES = 25;
const MAX_LISTED = 6;

/** Whether some member takes one of the values that this discriminant may have, but not all of them. */
function isOpen(key: string, { shape, given, checker }: Comparison): boolean {
  const prop = given.get(key);
  if (!prop?.type.isUnion()) return false;
  const { types } = prop.type;
  return shape.members.some(({ slots }) => {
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
  const rules = broken.flatMap(({ reason }) => reason.rules);
  if (unique(rules.map((rule) => JSON.stringify(rule))).length > MAX_LISTED)
    return { kind: "unclear" };
  const notes = broken.flatMap(({ reason }) => reason.notes);
  return {
    kind: "broken",
    cause: broken.length > 0 ? "open-tag" : "union-to-overloads",
    reason: { kind: "run-time-value", key, values, rules, notes },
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
