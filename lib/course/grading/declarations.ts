import ts from "typescript";
import type { OpenSnippet } from "../../compiler/open-snippet";

/** The name that a top-level statement declares, or the first of them. */
export function nameOf(statement: ts.Statement): string | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.Node as ts.Declaration);
  return declaration && ts.getNameOfDeclaration(declaration)?.getText();
}

export function isAmbient(statement: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword) ?? false;
}

/** The top-level statement that holds the node. */
export function statementOf(node: ts.Node): ts.Statement | undefined {
  const top = ts.findAncestor(node, ({ parent }) => !!parent && ts.isSourceFile(parent));
  return top as ts.Statement | undefined;
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function findExport(
  { checker, sourceFile }: OpenSnippet,
  name: string,
): ts.Symbol | undefined {
  const file = checker.getSymbolAtLocation(sourceFile);
  const symbol = file && checker.tryGetMemberInModuleExports(name, file);
  const target = symbol && resolveAlias(checker, symbol);
  return target?.declarations?.length ? target : undefined;
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

function isLayout(node: ts.Node): boolean {
  if (ts.isJsxText(node)) return node.text.trim() === "";
  if (!ts.isJsxExpression(node)) return node.kind === ts.SyntaxKind.ExportKeyword;
  return !node.expression || /^["'] ["']$/.test(node.expression.getText());
}

/** The same for two nodes that differ only in what a formatter may change. `skip` leaves parts out. */
export function shapeOf(node: ts.Node, skip?: (part: ts.Node) => boolean): string {
  if (ts.isJsxText(node)) return JSON.stringify(node.text.trim().replace(/\s+/g, " "));
  const isKey = (node.parent as ts.NamedDeclaration).name === node;
  if (ts.isIdentifier(node) || (isKey && ts.isStringLiteral(node))) return node.text;
  if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
  if (ts.isToken(node)) return ts.isNumericLiteral(node) ? node.text : node.getText();
  const parts = childrenOf(node)
    .filter((child) => !isLayout(child) && !skip?.(child))
    .map((child) => shapeOf(child, skip));
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isParenthesizedTypeNode(node) ||
    ts.isJsxExpression(node) ||
    ts.isUnionTypeNode(node);
  if (isWrapper && parts.length === 1) return parts.join();
  const operator = "operator" in node ? String(node.operator) : "";
  const keyword = node.flags & ts.NodeFlags.BlockScoped;
  return `${node.kind}.${operator}.${keyword}(${parts.join()})`;
}
