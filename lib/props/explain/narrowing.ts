import type ts from "typescript";
import { unique } from "../../support/lists";
import type { DiscriminantTest } from "../model";
import {
  definedPartsOf,
  isOptional,
  isProps,
  isUndefined,
  literalsOf,
  partsOf,
  slotOf,
  type Slot,
} from "../read";
import { MAX_MEMBERS } from "./compare";
import { hasStrictNulls } from "./expressions";

/** A union's members, divided by whether a key can be read from them. */
export interface Split {
  having: ts.Type[];
  lacking: ts.Type[];
  slot(member: ts.Type, key: string): Slot | undefined;
}

/** The members of a union of props, or none if the type is anything else. */
export function unionMembers(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const members = partsOf((checker.getBaseConstraintOfType(type) ?? type).getNonNullableType());
  const isReadable = members.length > 1 && members.length <= MAX_MEMBERS;
  return isReadable && members.every((member) => isProps(member, checker)) ? members : [];
}

export function splitBy(
  key: string,
  union: ts.Type,
  at: ts.Node,
  checker: ts.TypeChecker,
): Split | undefined {
  const members = unionMembers(union, checker);
  const slot: Split["slot"] = (member, name) => slotOf(member, name, at, checker);
  const having = members.filter((member) => {
    const type = slot(member, key)?.type;
    return type !== undefined && definedPartsOf(type).length > 0;
  });
  const lacking = members.filter((member) => !having.includes(member));
  return having.length > 0 && lacking.length > 0 ? { having, lacking, slot } : undefined;
}

export function isAlwaysDefined(slot: Slot | undefined): boolean {
  return slot?.need === "required" && !partsOf(slot.type).some(isUndefined);
}

/** The discriminants whose values pick out exactly the members that have the key. Real discriminants come first. */
export function discriminantTests(
  { having, lacking }: Omit<Split, "slot">,
  checker: ts.TypeChecker,
): DiscriminantTest[] {
  const readFrom = (members: ts.Type[], discriminant: string): ts.Type[] | undefined => {
    const properties = members.map((member) => member.getProperty(discriminant));
    if (!properties.every((property) => property !== undefined)) return undefined;
    return properties.map((property) => checker.getTypeOfSymbol(property));
  };
  const tests = (having[0]?.getProperties() ?? []).flatMap(
    ({ name: discriminant }): DiscriminantTest[] => {
      const own = readFrom(having, discriminant)?.flatMap(partsOf);
      const values = own && literalsOf(own, checker);
      const others = values && readFrom(lacking, discriminant);
      if (!own || !values?.length || !others) return [];
      // Without `strictNullChecks`, its values would leave out `undefined`, and no check for that narrows.
      const mayBeOmitted = having.some((member) =>
        isOptional(member.getProperty(discriminant) as ts.Symbol),
      );
      if (mayBeOmitted && !hasStrictNulls(checker)) return [];
      const overlaps = own.some((value) =>
        others.some((other) => checker.isTypeAssignableTo(value, other)),
      );
      const defined = unique(values).filter((value) => value !== "undefined");
      if (overlaps) return [];
      if (values.includes("undefined"))
        return [{ discriminant, values: [...defined, "undefined"] }];
      const isPresence =
        defined.length > 1 && others.every((type) => definedPartsOf(type).length === 0);
      return [{ discriminant, values: defined, isPresence }];
    },
  );
  return tests.toSorted((a, b) => Number(isAbsenceTest(a)) - Number(isAbsenceTest(b)));
}

function isAbsenceTest({ values }: DiscriminantTest): boolean {
  return values.every((value) => value === "undefined");
}

export function conditionOn(name: string, { values, isPresence }: DiscriminantTest): string {
  if (isPresence) return `${name} !== undefined`;
  if (values.join() === "false,undefined") return `!${name}`;
  return values.map((value) => `${name} === ${value}`).join(" || ");
}

/** The first test that is more than a test for `undefined`. */
export function valueTest(
  having: ts.Type[],
  lacking: ts.Type[],
  checker: ts.TypeChecker,
): DiscriminantTest | undefined {
  return discriminantTests({ having, lacking }, checker).find((each) => !isAbsenceTest(each));
}
