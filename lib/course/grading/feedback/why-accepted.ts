// Why the learner's type accepts a call that must be rejected. The grader does not have the
// solution, so what is wrong with the call is found by comparing it with the nearest valid ones.
import ts from "typescript";
import type { Given } from "../../../props/explain";
import { definedPartsOf, isObjectType, isUnit, partsOf, type Member } from "../../../props/read";
import { groupBy, unique } from "../../../support/lists";
import type { Failure } from "../failures";
import { withoutUndefined, type CaseCall } from "./calls";
import { accepts, declarationIn, nameMember, shorten, slotIn } from "./members";

/** How the call differs from a valid one. */
interface Difference {
  kind: "extra" | "missing" | "value";
  name: string;
}

const ORDER: Difference["kind"][] = ["extra", "missing", "value"];

/** `"a"`, `"b"` and `string` are all strings, and cases often pass any one of them for a prop. */
function isSamePrimitive(a: ts.Type, b: ts.Type): boolean {
  const { StringLike, NumberLike } = ts.TypeFlags;
  return [StringLike, NumberLike].some((flag) => a.flags & flag && b.flags & flag);
}

function nearestDifferences(
  given: Given,
  valid: Given[],
  unseen: string[],
  checker: ts.TypeChecker,
): Difference[] {
  const differences = valid.map((other): Difference[] => [
    ...[...given].flatMap(([name, { type }]): Difference[] => {
      const theirs = other.get(name)?.type;
      if (!theirs) return [{ kind: "extra", name }];
      const isSame = unseen.includes(name) || checker.isTypeAssignableTo(type, theirs);
      return isSame ? [] : [{ kind: "value", name }];
    }),
    ...[...other]
      .filter(([name, { isOptional }]) => !isOptional && !given.has(name))
      .map(([name]): Difference => ({ kind: "missing", name })),
  ]);
  const least = Math.min(...differences.map(({ length }) => length));
  const nearest = differences.filter(({ length }) => length === least).flat();
  return groupBy(nearest, ({ kind, name }) => `${kind} ${name}`)
    .map(([difference]) => difference)
    .toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}

function looseValue(
  name: string,
  member: Member,
  given: Given,
  call: CaseCall,
  isValidElsewhere = false,
): Failure {
  const { checker } = call;
  const type = given.get(name)?.type ?? checker.getUndefinedType();
  return {
    kind: "value-accepted",
    name,
    value: { text: shorten(checker.typeToString(type)), isLiteral: isUnit(type) },
    member: nameMember(member, [name], call),
    declaration: declarationIn(member, name, call),
    isValidElsewhere,
    hasIndexSignature: !!slotIn(member, name, call) && !declarationIn(member, name, call),
  };
}

function explainDifference(
  { kind, name }: Difference,
  member: Member,
  given: Given,
  call: CaseCall,
): Failure {
  const slot = slotIn(member, name, call);
  const isNeverValid = call.others("compile").every((other) => !other.has(name));
  // The excess property check would catch such a prop, if no other member had it.
  const holder =
    !slot &&
    isNeverValid &&
    !given.get(name)?.source &&
    call.members.find((each) => (slotIn(each, name, call)?.need ?? "forbidden") !== "forbidden");
  if (holder) return explainDifference({ kind, name }, holder, given, call);
  // A required prop that is "missing" was passed as `undefined`.
  if (kind === "value" || (kind === "missing" && slot?.need === "required")) {
    return looseValue(name, member, given, call, kind === "value" && call.members.length > 1);
  }
  // What to change belongs to this member alone, unless the task says the same of every call.
  const isAlways = call
    .others("compile")
    .every((other) => other.has(name) === (kind === "missing"));
  const about = {
    name,
    member:
      nameMember(member, [name], call) ?? (isAlways ? undefined : nameMember(member, [], call)),
  };
  const declaration = declarationIn(member, name, call);
  if (kind === "missing") return { kind: "not-required", ...about, declaration };
  if (slot) return { kind: "not-forbidden", ...about, declaration };
  const isSpread = ts.isJsxAttributes(call.value) || ts.isObjectLiteralExpression(call.value);
  const route = given.get(name)?.source ? (isSpread ? "spread" : "variable") : undefined;
  return { kind: "not-mentioned", ...about, route };
}

/** A value that is no object, such as `undefined`, or a type that is none. */
function whyNoObjectIsAccepted({ value, targets, checker }: CaseCall): Failure | undefined {
  if (ts.isJsxAttributes(value)) return undefined;
  const type = checker.getTypeAtLocation(value);
  const part = targets.flatMap(partsOf).find((each) => checker.isTypeAssignableTo(type, each));
  if (!part || (isObjectType(part, checker) && isObjectType(type, checker))) return undefined;
  const isWhole = targets.includes(part);
  return { kind: "includes-type", type: shorten(checker.typeToString(part)), isWhole };
}

export function whyAccepted(call: CaseCall): Failure | undefined {
  const { given: written, checker } = call;
  const accepting = written ? call.members.filter((member) => accepts(member, written, call)) : [];
  const [first] = accepting;
  if (!written || !first) return whyNoObjectIsAccepted(call);
  const given = withoutUndefined(written);
  const valid = call.others("compile").map(withoutUndefined);
  if (valid.length === 0) return undefined;

  const valuesOf = (name: string): ts.Type[] =>
    unique(valid.flatMap((other) => other.get(name)?.type ?? []));
  const unseen = [...given].filter(([name, { type }]) => {
    const values = valuesOf(name);
    const isSeen = (part: ts.Type): boolean =>
      values.some((value) => checker.isTypeAssignableTo(part, value));
    return values.length > 0 && !partsOf(type).every(isSeen);
  });
  const wrong = unseen.find(
    ([name, { type }]) => !valuesOf(name).some((value) => isSamePrimitive(type, value)),
  );
  if (wrong) return looseValue(wrong[0], first, written, call);

  const names = unseen.map(([name]) => name);
  const differences = nearestDifferences(given, valid, names, checker);
  if (differences.length === 0) {
    const [name, another] = names;
    return name && !another ? looseValue(name, first, written, call) : undefined;
  }

  // We advise changing a member only if every valid call that needs this member would still compile.
  for (const member of accepting) {
    const rest = call.members.filter((other) => other !== member);
    const isLost = (other: Given, { kind, name }: Difference): boolean => {
      const [mine, theirs] = [given.get(name)?.type, other.get(name)?.type];
      if (kind === "missing") return other.get(name)?.isOptional ?? true;
      if (kind === "extra" || !mine || !theirs) return kind === "extra" && !!theirs;
      return partsOf(mine).every((part) => checker.isTypeAssignableTo(part, theirs));
    };
    const needsMember = (other: Given): boolean =>
      accepts(member, other, call) &&
      !rest.some(
        (each) =>
          accepts(each, other, call) && [...other.keys()].every((name) => slotIn(each, name, call)),
      );
    const fixable = differences.find(
      (difference) => !valid.some((other) => isLost(other, difference) && needsMember(other)),
    );
    if (fixable) return explainDifference(fixable, member, written, call);
  }

  const named = (kind: Difference["kind"]): string[] =>
    unique([...given.keys(), ...differences.map(({ name }) => name)]).filter((name) =>
      differences.some((each) => each.kind === kind && each.name === name),
    );
  const isDiscriminant = (name: string): boolean =>
    valuesOf(name).flatMap(definedPartsOf).every(isUnit);
  const [missing, values] = [named("missing"), named("value")];
  const typed = values.filter((name) => !isDiscriminant(name));
  const extra = named("extra").filter((name) => !values.includes(name));
  const hasOther = typed.length === 0 && missing.length + extra.length > 0;
  return {
    kind: "independent-props",
    member: nameMember(first, [], call),
    ...(hasOther
      ? { extra, missing, values: [] }
      : { extra: [], missing: [], values: typed.length > 0 ? typed : values }),
  };
}
