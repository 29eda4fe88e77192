import ts from "typescript";
import { isOptional, isUndefined, literalOf, partsOf } from "../read";
import { bare, isNot, isNullish, isReference, piecesOf, storeOf, typeOf } from "./expressions";

/** What a check has shown about a value. */
export interface Fact {
  subject: ts.Expression;
  form: "truthy" | "nullish" | "equal" | "in" | "instanceof" | "guard";
  /** Source code that is true where the fact holds. */
  condition: string;
  /** The key that `in` has found. */
  key?: string;
  /** The variable that the check was stored in, and where that is tested. */
  stored?: { declaration: ts.VariableDeclaration; initializer: ts.Expression; name: ts.Node };
  /** Whether a value of this type, which is no union, can have passed. */
  admits(type: ts.Type): boolean;
}

const FALSY = ["undefined", "null", "false", "0", '""'];

/** It could hold any value. */
const isOpaque = ({ flags }: ts.Type): boolean =>
  (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.InstantiableNonPrimitive)) !== 0;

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
    isEqual
      ? isValue(type) ||
        (!isNullish(value) && checker.isTypeAssignableTo(value, type)) ||
        isOpaque(type)
      : !isValue(type);
  const condition = `${subject.getText()} ${isEqual ? "=" : "!"}${isLoose ? "=" : "=="} ${other.getText()}`;
  return [{ subject, admits, condition, form: isNullish(value) ? "nullish" : "equal" }];
}

function truthiness(subject: ts.Expression, isTrue: boolean, checker: ts.TypeChecker): Fact {
  const admits = (type: ts.Type): boolean => {
    const literal = literalOf(type, checker);
    if (literal !== undefined) return FALSY.includes(literal) !== isTrue;
    return (
      isTrue ||
      !piecesOf(type).every(
        ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive),
      )
    );
  };
  return { subject, admits, form: "truthy", condition: `${isTrue ? "" : "!"}${subject.getText()}` };
}

/** What `typeof` gives for a value of this type. */
function typeofName(type: ts.Type): string {
  const has = (flag: ts.TypeFlags): boolean => piecesOf(type).some(({ flags }) => flags & flag);
  if (has(ts.TypeFlags.StringLike)) return "string";
  if (has(ts.TypeFlags.NumberLike)) return "number";
  if (has(ts.TypeFlags.BooleanLike)) return "boolean";
  if (has(ts.TypeFlags.BigIntLike)) return "bigint";
  if (has(ts.TypeFlags.ESSymbolLike)) return "symbol";
  return isUndefined(type)
    ? "undefined"
    : type.getCallSignatures().length > 0
      ? "function"
      : "object";
}

/** `in`, `typeof`, `instanceof`, or a call to a type guard. */
function typeGuard(
  node: ts.Expression,
  isTrue: boolean,
  checker: ts.TypeChecker,
): Fact | undefined {
  const condition = isTrue ? node.getText() : `!(${node.getText()})`;
  const isOfType = (subject: ts.Expression, wanted: ts.Type, form: Fact["form"]): Fact => {
    const is = (type: ts.Type): boolean =>
      !isNullish(type) && checker.isTypeAssignableTo(type, wanted);
    // A wider type passes too, unless the union has a member for just this case.
    const mayBe = (type: ts.Type): boolean =>
      isOpaque(type) ||
      (checker.isTypeAssignableTo(wanted, type) && !partsOf(typeOf(subject, checker)).some(is));
    return {
      subject,
      form,
      condition,
      admits: (type) => (is(type) ? isTrue : !isTrue || mayBe(type)),
    };
  };
  if (ts.isCallExpression(node)) {
    const signature = checker.getResolvedSignature(node);
    const predicate = signature && checker.getTypePredicateOfSignature(signature);
    const subject = node.arguments[predicate?.parameterIndex ?? -1];
    return subject && predicate?.type && isOfType(subject, predicate.type, "guard");
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  const prototype = operator === "instanceof" && typeOf(right, checker).getProperty("prototype");
  if (prototype) return isOfType(left, checker.getTypeOfSymbol(prototype), "instanceof");
  if (operator === "in" && ts.isStringLiteralLike(left)) {
    const admits = (type: ts.Type): boolean => {
      const property = type.getProperty(left.text);
      return isTrue ? property !== undefined : !property || isOptional(property);
    };
    return { subject: right, form: "in", condition, admits, key: isTrue ? left.text : undefined };
  }
  if (!ts.isTypeOfExpression(left) || !ts.isStringLiteralLike(right)) return undefined;
  const isEqual = operator.startsWith("=") === isTrue;
  const admits = (type: ts.Type): boolean =>
    isOpaque(type) || (typeofName(type) === right.text) === isEqual;
  return {
    subject: left.expression,
    form: right.text === "undefined" ? "nullish" : "guard",
    condition,
    admits,
  };
}

export function factsOf(test: ts.Expression, isTrue: boolean, checker: ts.TypeChecker): Fact[] {
  const node = bare(test);
  if (isNot(node)) return factsOf(node.operand, !isTrue, checker);
  const declaration = storeOf(node, checker);
  const initializer = declaration?.initializer;
  if (initializer && !isReference(initializer)) {
    const stored = { declaration, initializer, name: node };
    const facts = factsOf(initializer, isTrue, checker).filter(
      ({ subject }) => subject !== initializer,
    );
    return [...facts.map((fact) => ({ ...fact, stored })), truthiness(node, isTrue, checker)];
  }
  const guard = typeGuard(node, isTrue, checker);
  if (guard) return [guard];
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
    : ts.isReturnStatement(node) ||
        ts.isThrowStatement(node) ||
        ts.isBreakOrContinueStatement(node);
}

function factsFromParent(node: ts.Node, checker: ts.TypeChecker): Fact[] {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return factsOf(parent.condition, node === parent.whenTrue, checker);
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return factsOf(parent.expression, node === parent.thenStatement, checker);
  if (ts.isBinaryExpression(parent) && node === parent.right) {
    const operator = parent.operatorToken.getText();
    if (operator === "??") {
      const condition = `${parent.left.getText()} == null`;
      return [{ subject: parent.left, admits: isNullish, form: "nullish", condition }];
    }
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
  const earlier =
    ts.isBlock(parent) || ts.isSourceFile(parent)
      ? parent.statements.filter(({ end }) => end <= node.pos)
      : [];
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
