import type ts from "typescript";
import { subsetsOf, unique } from "../../../support/lists";
import { settingSource } from "../../messages";
import type { Reason } from "../../model";
import { definedPartsOf, isOptional, isUndefined, partsOf } from "../../read";
import { checked, NO_CHANGE, type Explanation, type Fix } from "../explanation";
import {
  accessText,
  entryAround,
  isNullish,
  isReference,
  isSpread,
  sourceOf,
  typeOf,
} from "../expressions";
import { mergeVariants, type Given } from "../given-props";
import { hasChoice, keysFrom, ruleKeys, wholeOf, type Diagnosis, type Mismatch } from "../mismatch";
import { declaredType, placeOf } from "../origins";
import { wrapperOf } from "./looser-wrapper";

const MAX_DOUBTS = 5;

/** The keys that may or may not have a value, where some member cares which. */
function doubtfulKeys(given: Given, { shape, checker }: Mismatch): string[] {
  return shape.keys.filter((key) => {
    const prop = given.get(key);
    const parts = prop ? partsOf(prop.type) : [];
    if (!prop || parts.every(isNullish) || !(prop.isOptional || parts.some(isNullish)))
      return false;
    const value = prop.type.getNonNullableType();
    return shape.members.some(({ slots }) => {
      const slot = slots.get(key);
      if (!slot || definedPartsOf(slot.type).length === 0) return slot !== undefined;
      const isSure =
        checker.isTypeAssignableTo(prop.type, slot.type) &&
        !(prop.isOptional && slot.need === "required");
      return !isSure && partsOf(value).some((part) => checker.isTypeAssignableTo(part, slot.type));
    });
  });
}

/** The same props, if `present` have a value and `absent` are left out. */
export function settle(given: Given, present: string[], absent: string[] = []): Given {
  const settled = new Map(given);
  for (const [key, prop] of given) {
    if (present.includes(key))
      settled.set(key, { ...prop, type: prop.type.getNonNullableType(), isOptional: false });
    if (absent.includes(key)) settled.delete(key);
  }
  return settled;
}

/** A key that only gets through inside a spread is no case to aim at. */
function inPlace(given: Given, keys: string[]): Given {
  return new Map(
    [...given].map(([key, prop]) => [
      key,
      keys.includes(key) ? { ...prop, source: undefined } : prop,
    ]),
  );
}

interface Case {
  present: string[];
  absent: string[];
}

/** The ways for these keys to be there or not that are accepted. With many keys, only one is there, or all, or none. */
function acceptedCases(given: Given, keys: string[], mismatch: Mismatch): Case[] {
  const choices =
    keys.length <= MAX_DOUBTS ? subsetsOf(keys) : [[], ...keys.map((key) => [key]), keys];
  return choices
    .map((present) => ({ present, absent: keys.filter((key) => !present.includes(key)) }))
    .filter(({ present, absent }) =>
      mismatch.accepts(inPlace(settle(given, present, absent), present)),
    );
}

/** What the keys may be in place of a value. */
function emptiesOf(given: Given, keys: string[]): string[] {
  const parts = keys.flatMap((key) => given.get(key)?.type ?? []).flatMap(partsOf);
  return unique(parts.filter(isNullish).map((part) => (isUndefined(part) ? "undefined" : "null")));
}

/** The check that the keys have values. Only a name can be narrowed by one. */
function conditionFor(given: Given, keys: string[]): string | undefined {
  const tests = keys.map((key) => {
    const node = given.get(key)?.node;
    const test = emptiesOf(given, [key]).includes("null") ? "!= null" : "!== undefined";
    return node && isReference(node) ? `${node.getText()} ${test}` : undefined;
  });
  return tests.includes(undefined) ? undefined : unique(tests).join(" && ");
}

/** What the type asks for when the keys have no value. */
function consequence(
  given: Given,
  keys: string[],
  mismatch: Mismatch,
): { isOverloaded?: boolean; thenRequired?: string[] } {
  if (emptiesOf(given, keys).includes("null")) return {};
  const judgement = mismatch.judge(settle(given, [], keys));
  if (judgement.kind === "accepted") return { isOverloaded: mismatch.targets.length > 1 };
  const fixes = judgement.kind === "broken" ? judgement.fixes : [];
  const [other, ...more] = fixes.filter(({ add }) => !add.some((key) => keys.includes(key)));
  const onlyAdds = other && other.add.length > 0 && other.remove.length + other.set.length === 0;
  return onlyAdds && more.length === 0 ? { thenRequired: other.add } : {};
}

/** Unlike `accepts`, this lets a discriminant have several values that each suit the other props. */
function fitsIfDefined(given: Given, keys: string[], mismatch: Mismatch): boolean {
  const settled = settle(given, keys);
  const hasDiscriminant = keys.some((key) => mismatch.shape.discriminants.has(key));
  return hasDiscriminant ? mismatch.judge(settled).kind === "accepted" : mismatch.accepts(settled);
}

function mustBeDefined(given: Given, doubtful: string[], mismatch: Mismatch): Explanation {
  const keys = doubtful.reduce((needed, key) => {
    const fewer = needed.filter((other) => other !== key);
    return fitsIfDefined(given, fewer, mismatch) ? fewer : needed;
  }, doubtful);
  const condition = conditionFor(given, keys);

  const why = consequence(given, keys, mismatch);
  // A wrapper that passes on an optional prop of its own can require it instead.
  const node =
    keys.length === 1 && !emptiesOf(given, keys).includes("null")
      ? given.get(keys[0] ?? "")?.node
      : undefined;
  const read = node && placeOf(node, mismatch.checker)?.read;
  const owner = read && wrapperOf(read.owner, mismatch.checker);
  const property =
    read &&
    owner?.props.id === read.owner.id &&
    !declaredType(read.owner, mismatch.checker).isUnion() &&
    declaredType(read.owner, mismatch.checker).getProperty(read.key);
  const wrapper =
    property && isOptional(property) ? { name: owner.name, key: read.key } : undefined;
  return {
    cause: why.isOverloaded ? "union-to-overloads" : "maybe-undefined",
    reason: {
      kind: "maybe-undefined",
      keys,
      empties: emptiesOf(given, keys),
      condition,
      wrapper,
      ...why,
    },
    fixes: [condition ? { kind: "check", condition } : { ...NO_CHANGE, add: keys }],
  };
}

/** A prop is written in the call, but its value may be `undefined`. */
export const maybeUndefined: Diagnosis = (mismatch) => {
  const { given } = mismatch;
  if (!given || !hasChoice(mismatch) || mismatch.isAccepted) return undefined;
  const doubtful = doubtfulKeys(given, mismatch).filter((key) => !given.get(key)?.source);
  if (doubtful.length === 0) return undefined;
  if (fitsIfDefined(given, doubtful, mismatch)) return mustBeDefined(given, doubtful, mismatch);

  const cases = acceptedCases(given, doubtful, mismatch);
  const keys = doubtful.filter((key) => cases.some(({ present }) => present.includes(key)));
  if (keys.length < 2) return undefined;
  const fixes = cases.map(({ present, absent }): Fix => {
    const condition = conditionFor(given, present);
    const nodes = absent.flatMap((key) => given.get(key)?.node ?? []);
    const edits = nodes.map((node) => ({ node: entryAround(node) ?? node.parent, text: "" }));
    return condition
      ? { kind: "check", condition, edits }
      : { ...NO_CHANGE, add: present, remove: absent };
  });
  const mayBeNone = !cases.some(({ present }) => present.length === 0);
  return {
    cause: "maybe-undefined",
    reason: { kind: "maybe-both", keys: doubtful, mayBeNone },
    fixes,
  };
};

/** A check on one key of an object does not change the type of its spread, so it is passed again. */
function byName(
  key: string,
  source: ts.Expression,
  given: Given,
  mismatch: Mismatch,
): Explanation | undefined {
  const { checker, notation, targets } = mismatch;
  if (!isReference(source) || !mismatch.accepts(settle(given, [key]))) return undefined;
  const type = checker.getTypeAtLocation(source);
  const read = accessText(source.getText(), key, type !== type.getNonNullableType());
  const [condition, setting] = [`${read} !== undefined`, settingSource(key, read, notation)];
  const spread = `...${source.getText()}`;
  const edit = isSpread(source.parent)
    ? {
        node: source.parent,
        text: `${source.parent.getText()}${notation === "jsx" ? "" : ","} ${setting}`,
      }
    : { node: source, text: `{ ${spread}, ${setting} }` };
  const isEither = targets.length > 1 && mismatch.accepts(settle(given, [], [key]));

  return {
    cause: isEither ? "union-to-overloads" : "optional-source",
    reason: {
      kind: "maybe-missing",
      key,
      source: sourceOf(source),
      isOverloaded: isEither,
      condition,
    },
    fixes: [{ kind: "check", condition, edits: [edit] }],
  };
}

/** The props come in an object whose own type does not hold the rule. */
export const optionalSource: Diagnosis = (mismatch) => {
  const given = mergeVariants(mismatch.variants);
  if (!given || !hasChoice(mismatch) || mismatch.isAccepted) return undefined;
  const keys = doubtfulKeys(given, mismatch).filter((key) => given.get(key)?.source);
  const [source, ...others] = unique(keys.map((key) => given.get(key)?.node));
  if (!source || others.length > 0) return undefined;
  if (mismatch.checker.getTypeAtLocation(source).getNonNullableType().isUnion()) return undefined;
  const alone = keys.find((key) => mismatch.accepts(settle(given, [key])));
  if (alone) return byName(alone, source, given, mismatch);
  const cases = acceptedCases(given, keys, mismatch);
  if (keys.length < 2 || cases.every(({ present }) => present.length === 0)) return undefined;

  const has = (count: number): boolean => cases.some(({ present }) => present.length === count);
  const [mayBeAll, mayBeNone] = [!has(keys.length), !has(0)];
  const fixes = cases.map(({ present, absent }): Fix => ({
    ...NO_CHANGE,
    add: present,
    remove: absent,
  }));
  return {
    cause: "optional-source",
    reason: { kind: "optional-keys", source: sourceOf(source), keys, mayBeAll, mayBeNone },
    fixes,
  };
};

/** The compiler reads the spread of `Point | undefined` as a `Point` whose keys are all optional. */
export const absentSpread: Diagnosis = (mismatch) => {
  for (const source of mismatch.sources.filter(
    (each) => isSpread(each.parent) && isReference(each),
  )) {
    const type = typeOf(source, mismatch.checker);
    const present = type.getNonNullableType();
    const empties = partsOf(type).filter(isNullish);
    if (empties.length === 0) continue;
    if (!mismatch.fitsAs(source, [present])) continue;

    const name = source.getText();
    const condition = `${name} ${empties.every(isUndefined) ? "!== undefined" : "!= null"}`;
    const texts = empties.map((each) => mismatch.checker.typeToString(each));
    const reason: Reason = { kind: "empty-spread", name, empties: texts, condition };
    if (!mismatch.isAccepted) return checked("maybe-undefined", reason, condition);
    const keys = ruleKeys(keysFrom([source], mismatch), mismatch);
    if (!hasChoice(mismatch) || present.isUnion() || keys.length < 2) continue;
    return {
      cause: "parted-by-spread",
      reason: { ...reason, together: { keys, whole: wholeOf(mismatch) } },
      fixes: [{ kind: "split", condition, sides: [[], [{ node: source, text: "{}" }]] }],
    };
  }
  return undefined;
};
