import ts from "typescript";
import { groupBy } from "../../../support/lists";
import { allOf, code, fewOf, isOrAre } from "../../messages";
import { definedPartsOf, partsOf, slotOf } from "../../read";
import type { Explanation, Fix } from "../explanation";
import { entryAround, nameOf } from "../expressions";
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

interface Flattening extends Derivation {
  members: ts.Type[];
}

/** The checker keeps what a mapped type maps over, but has no method that tells it. */
type Mapped = ts.Type & { modifiersType?: ts.Type };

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
  type.getProperties();
  const from = (type as Mapped).modifiersType;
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
function flatteningsOf(type: ts.Type, checker: ts.TypeChecker): Flattening[] {
  return partsOf(type.getNonNullableType())
    .flatMap((part) => derivationsOf(part, checker))
    .map((step) => ({ ...step, members: unionMembers(step.from, checker) }))
    .filter(({ members }) => members.length > 0);
}

/** An object that is passed whole, or prop by prop, by these expressions. */
interface Source {
  object: Place;
  type: ts.Type;
  uses: ts.Expression[];
}

function flattenedBy({ helper }: Flattening): { what: string; advice: string } {
  const example =
    helper === "Omit" || helper === "Pick"
      ? `, as in ${code(`T extends unknown ? ${helper}<T, K> : never`)}`
      : "";
  return {
    what: `${helper ? code(helper) : "A mapped type"} flattened the union`,
    advice: `apply it to each member${example}`,
  };
}

/** A key that all members share was left out on purpose. Any other was lost. */
function omittedBy({ helper, from, to, members }: Flattening): string[] {
  const chosen = helper === "Pick" ? members : helper === "extends" ? [] : [from];
  return chosen
    .flatMap((type) => type.getProperties())
    .flatMap(({ name }) => (to.getProperty(name) ? [] : name));
}

function eachMemberFits(
  { object, type, uses }: Source,
  step: Flattening,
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

function describe(
  { object, type, uses }: Source,
  step: Flattening,
  mismatch: Mismatch,
): Explanation {
  const { what, advice } = flattenedBy(step);
  const omit = omittedBy(step);
  const lost = mismatch.shape.keys.filter(
    (key) =>
      !mismatch.variants[0]?.has(key) &&
      !omit.includes(key) &&
      !step.to.getProperty(key) &&
      step.members.some((member) => member.getProperty(key)),
  );
  const tied = ruleKeys(keysFrom(uses, mismatch), mismatch);
  const list = (keys: string[]): string => allOf(fewOf(keys.map(code)));
  const effect =
    lost.length > 0
      ? ` and dropped ${list(lost)}`
      : `, so nothing ties ${list(tied)} ${tied.length > 1 ? "together" : "to the other props"}`;

  // Once it is a union again, it must not be separated, nor extended by an interface.
  const singles = uses.filter((node) => !mismatch.sources.includes(node));
  const further: [string, Fix | undefined][] = [];
  if (ruleKeys(keysFrom(singles, mismatch), mismatch).length > 0)
    further.push([
      "spread the props whole",
      {
        kind: "rejoin",
        object: object.node,
        values: uses.map((node) => entryAround(node) ?? node.parent),
      },
    ]);
  if (derivationsOf(type, mismatch.checker).some(({ helper }) => helper === "Partial"))
    further.push(["keep the union out of the `Partial`", undefined]);
  if (mismatch.targets.length > 1) further.push(["check which member you have", undefined]);
  if (type.isClassOrInterface())
    further.push([`make ${code(type.symbol.name)} a type alias`, asIntersection(type)?.fixes[0]]);
  return {
    cause: "flattened-source",
    sentence: `${what} in ${nameOf(object.node, "these props")}${effect}: ${[advice, ...further.map(([text]) => text)].join(", and ")}.`,
    fixes:
      step.helper && further.length < 2 && further.every(([, fix]) => fix)
        ? [{ kind: "distribute", helper: step.helper, next: further[0]?.[1] }]
        : [],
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
      return step.helper === "extends" ? asIntersection(step.to) : describe(source, step, mismatch);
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
  const { what, advice } = flattenedBy(step);
  const sentence = `${what} and kept only the keys that every member has, so ${allOf(keys.map(code))} ${isOrAre(keys)} gone: ${advice}.`;
  return {
    cause: "flattened-target",
    sentence,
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

export const flattenedTarget: Diagnosis = ({
  targets: [target, ...others],
  variants: [given],
  shape,
  value,
  checker,
}) => {
  if (!target || others.length > 0 || !given) return undefined;
  const members = shape.overloads.flat();
  const unknown = shape.keys.filter(
    (key) =>
      given.has(key) &&
      !given.get(key)?.source &&
      !key.includes("-") &&
      !members.some(({ slots }) => slots.has(key)),
  );
  const lost = explainLostKeys(target.type, unknown, value, checker);
  if (lost?.cause !== "flattened-target") return lost;
  const steps = flatteningsOf(target.type, checker);
  if (steps.some(({ members }) => fitsOneMember(given, members, value, checker))) return lost;
  const sentence = `${lost.sentence} Even then, no one member takes all of these props.`;
  return { ...lost, sentence, fixes: [] };
};

/** `Partial` keeps a union's members, but each of them may then be empty. */
export const partialSource: Diagnosis = (mismatch) => {
  const { checker, shape, variants, sources } = mismatch;
  if (!hasChoice(mismatch) || mismatch.isAccepted) return undefined;
  for (const source of sources) {
    const members = derivationsOf(checker.getTypeAtLocation(source), checker)
      .filter(({ helper }) => helper === "Partial")
      .map(({ from }) => from);
    const fits =
      members.length > 1 &&
      mismatch.fitsIf((node) => (node === source ? { types: members } : undefined));
    if (!fits) continue;
    const keys = shape.keys.filter(
      (key) =>
        variants.some((given) => given.get(key)?.node === source && given.get(key)?.isOptional) &&
        shape.overloads.flat().some(({ slots }) => slots.get(key)?.need === "required"),
    );
    return {
      cause: "optional-source",
      sentence: `\`Partial\` made ${allOf(keys.map(code))} optional in ${nameOf(source, "this value")}, so it may fit no member: keep the union out of the \`Partial\`.`,
      fixes: [{ kind: "declare", source, members, keys }],
    };
  }
  return undefined;
};
