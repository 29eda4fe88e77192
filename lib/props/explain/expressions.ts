import ts from "typescript";
import { findNodes, isAssignment } from "../../compiler/syntax";
import { isIdentifier } from "../messages";
import type { Source } from "../model";
import { isUndefined } from "../read";

/** A JSX attribute, a property of an object literal, or a spread in either. */
export type Entry = ts.ObjectLiteralElementLike | ts.JsxAttributeLike;

export function isLiteral(node: ts.Node): node is ts.ObjectLiteralExpression | ts.JsxAttributes {
  return ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node);
}

export function isSpread(node: ts.Node): node is ts.SpreadAssignment | ts.JsxSpreadAttribute {
  return ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node);
}

export function bare(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? bare(node.expression) : node;
}

export function valueOf(entry: Entry): ts.Expression | undefined {
  if (isSpread(entry)) return entry.expression;
  if (ts.isShorthandPropertyAssignment(entry)) return entry.name;
  const value =
    ts.isJsxAttribute(entry) || ts.isPropertyAssignment(entry) ? entry.initializer : undefined;
  return value && ts.isJsxExpression(value) ? value.expression : value;
}

/** The attribute, property or spread that a value stands in, if any. */
export function entryAround({ parent }: ts.Node): Entry | undefined {
  if (ts.isJsxExpression(parent)) return entryAround(parent);
  return parent.parent && isLiteral(parent.parent) ? (parent as Entry) : undefined;
}

/** In `{ src }`, the variable and not the property. */
export function symbolOf(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

export function typeOf(node: ts.Node, checker: ts.TypeChecker): ts.Type {
  if (ts.isJsxText(node)) return checker.getStringType();
  if (ts.isStringLiteral(node)) return checker.getStringLiteralType(node.text);
  const symbol = ts.isShorthandPropertyAssignment(node.parent) && symbolOf(node, checker);
  return symbol ? checker.getTypeOfSymbolAtLocation(symbol, node) : checker.getTypeAtLocation(node);
}

/** What a name stands for, if it is a constant with no declared type. */
export function constantBehind(node: ts.Node, checker: ts.TypeChecker): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, checker)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined;
}

/** A prop's type, without the `undefined` that its `?` adds. */
export function propTypeText(type: ts.Type, checker: ts.TypeChecker): string {
  return checker
    .typeToString(type)
    .replace(/^\((.*)\) \| undefined$/, (whole, inner: string) =>
      inner.includes(") | ") ? whole : inner,
    )
    .replace(/ \| undefined$/, "");
}

export function elementOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  return checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
}

export function isCall(node: ts.Node): node is ts.CallExpression | ts.NewExpression {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

function isFallback(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && ["??", "||"].includes(node.operatorToken.getText());
}

/** The values that an expression may stand for, without parentheses. */
export function branchesOf(node: ts.Expression): ts.Expression[] {
  if (ts.isParenthesizedExpression(node)) return branchesOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  return isFallback(node) ? [node.left, ...branchesOf(node.right)] : [node];
}

export function typeOfBranch(branch: ts.Expression, checker: ts.TypeChecker): ts.Type {
  const type = checker.getTypeAtLocation(branch);
  return isFallback(branch.parent) && branch.parent.left === branch
    ? type.getNonNullableType()
    : type;
}

const MAX_NAME_LENGTH = 30;

/** A variable or a spread, with its name if that is short enough to quote. */
export function sourceOf(node: ts.Node, isSpread = false): Source {
  const text = node.getText();
  return text.length <= MAX_NAME_LENGTH && /^[\w$.?]+(\(\))?$/.test(text)
    ? { name: text }
    : { isSpread };
}

export function keyOf({ name }: Entry, checker: ts.TypeChecker): string | undefined {
  if (!name) return undefined;
  if (ts.isJsxNamespacedName(name)) return name.getText();
  if (!ts.isComputedPropertyName(name)) return name.text;
  const type = checker.getTypeAtLocation(name.expression);
  return type.isStringLiteral() ? type.value : undefined;
}

/** Only names and chains of names are narrowed by a check. */
export function isReference(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isReference(node.expression);
  if (ts.isElementAccessExpression(node))
    return ts.isLiteralExpression(node.argumentExpression) && isReference(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

export const isNullish = (type: ts.Type): boolean =>
  isUndefined(type) || (type.flags & ts.TypeFlags.Null) !== 0;

export function accessText(owner: string, key: string, isChained = false): string {
  if (isIdentifier(key)) return `${owner}${isChained ? "?." : "."}${key}`;
  return `${owner}${isChained ? "?." : ""}[${JSON.stringify(key)}]`;
}

export function boundKey({
  propertyName,
  name,
  dotDotDotToken,
}: ts.BindingElement): string | undefined {
  const key = propertyName ?? name;
  return !dotDotDotToken && (ts.isIdentifier(key) || ts.isStringLiteral(key))
    ? key.text
    : undefined;
}

export const inTest = (key: string, owner: string): string => `${JSON.stringify(key)} in ${owner}`;

export const piecesOf = (type: ts.Type): ts.Type[] => (type.isIntersection() ? type.types : [type]);

export function isNot(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

export const hasStrictNulls = (checker: ts.TypeChecker): boolean =>
  !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getStringType());

/** Where a variable is assigned, or stepped with `++` or `--`. */
export function assignmentsTo(name: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  const symbol = symbolOf(name, checker);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return [];
  const scope = ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile();
  return findNodes(scope, (node) => {
    const isStep =
      ts.isPostfixUnaryExpression(node) ||
      (ts.isPrefixUnaryExpression(node) && /^(\+\+|--)/.test(node.getText()));
    const target = isAssignment(node) ? node.left : isStep && node.operand;
    return !!target && ts.isIdentifier(target) && symbolOf(target, checker) === symbol;
  });
}

/** The declaration of a variable that keeps its first value, whether or not it is a constant. */
export function storeOf(
  node: ts.Node,
  checker: ts.TypeChecker,
): ts.VariableDeclaration | undefined {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, checker)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.end > node.pos)
    return undefined;
  return assignmentsTo(node, checker).length === 0 ? declaration : undefined;
}
