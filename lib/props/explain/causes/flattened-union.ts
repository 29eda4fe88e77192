import ts from "typescript";
import { groupBy } from "../../../support/lists";
import { definedPartsOf, partsOf, slotOf, sourceOfMapped } from "../../read";
import type { Explanation, Fix } from "../explanation";
import { entryAround, sourceOf } from "../expressions";
import type { Given } from "../given-props";
import { hasChoice, keysFrom, ruleKeys, type Diagnosis, type Mismatch } from "../mismatch";
import { unionMembers } from "../narrowing";
import { outwards, placeOf, typeOfPlace, type Place } from "../origins";
import { asIntersection } from "./interface-extends-union";

/** A type that was made from another by a helper such as `Omit`, or by `extends`. */
interface Derivation {
  /** The name of the helper, or `extends`. Missing for a mapped type with no name. */
  helper?: string;
  from: ts.Type;
  to: ts.Type;
}

interface FlatteningStep extends Derivation {
  members: ts.Type[];
}

function helperOf({ aliasSymbol, symbol }: ts.Type): string | undefined {
  const mapped = symbol.declarations?.[0]?.parent;
  const name = mapped && ts.isTypeAliasDeclaration(mapped) ? mapped.name.text : undefined;
  if (name !== "Pick") return name;
  // `Omit` is written with `Pick`, and an alias of either hides its name.
  const written = aliasSymbol?.declarations?.[0]?.getText() ?? "";
  return aliasSymbol?.name === "Pick" || (aliasSymbol?.name !== "Omit" && /\bPick</.test(written))
    ? "Pick"
    : "Omit";
}

/** How a type was made, from the outside in. */
function derivationsOf(type: ts.Type, checker: ts.TypeChecker, depth = 0): Derivation[] {
  if (depth > 6) return [];
  const deeper = (inner: ts.Type): Derivation[] => derivationsOf(inner, checker, depth + 1);
  if (type.isUnionOrIntersection()) return type.types.flatMap(deeper);
  const from = sourceOfMapped(type);
  if (from) return [{ helper: helperOf(type), from, to: type }, ...deeper(from)];
  return (type.getSymbol()?.declarations ?? [])
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ heritageClauses }) => heritageClauses?.[0]?.types ?? [])
    .map((base) => checker.getTypeAtLocation(base))
    .flatMap((base) =>
      base.isUnion() ? [{ helper: "extends", from: base, to: type }] : deeper(base),
    );
}

/** The steps at which a union of props became one object type. */
function flatteningsOf(type: ts.Type, checker: ts.TypeChecker): FlatteningStep[] {
  return partsOf(type.getNonNullableType())
    .flatMap((part) => derivationsOf(part, checker))
    .map((step) => ({ ...step, members: unionMembers(step.from, checker) }))
    .filter(({ members }) => members.length > 0);
}

/** An object that is passed whole, or prop by prop, by these expressions. */
interface PassedObject {
  object: Place;
  type: ts.Type;
  uses: ts.Expression[];
}

/** A key that all members share was left out on purpose. Any other was lost. */
function omittedBy({ helper, from, to, members }: FlatteningStep): string[] {
  const chosen = helper === "Pick" ? members : helper === "extends" ? [] : [from];
  return chosen
    .flatMap((type) => type.getProperties())
    .flatMap(({ name }) => (to.getProperty(name) ? [] : name));
}

function eachMemberFits(
  { object, type, uses }: PassedObject,
  step: FlatteningStep,
  mismatch: Mismatch,
): boolean {
  const omit = omittedBy(step);
  return step.members.every((member) =>
    mismatch.fitsIf((node) => {
      const place = uses.includes(node) ? placeOf(node, mismatch.checker) : undefined;
      if (place?.id === object.id)
        return { types: [type], over: { member, omit }, omit: place.omit };
      const key = place?.read?.key;
      const slot = key && !omit.includes(key) && slotOf(member, key, node, mismatch.checker);
      return slot ? { types: [slot.type] } : undefined;
    }),
  );
}

function explainStep(
  { object, type, uses }: PassedObject,
  step: FlatteningStep,
  mismatch: Mismatch,
): Explanation {
  const omit = omittedBy(step);
  const lost = mismatch.shape.keys.filter(
    (key) =>
      !mismatch.variants[0]?.has(key) &&
      !omit.includes(key) &&
      !step.to.getProperty(key) &&
      step.members.some((member) => member.getProperty(key)),
  );
  const tied = ruleKeys(keysFrom(uses, mismatch), mismatch);

  // Once it is a union again, it must not be separated, nor extended by an interface.
  const singles = uses.filter((node) => !mismatch.sources.includes(node));
  const also = {
    spread: ruleKeys(keysFrom(singles, mismatch), mismatch).length > 0,
    partial: derivationsOf(type, mismatch.checker).some(({ helper }) => helper === "Partial"),
    check: mismatch.targets.length > 1,
    alias: type.isClassOrInterface() ? type.symbol.name : undefined,
  };
  const values = uses.map((node) => entryAround(node) ?? node.parent);
  const next: Fix | undefined = also.spread
    ? { kind: "rejoin", object: object.node, values }
    : also.alias
      ? asIntersection(type)?.fixes[0]
      : undefined;
  const { helper } = step;
  const isOneStep = !also.partial && !also.check && !(also.spread && also.alias);
  return {
    cause: "flattened-source",
    reason: { kind: "flattened", helper, source: sourceOf(object.node), lost, tied, also },
    fixes: helper && isOneStep ? [{ kind: "distribute", helper, next }] : [],
  };
}

/** The props come from a type that was a union until `Omit` or `Pick` merged its members. */
export const flattenedSource: Diagnosis = (mismatch) => {
  const { checker, parts } = mismatch;
  if (!hasChoice(mismatch) || mismatch.isAccepted) return undefined;
  const reads = parts.flatMap((node) =>
    outwards(placeOf(node, checker))
      .slice(0, 2)
      .map((object) => ({ node, object })),
  );
  for (const group of groupBy(reads, ({ object }) => object.id)) {
    const [{ object }] = group;
    const source = {
      object,
      type: typeOfPlace(object, checker).getNonNullableType(),
      uses: group.map(({ node }) => node),
    };
    const step = flatteningsOf(source.type, checker).find((each) =>
      eachMemberFits(source, each, mismatch),
    );
    if (step)
      return step.helper === "extends"
        ? asIntersection(step.to)
        : explainStep(source, step, mismatch);
  }
  return undefined;
};

/** Keys that a type lacks only because some members of the union behind it did. */
export function explainLostKeys(
  type: ts.Type,
  keys: string[],
  at: ts.Node,
  checker: ts.TypeChecker,
): Explanation | undefined {
  if (keys.length === 0) return undefined;
  const step = flatteningsOf(type, checker).find(({ from, members, helper }) =>
    keys.every(
      (key) =>
        (helper === "extends" || (helper !== "Pick" && !from.getProperty(key))) &&
        members.some(
          (member) =>
            definedPartsOf(slotOf(member, key, at, checker)?.type ?? checker.getNeverType())
              .length > 0,
        ),
    ),
  );
  if (!step) return undefined;
  if (step.helper === "extends") return asIntersection(step.to);

  return {
    cause: "flattened-target",
    reason: { kind: "dropped-keys", helper: step.helper, keys },
    fixes: step.helper ? [{ kind: "distribute", helper: step.helper }] : [],
  };
}

/** Whether the props, as far as the union knows them, are right for one of its members. */
function fitsOneMember(
  given: Given,
  members: readonly ts.Type[],
  at: ts.Node,
  checker: ts.TypeChecker,
): boolean {
  const known = [...given].filter(([key]) => members.some((member) => member.getProperty(key)));
  return members.some((member) =>
    known.every(([key, { type }]) => {
      const slot = slotOf(member, key, at, checker);
      return slot && checker.isTypeAssignableTo(type, slot.type);
    }),
  );
}

export const flattenedTarget: Diagnosis = ({ targets, variants, shape, value, checker }) => {
  const [[target, ...others], [given]] = [targets, variants];
  if (!target || others.length > 0 || !given) return undefined;
  const members = shape.members;
  const unknown = shape.keys.filter(
    (key) =>
      given.has(key) &&
      !given.get(key)?.source &&
      !key.includes("-") &&
      !members.some(({ slots }) => slots.has(key)),
  );
  const lost = explainLostKeys(target.type, unknown, value, checker);
  if (lost?.reason.kind !== "dropped-keys") return lost;
  const steps = flatteningsOf(target.type, checker);
  if (steps.some(({ members }) => fitsOneMember(given, members, value, checker))) return lost;
  return { ...lost, reason: { ...lost.reason, fitsNoMember: true }, fixes: [] };
};

/** `Partial` keeps a union's members, but each of them may then be empty. */
export const partialSource: Diagnosis = (mismatch) => {
  const { checker, shape, variants, sources } = mismatch;
  if (!hasChoice(mismatch) || mismatch.isAccepted) return undefined;
  for (const source of sources) {
    const members = derivationsOf(checker.getTypeAtLocation(source), checker)
      .filter(({ helper }) => helper === "Partial")
      .map(({ from }) => from);
    const fits = members.length > 1 && mismatch.fitsAs(source, members);
    if (!fits) continue;
    const keys = shape.keys.filter(
      (key) =>
        variants.some((given) => given.get(key)?.node === source && given.get(key)?.isOptional) &&
        shape.members.some(({ slots }) => slots.get(key)?.need === "required"),
    );
    return {
      cause: "optional-source",
      reason: { kind: "partial", source: sourceOf(source), keys },
      fixes: [{ kind: "declare", source, members, keys }],
    };
  }
  return undefined;
};
