// The syntax that decides a component's props: from its declaration, through wrappers and aliases,
// to the object types where the props are written.
import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { findNodes } from "../../compiler/syntax";

export interface Route {
  /** The functions, classes and variables that make the component, the outermost first. */
  values: ts.Node[];
  /** Every type node and interface on the way, each before those that it leads to. */
  types: ts.Node[];
}

export type NamedType = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;

export const isNamedType = (node: ts.Node): node is NamedType =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

export const isOwnFile = ({ fileName }: ts.SourceFile): boolean =>
  !isLibraryFile(fileName) && !fileName.includes("/node_modules/");

export type Reference = ts.TypeReferenceNode | ts.ExpressionWithTypeArguments;

export const isReference = (node: ts.Node): node is Reference =>
  ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);

export const nameIn = (node: Reference): ts.Node =>
  ts.isTypeReferenceNode(node) ? node.typeName : node.expression;

/** Such as `Omit` or `ComponentProps`, with or without `React.`. Empty for any other node. */
export const referenceName = (node: ts.Node): string =>
  isReference(node)
    ? nameIn(node)
        .getText()
        .replace(/^React\./, "")
    : "";

export function declarationsOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): ts.Node[] {
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
}

export const declarationsAt = (name: ts.Node, checker: ts.TypeChecker): ts.Node[] =>
  declarationsOf(checker.getSymbolAtLocation(name), checker);

export function withoutParentheses(node: ts.Node): ts.Node {
  return ts.isParenthesizedTypeNode(node) ? withoutParentheses(node.type) : node;
}

function nextFrom(node: ts.Node, checker: ts.TypeChecker): readonly (ts.Node | undefined)[] {
  const named = (name: ts.Node): ts.Node[] => declarationsAt(name, checker);
  if (isReference(node)) return [...(node.typeArguments ?? []), ...named(nameIn(node))];
  if (ts.isTypeAliasDeclaration(node)) return [node.type];
  if (ts.isTypeQueryNode(node)) return named(node.exprName);
  if (ts.isFunctionLike(node)) return node.parameters.map(({ type }) => type);
  if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node) || ts.isTypeLiteralNode(node)) {
    const clauses = ts.isTypeLiteralNode(node) ? [] : (node.heritageClauses ?? []);
    const members: readonly ts.Node[] = node.members;
    return [
      ...clauses.flatMap(({ types }) => types),
      ...members.filter(ts.isCallSignatureDeclaration),
    ];
  }
  if (ts.isTypeNode(node)) {
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    return children.filter(ts.isTypeNode);
  }
  if (ts.isVariableDeclaration(node)) return [node.type, node.initializer];
  if (ts.isPropertyAssignment(node)) return [node.initializer];
  if (ts.isShorthandPropertyAssignment(node))
    return declarationsOf(checker.getShorthandAssignmentValueSymbol(node), checker);
  if (ts.isCallExpression(node)) return [...(node.typeArguments ?? []), node.arguments[0]];
  if (ts.isTaggedTemplateExpression(node)) return [...(node.typeArguments ?? []), node.tag];
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return [node.type, node.expression];
  if (ts.isParenthesizedExpression(node) || ts.isExportAssignment(node)) return [node.expression];
  // `Menu.Item = Item` declares `Item` on its left side.
  if (ts.isBinaryExpression(node)) return [node.right];
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return [];
  return ts.isBinaryExpression(node.parent) && node.parent.left === node
    ? [node.parent]
    : named(node);
}

/** It stops at libraries, and enters neither a function's body nor a prop's own type. */
export function routeFrom(starts: ts.Node[], checker: ts.TypeChecker): Route {
  const seen = new Set<ts.Node>();
  const visit = (node: ts.Node | undefined): void => {
    if (!node || seen.has(node) || !isOwnFile(node.getSourceFile())) return;
    seen.add(node);
    nextFrom(node, checker).forEach(visit);
  };
  starts.forEach(visit);
  const isType = (node: ts.Node): boolean => ts.isTypeNode(node) || isNamedType(node);
  const isValue = (node: ts.Node): boolean =>
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isExportAssignment(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isBinaryExpression(node);
  return { values: [...seen].filter(isValue), types: [...seen].filter(isType) };
}

/** The types that name a declaration, in all the project's files. A value is named by `typeof`. */
export function referencesTo(declaration: ts.Node, program: ts.Program): ts.Node[] {
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText();
  if (name === undefined) return [];
  const checker = program.getTypeChecker();
  const home = declaration.getSourceFile();
  const names = (node: ts.Node): boolean => {
    const written = isReference(node) ? nameIn(node) : ts.isTypeQueryNode(node) && node.exprName;
    return !!written && declarationsAt(written, checker).includes(declaration);
  };
  return program
    .getSourceFiles()
    .filter((file) => file === home || (isOwnFile(file) && file.text.includes(name)))
    .flatMap((file) => findNodes(file, names));
}

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  ts.findAncestor(inner, (node) => node === outer) !== undefined;

/** The statement that holds the node at the top of its file or namespace. */
export const statementOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent) || ts.isModuleBlock(parent)) ??
  node;
