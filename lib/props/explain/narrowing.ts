import ts from "typescript";
import { unique } from "../../support/lists";
import { anyOf, code, valueText } from "../messages";
import {
  definedPartsOf,
  isProps,
  isUndefined,
  literalsOf,
  partsOf,
  slotOf,
  type Slot,
} from "../read";
import { MAX_MEMBERS } from "./shape";

/** A union's members, divided by whether a key can be read from them. */
export interface Split {
  having: ts.Type[];
  lacking: ts.Type[];
  slot(member: ts.Type, key: string): Slot | undefined;
}

export interface TagTest {
  tag: string;
  /** As source code. */
  values: string[];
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

/** The tags whose values pick out exactly the members that have the key. Real tags come first. */
export function tagTestsFor(
  { having, lacking }: Omit<Split, "slot">,
  checker: ts.TypeChecker,
): TagTest[] {
  const readFrom = (members: ts.Type[], tag: string): ts.Type[] | undefined => {
    const properties = members.map((member) => member.getProperty(tag));
    if (!properties.every((property) => property !== undefined)) return undefined;
    return properties.map((property) => checker.getTypeOfSymbol(property));
  };
  const tests = (having[0]?.getProperties() ?? []).flatMap(({ name: tag }) => {
    const own = readFrom(having, tag)?.flatMap(partsOf);
    const values = own && literalsOf(own, checker);
    const others = values && readFrom(lacking, tag);
    if (!own || !values || !others) return [];
    const overlaps = own.some((value) =>
      others.some((other) => checker.isTypeAssignableTo(value, other)),
    );
    const defined = unique(values).filter((value) => value !== "undefined");
    return overlaps
      ? []
      : [{ tag, values: values.includes("undefined") ? [...defined, "undefined"] : defined }];
  });
  return tests.toSorted((a, b) => Number(isAbsenceTest(a)) - Number(isAbsenceTest(b)));
}

export function isAbsenceTest({ values }: TagTest): boolean {
  return values.every((value) => value === "undefined");
}

export function conditionOn(tag: string, { values }: TagTest): string {
  return values.map((value) => `${tag} === ${value}`).join(" || ");
}

export function describeTest({ tag, values }: TagTest): string {
  return `${code(tag)} is ${anyOf(values.map(valueText))}`;
}

/** Only names and chains of names are narrowed by a check. */
export function isReference(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isReference(node.expression);
  if (ts.isElementAccessExpression(node))
    return ts.isLiteralExpression(node.argumentExpression) && isReference(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}
