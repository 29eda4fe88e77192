import ts from "typescript";
import { subsetsOf, unique } from "../../../support/lists";
import { allOf, anyOf, code, describeClause, fewOf, settingSource } from "../../messages";
import { definedPartsOf, isUndefined, partsOf } from "../../read";
import { checked, NO_CHANGE, type Explanation, type Fix } from "../explanation";
import {
  accessText,
  entryAround,
  isNullish,
  isReference,
  isSpread,
  nameOf,
  typeOf,
} from "../expressions";
import { mergeVariants, type Given } from "../given-props";
import { hasChoice, keysFrom, ruleKeys, wholeOf, type Diagnosis, type Mismatch } from "../mismatch";

const MAX_DOUBTS = 5;

/** The keys that may or may not have a value, where some member cares which. */
function doubtfulKeys(given: Given, { shape, checker }: Mismatch): string[] {
  return shape.keys.filter((key) => {
    const prop = given.get(key);
    const parts = prop ? partsOf(prop.type) : [];
    if (!prop || parts.every(isNullish) || !(prop.isOptional || parts.some(isNullish)))
      return false;
    const value = prop.type.getNonNullableType();
    return shape.overloads.flat().some(({ slots }) => {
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
function settle(given: Given, present: string[], absent: string[] = []): Given {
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
function consequence(given: Given, keys: string[], mismatch: Mismatch): string {
  if (emptiesOf(given, keys).includes("null")) return "";
  const judgement = mismatch.judge(settle(given, [], keys));
  if (judgement.kind === "accepted")
    return mismatch.targets.length > 1 ? ", and no one overload takes both cases" : "";
  if (judgement.kind !== "broken") return "";
  const [other, ...more] = judgement.fixes.filter(
    ({ add }) => !add.some((key) => keys.includes(key)),
  );
  if (
    !other ||
    more.length > 0 ||
    other.add.length === 0 ||
    other.remove.length + other.set.length > 0
  )
    return "";
  return `, and then ${describeClause({ kind: "required", props: other.add })}`;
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
  const fact = `${allOf(keys.map(code))} may be ${anyOf(emptiesOf(given, keys).map(code))} here`;
  const advice = condition
    ? `check ${code(condition)} first`
    : `make sure that ${allOf(keys.map(code))} ${keys.length === 1 ? "has a value" : "have values"}`;
  const why = consequence(given, keys, mismatch);
  return {
    cause: why.includes("overload") ? "union-to-overloads" : "maybe-undefined",
    sentence: `${fact}${why}: ${advice}.`,
    fixes: [condition ? { kind: "check", condition } : { ...NO_CHANGE, add: keys }],
  };
}

/** A prop is written in the call, but its value may be `undefined`. */
export const maybeUndefined: Diagnosis = (mismatch) => {
  const [given, ...others] = mismatch.variants;
  if (!given || others.length > 0 || !hasChoice(mismatch) || mismatch.isAccepted) return undefined;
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
  const all = doubtful.length === 2 ? "both" : "all";
  const orNone = cases.some(({ present }) => present.length === 0)
    ? ""
    : ` or ${all} \`undefined\``;
  const isWrapped = keys.every((key) => {
    const node = given.get(key)?.node;
    const declaration = node && mismatch.checker.getSymbolAtLocation(node)?.valueDeclaration;
    return (
      declaration && ts.isBindingElement(declaration) && ts.isParameter(declaration.parent.parent)
    );
  });
  const orUnion = isWrapped ? ", or give the wrapper the same union and spread it" : "";
  return {
    cause: "maybe-undefined",
    sentence: `${allOf(doubtful.map(code))} may be ${all} set${orNone} here: check which you have and pass only that${orUnion}.`,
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
  const why = isEither ? "and no one overload takes both cases" : "but is required here";
  return {
    cause: isEither ? "union-to-overloads" : "optional-source",
    sentence: `${code(key)} may be missing from ${nameOf(source, "this value")}, ${why}: check ${code(condition)}, and then pass ${code(key)} by name.`,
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
  const [all, none] = keys.length === 2 ? ["both", "neither"] : ["all", "none"];
  const risks = [...(has(keys.length) ? [] : [all]), ...(has(0) ? [] : [none])];
  const risk = risks.length > 0 ? risks.join(" or ") : "one without the other";
  const fixes = cases.map(({ present, absent }): Fix => ({
    ...NO_CHANGE,
    add: present,
    remove: absent,
  }));
  return {
    cause: "optional-source",
    sentence: `In the type of ${nameOf(source, "this value")}, ${allOf(keys.map(code))} are each optional, so it may have ${risk}: make that type a union, or check which you have and pass only that.`,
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
    if (!mismatch.fitsIf((node) => (node === source ? { types: [present] } : undefined))) continue;

    const name = source.getText();
    const condition = `${name} ${empties.every(isUndefined) ? "!== undefined" : "!= null"}`;
    const fact = `${code(name)} may be ${anyOf(empties.map((each) => code(mismatch.checker.typeToString(each))))} here`;
    if (!mismatch.isAccepted) {
      const sentence = `${fact}, and then its spread passes nothing: check ${code(condition)} first.`;
      return checked("maybe-undefined", sentence, condition);
    }
    const keys = ruleKeys(keysFrom([source], mismatch), mismatch);
    if (!hasChoice(mismatch) || present.isUnion() || keys.length < 2) continue;
    return {
      cause: "parted-by-spread",
      sentence: `${fact}, so its spread makes ${allOf(fewOf(keys.map(code)))} each optional on its own: check ${code(condition)}, and write one whole ${wholeOf(mismatch)} for each case.`,
      fixes: [{ kind: "split", condition, sides: [[], [{ node: source, text: "{}" }]] }],
    };
  }
  return undefined;
};
