import ts from "typescript";
import { isLibraryFile } from "../../../compiler/compiler";
import { unique } from "../../../support/lists";
import { settingSource } from "../../messages";
import { definedPartsOf, literalOf, literalsOf, partsOf } from "../../read";
import { compare, type Verdict } from "../compare";
import { NO_CHANGE } from "../explanation";
import { isCall, piecesOf, propTypeText } from "../expressions";
import { mergeVariants } from "../given-props";
import { keysWith } from "../judge-rule";
import { hasChoice, type Diagnosis } from "../mismatch";
import { unionMembers } from "../narrowing";
import { isAnyCall, mentions, overloadsOf } from "../targets";

/** A discriminant is inferred as a type argument, and a conditional type then decides about other props. */
export const genericDiscriminant: Diagnosis = (mismatch) => {
  const { value, given, shape, notation, checker } = mismatch;
  const call = isAnyCall(value.parent) ? value.parent : undefined;
  const [signature, ...overloads] = call ? overloadsOf(call, checker) : [];
  if (!call || !given || !signature?.typeParameters || overloads.length > 0 || hasChoice(mismatch))
    return undefined;
  const declared = signature.getTypeParameterAtPosition(
    isCall(call) ? (call.arguments?.indexOf(value) ?? 0) : 0,
  );
  const pieces = piecesOf(declared);
  const conditionals = pieces.filter(({ flags }) => flags & ts.TypeFlags.Conditional);
  const own = new Map(
    pieces
      .filter((piece) => !conditionals.includes(piece))
      .flatMap((piece) => piece.getProperties())
      .map((each) => [each.name, checker.getTypeOfSymbol(each)]),
  );
  const [row] = compare({ ...mismatch, given });
  const slots = shape.overloads[0]?.[0]?.slots;
  if (!row || !slots) return undefined;
  const keysTo = (verdict: Verdict): string[] => keysWith(shape.keys, row, verdict);
  const [add, remove, wrong] = [keysTo("add"), keysTo("remove"), keysTo("wrong")];
  const faults = [...add, ...remove, ...wrong];

  for (const [discriminant, type] of own) {
    const parameter = definedPartsOf(type).find((part) => part.isTypeParameter());
    const limit = parameter && checker.getBaseConstraintOfType(parameter);
    if (
      !limit ||
      !literalsOf(partsOf(limit), checker) ||
      faults.length === 0 ||
      faults.includes(discriminant)
    )
      continue;
    const isDecided = (key: string): boolean => {
      const types = own.get(key) ?? conditionals;
      return (
        slots.has(key) &&
        [types].flat().some((each) => mentions(each, [parameter.symbol.name], checker))
      );
    };
    const passed = given.get(discriminant);
    const literal = passed && literalOf(passed.type, checker);
    if (!faults.every(isDecided) || (passed && !literal)) continue;
    const retype = wrong.flatMap((key) =>
      [slots.get(key) ?? []]
        .flat()
        .map((slot) => ({ key, type: propTypeText(slot.type, checker) })),
    );
    const when = literal
      ? { when: [settingSource(discriminant, literal, notation)] }
      : { without: discriminant };
    return {
      cause:
        wrong.length > 0
          ? "tag-decides-type"
          : remove.length > 0
            ? "forbidden-prop"
            : "missing-prop",
      reason: {
        kind: "broken-rules",
        rules: [{ kind: "selected", ...when, add, remove, retype }],
        notes: [],
      },
      fixes: [{ ...NO_CHANGE, add, remove, retype }],
    };
  }
  return undefined;
};

/** The call itself breaks a rule. */
export const brokenRule: Diagnosis = (mismatch) => {
  const { variants, sources, targets, checker, isAccepted, judge } = mismatch;
  // No edit to the props makes one overload take every member of a union.
  if (isAccepted || (variants.length > 1 && targets.length > 1)) return undefined;
  const judgements = variants.map(judge);
  if (judgements.some(({ kind }) => kind === "unclear")) return undefined;
  // One fix must suit every set of props. Merging a union's members would invent mixes of them.
  const isAlike = unique(judgements.map((each) => JSON.stringify(each))).length === 1;
  const holdsProps = (member: ts.Type): boolean =>
    member.getProperties().some((each) => definedPartsOf(checker.getTypeOfSymbol(each)).length > 0);
  const hasUnion = sources.some(
    (source) =>
      unionMembers(checker.getTypeAtLocation(source), checker).filter(holdsProps).length > 1,
  );
  const judgement = isAlike ? judgements[0] : judge(hasUnion ? undefined : mergeVariants(variants));
  if (judgement?.kind !== "broken") return undefined;
  // React's attribute types have hundreds of optional keys, which the reader never meant to pass.
  const isInheritedKey = (key: string): boolean => {
    const declaration = mismatch.given?.get(key)?.property?.declarations?.[0];
    return !!declaration && isLibraryFile(declaration.getSourceFile().fileName);
  };
  const isAttributes = judgement.reason.notes.some(
    ({ kind, props }) => kind === "may-come-from" && props.every(isInheritedKey),
  );
  return isAttributes ? { ...judgement, cause: "spread-meets-padding" } : judgement;
};
