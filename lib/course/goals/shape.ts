import ts from "typescript";
import { findNodes, lineAt } from "../../compiler/syntax";

/** Names, keywords, operators and the contents of strings. Comments are left out. */
export function wordsIn(node: ts.Node): string[] {
  if (ts.isJSDoc(node)) return [];
  if (ts.isStringLiteralLike(node) || ts.isJsxText(node) || ts.isTemplateLiteralToken(node))
    return [node.text, ...node.text.split(/\s+/)];
  return ts.isToken(node) ? [node.getText()] : node.getChildren().flatMap(wordsIn);
}

/** The identifier that a statement or a member declares. */
export function nameOf(node: ts.Node): ts.Identifier | undefined {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const name = (declaration as ts.NamedDeclaration | undefined)?.name;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** The name of the top-level declaration that the node is inside, or "". */
export function scopeOf(node: ts.Node): string {
  const top = ts.findAncestor(node.parent, ({ parent }) => parent && ts.isSourceFile(parent));
  return (top && nameOf(top)?.text) ?? "";
}

export const isStep = (node: ts.Node): boolean => ts.isStatement(node) && !ts.isBlock(node);

/** The body of the function that a statement declares. */
export function bodyOf(node: ts.Node): ts.Block | undefined {
  const value = ts.isVariableStatement(node)
    ? node.declarationList.declarations[0]?.initializer
    : node;
  const body = value && ts.isFunctionLike(value) && "body" in value ? value.body : undefined;
  return body && ts.isBlock(body) ? body : undefined;
}

const CLOSES = /^\s*([)\]}>]|\/>|<\/)/;

/** The statement, member or element that a mark on this line is about. */
export function markedNode(file: ts.SourceFile, line: number): ts.Node | undefined {
  const text = file.text.split("\n")[line - 1] ?? "";
  const nodes = findNodes(
    file,
    (node) =>
      node !== file && node.getWidth() > 0 && !ts.isJsxText(node) && !ts.isJsxAttributes(node),
  );
  const endsHere = (node: ts.Node): boolean => lineAt(file, node.end) === line;
  const opening = nodes.find(
    (node) =>
      lineAt(file, node.getStart()) === line &&
      // The first line of a long union is its first member.
      (endsHere(node) || !(ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))),
  );
  const isClosing = CLOSES.test(text) && !/[({[]\s*$/.test(text);
  return isClosing ? nodes.find(endsHere) : opening;
}
