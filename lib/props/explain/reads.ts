import ts from "typescript";
import { findNodes } from "../../compiler/syntax";
import { isIdentifier } from "../messages";
import { symbolOf } from "./entries";
import { isReference } from "./narrowing";
import { isAssignment } from "./suspects";

/** A prop that the code takes from an object. */
export interface Read {
  key: string;
  from: ts.Type;
  /** The read as source code, such as `props.sent` or `sent`. */
  text: string;
  /** The object as source code, unless it was destructured. */
  owner?: string;
  /** Source code for another prop of the object, if a check on that would narrow this one. */
  sibling(key: string): string | undefined;
  hasDefault(key: string): boolean;
}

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

function accessRead(
  node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
  checker: ts.TypeChecker,
): Read | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  if (!isReference(node) || !(ts.isMemberName(name) || ts.isLiteralExpression(name)))
    return undefined;
  const owner = node.expression.getText();
  return {
    key: name.text,
    from: checker.getTypeAtLocation(node.expression),
    text: node.getText(),
    owner,
    sibling: (key) => accessText(owner, key, ts.isOptionalChain(node)),
    hasDefault: () => false,
  };
}

/** Destructured names narrow each other only as constants, or as parameters that nothing assigns. */
function narrowsTogether({ parent: holder, elements }: ts.ObjectBindingPattern): boolean {
  if (ts.isVariableDeclaration(holder))
    return (ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const) !== 0;
  if (!ts.isParameter(holder)) return false;
  const names = elements.map(({ name }) => name.getText());
  return !findNodes(holder.parent, isAssignment).some(({ left }) => names.includes(left.getText()));
}

function bindingRead(node: ts.Identifier, checker: ts.TypeChecker): Read | undefined {
  const element = symbolOf(node, checker)?.valueDeclaration;
  if (!element || !ts.isBindingElement(element) || element.initializer) return undefined;
  const [key, pattern] = [boundKey(element), element.parent];
  if (key === undefined || !ts.isObjectBindingPattern(pattern)) return undefined;
  const elementFor = (name: string): ts.BindingElement | undefined =>
    pattern.elements.find((each) => boundKey(each) === name);
  return {
    key,
    from: checker.getTypeAtLocation(pattern),
    text: node.text,
    sibling(name) {
      const other = elementFor(name);
      return other && !other.initializer && ts.isIdentifier(other.name) && narrowsTogether(pattern)
        ? other.name.text
        : undefined;
    },
    hasDefault: (name) => elementFor(name)?.initializer !== undefined,
  };
}

export function readAt(node: ts.Node, checker: ts.TypeChecker): Read | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return accessRead(node, checker);
  if (!ts.isIdentifier(node)) return undefined;
  const { parent } = node;
  return ts.isPropertyAccessExpression(parent) && parent.name === node
    ? accessRead(parent, checker)
    : bindingRead(node, checker);
}
