import ts from "typescript";
import { isUndefined, literalOf } from "../read";
import { bare, constantBehind } from "./entries";

/** What a check has shown about a value. */
export interface Fact {
  subject: ts.Expression;
  /** Whether a value of this type, which is no union, can have passed. */
  admits(type: ts.Type): boolean;
}

const { SyntaxKind } = ts;
const FALSY = ["undefined", "null", "false", "0", '""'];

export const isNullish = (type: ts.Type): boolean =>
  isUndefined(type) || (type.flags & ts.TypeFlags.Null) !== 0;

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
