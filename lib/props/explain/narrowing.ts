import ts from "typescript";
import { unique } from "../../support/lists";
import type { DiscriminantTest } from "../model";
import {
  definedPartsOf,
  isProps,
  isUndefined,
  literalOf,
  literalsOf,
  partsOf,
  slotOf,
  type Slot,
} from "../read";
import { MAX_MEMBERS } from "./compare";
import { bare, constantBehind, isNullish } from "./expressions";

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
      if (!own || !values || !others) return [];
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

/** What a check has shown about a value. */
interface Fact {
  subject: ts.Expression;
  /** Whether a value of this type, which is no union, can have passed. */
  admits(type: ts.Type): boolean;
}

const { SyntaxKind } = ts;
const FALSY = ["undefined", "null", "false", "0", '""'];

function equality(
  subject: ts.Expression,
  other: ts.Expression,
  isEqual: boolean,
  isLoose: boolean,
  checker: ts.TypeChecker,
): Fact[] {
  const value = checker.getTypeAtLocation(other);
  if (literalOf(value, checker) === undefined) return [];
  const isValue = (type: ts.Type): boolean =>
    isLoose && isNullish(value)
      ? isNullish(type)
      : literalOf(type, checker) === literalOf(value, checker);
  const admits = (type: ts.Type): boolean =>
    isEqual ? isValue(type) || checker.isTypeAssignableTo(value, type) : !isValue(type);
  return [{ subject, admits }];
}

function truthiness(subject: ts.Expression, isTrue: boolean, checker: ts.TypeChecker): Fact {
  const admits = (type: ts.Type): boolean => {
    const literal = literalOf(type, checker);
    if (literal !== undefined) return FALSY.includes(literal) !== isTrue;
    return isTrue || !(type.flags & ts.TypeFlags.Object);
  };
  return { subject, admits };
}

export function factsOf(test: ts.Expression, isTrue: boolean, checker: ts.TypeChecker): Fact[] {
  const node = bare(test);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
    return factsOf(node.operand, !isTrue, checker);
  const alias = constantBehind(node, checker);
  if (alias && ts.isBinaryExpression(alias) && alias.end <= node.pos)
    return [...factsOf(alias, isTrue, checker), truthiness(node, isTrue, checker)];
  if (!ts.isBinaryExpression(node)) return [truthiness(node, isTrue, checker)];
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  if (operator === (isTrue ? "&&" : "||"))
    return [left, right].flatMap((side) => factsOf(side, isTrue, checker));
  if (!/^[=!]==?$/.test(operator)) return [];
  const [isEqual, isLoose] = [operator.startsWith("=") === isTrue, operator.length === 2];
  const facts = equality(left, right, isEqual, isLoose, checker);
  return facts.length > 0 ? facts : equality(right, left, isEqual, isLoose, checker);
}

function exits(node: ts.Statement | undefined): boolean {
  if (!node) return false;
  return ts.isBlock(node)
    ? exits(node.statements.at(-1))
    : ts.isReturnStatement(node) || ts.isThrowStatement(node);
}

function factsFromParent(node: ts.Node, checker: ts.TypeChecker): Fact[] {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return factsOf(parent.condition, node === parent.whenTrue, checker);
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return factsOf(parent.expression, node === parent.thenStatement, checker);
  if (ts.isBinaryExpression(parent) && node === parent.right) {
    const operator = parent.operatorToken.getText();
    if (operator === "??") return [{ subject: parent.left, admits: isNullish }];
    return ["&&", "||"].includes(operator) ? factsOf(parent.left, operator === "&&", checker) : [];
  }
  if (ts.isCaseClause(node)) {
    const { clauses, parent: statement } = node.parent;
    const before = clauses[clauses.indexOf(node) - 1];
    // A case that another falls into proves nothing by itself.
    return before?.statements.length === 0
      ? []
      : equality(statement.expression, node.expression, true, false, checker);
  }
  const earlier = ts.isBlock(parent) ? parent.statements.filter(({ end }) => end <= node.pos) : [];
  return earlier.flatMap((each) =>
    ts.isIfStatement(each) && exits(each.thenStatement)
      ? factsOf(each.expression, false, checker)
      : [],
  );
}

/** The checks that were made on the way to a node, whether or not the compiler could use them. */
export function factsAt(node: ts.Node, checker: ts.TypeChecker): Fact[] {
  return ts.isSourceFile(node)
    ? []
    : [...factsFromParent(node, checker), ...factsAt(node.parent, checker)];
}
