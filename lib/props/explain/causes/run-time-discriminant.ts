import ts from "typescript";
import { combinations, countCombinations, unique } from "../../../support/lists";
import type { Reason } from "../../model";
import { definedPartsOf, literalOf, literalsOf, partsOf } from "../../read";
import { compare, MAX_MEMBERS, openSlots, type Row } from "../compare";
import { rewritten, type Fix } from "../explanation";
import { isReference } from "../expressions";
import { isSatisfied, MAX_TRIED_VALUES } from "../judge";
import { keysWith } from "../judge-rule";
import { hasChoice, wholeOf, type Diagnosis } from "../mismatch";
import { settle } from "./maybe-undefined";

/** Every value of the discriminants suits some member, but there are more than the compiler tries. */
export const tooManyValues: Diagnosis = (mismatch) => {
  const { given, shape, checker } = mismatch;
  if (!given || shape.overloads.length > 1) return undefined;
  const open = [...given].filter(
    ([key, { type }]) =>
      shape.discriminants.has(key) && type.isUnion() && literalsOf(type.types, checker),
  );
  const values = open.map(([key, prop]) =>
    partsOf(prop.type).map((type) => [key, { ...prop, type }] as const),
  );
  const count = countCombinations(values);
  if (count <= MAX_TRIED_VALUES || count > MAX_MEMBERS) return undefined;
  const cases = combinations(values);
  if (!cases.every((each) => mismatch.accepts(new Map([...given, ...each])))) return undefined;

  const tests = (cases[0] ?? []).map(([, { node, source, type }]) =>
    node && !source && isReference(node)
      ? `${node.getText()} === ${literalOf(type, checker)}`
      : undefined,
  );
  const fixes: Fix[] = tests.includes(undefined)
    ? []
    : [{ kind: "check", condition: tests.join(" && ") }];

  return {
    cause: "too-many-tags",
    reason: {
      kind: "too-many-values",
      keys: open.map(([key]) => key),
      count,
      limit: MAX_TRIED_VALUES,
    },
    fixes,
  };
};

/** A prop's value may be `null`, which picks one member, or anything else, which picks another. */
export const nullableDiscriminant: Diagnosis = ({ given, shape, checker, isAccepted, judge }) => {
  if (!given || isAccepted) return undefined;
  const nullType = checker.getNullType();
  for (const [key, prop] of given) {
    const isNamed = openSlots(key, shape.members).some(({ type }) =>
      partsOf(type).includes(nullType),
    );
    const isOpen = prop.type.isUnion() && prop.type.types.includes(nullType);
    if (!shape.typed.has(key) || !isNamed || !isOpen) continue;
    const outcomes = [nullType, prop.type.getNonNullableType()].map((type) =>
      judge(new Map(given).set(key, { ...prop, type })),
    );
    const broken = outcomes.filter((outcome) => outcome.kind === "broken");
    const accepted = outcomes.findIndex(({ kind }) => kind === "accepted");
    if (accepted < 0 || !broken[0]) continue;
    const name = !prop.source && prop.node && isReference(prop.node) && prop.node.getText();
    const fixes: Fix[] = name
      ? [{ kind: "check", condition: `${name} ${accepted === 0 ? "===" : "!="} null` }]
      : [];
    return {
      cause: "null-tag",
      reason: { kind: "maybe-null", key, rules: broken[0].reason.rules.slice(0, 1) },
      fixes,
    };
  }
  return undefined;
};

/** A `boolean` is passed to a flag that may only be `true` or absent. */
export const trueOnlyFlag: Diagnosis = (mismatch) => {
  const { given, shape, checker } = mismatch;
  if (!given || mismatch.isAccepted || !hasChoice(mismatch)) return undefined;
  const [on, off] = [checker.getTrueType(), checker.getFalseType()];
  for (const [key, prop] of given) {
    const isBoolean =
      [on, off].every((type) => checker.isTypeAssignableTo(type, prop.type)) &&
      definedPartsOf(prop.type).length === 2;
    const slots = shape.members.flatMap(({ slots }) => slots.get(key) ?? []);
    if (!isBoolean || slots.some(({ type }) => checker.isTypeAssignableTo(off, type))) continue;
    const cases = [
      new Map(given).set(key, { ...prop, type: on, isOptional: false }),
      settle(given, [], [key]),
    ];
    if (!cases.every(mismatch.accepts) || shape.overloads.length > 1) continue;
    const forbidding = unique(
      slots.filter(({ need }) => need === "forbidden").map(({ declaration }) => declaration),
    );
    const types = forbidding.flatMap(
      (node) => (node && ts.isPropertySignature(node) && node.type) || [],
    );
    // With `?: false`, TypeScript would try each value, and the call must then fit every member that takes it.
    const rows = cases.map((each) => compare({ ...mismatch, given: each }));
    const isEnough = shape.members.every(
      ({ slots }, at) =>
        slots.has(key) &&
        rows.some((all) => isSatisfied({ keys: shape.keys, rows: all.slice(at, at + 1) })),
    );
    const reason: Reason = { kind: "true-only", key, isEnough };
    return rewritten(
      "true-only-flag",
      reason,
      isEnough && types.length === forbidding.length
        ? types.map((node) => ({ node, text: "false" }))
        : [],
    );
  }
  return undefined;
};

/**
 * Each value of a discriminant suits some member, and no member takes them all. The compiler then
 * collects every member that takes one of the values, and wants the other props to fit all of those.
 */
export const severalMembers: Diagnosis = (mismatch) => {
  const { given, shape, checker } = mismatch;
  if (!given || mismatch.isAccepted || shape.overloads.length > 1) return undefined;
  const [open, ...others] = [...given].filter(
    ([key, { type }]) =>
      shape.discriminants.has(key) &&
      type.isUnion() &&
      !shape.members.every(({ slots }) =>
        checker.isTypeAssignableTo(type, slots.get(key)?.type ?? type),
      ),
  );
  if (!open || others.length > 0 || mismatch.judge(given).kind !== "accepted") return undefined;
  const [key, { type, node, source }] = open;
  const rows = partsOf(type).flatMap((value) =>
    compare({ ...mismatch, given: new Map(given).set(key, { type: value, isOptional: false }) }),
  );
  const rejects = (row: Row): boolean =>
    keysWith([...given.keys()], row, "remove", "set", "retype", "wrong").length > 0;
  const [required] = rows
    .filter((row) => !rejects(row))
    .flatMap((row) => keysWith(shape.keys, row, "add"));
  const values = literalsOf(partsOf(type), checker);
  if (!required || !values) return undefined;
  const name = node && !source && isReference(node) ? node.getText() : undefined;
  const fixes = name
    ? values.map((value): Fix => ({ kind: "check", condition: `${name} === ${value}` }))
    : [];
  return {
    cause: "flag-with-two-rules",
    reason: { kind: "several-members", key, values, required, whole: wholeOf(mismatch) },
    fixes,
  };
};
