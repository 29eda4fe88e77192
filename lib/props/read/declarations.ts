import ts from "typescript";
import { findNodes } from "../../compiler/syntax";
import { remember } from "../../support/remember";

/** A file's top-level declarations by name. Overloads and merged interfaces have several. */
export type Declarations = ReadonlyMap<string, ts.Node[]>;

function boundNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((part) => (ts.isBindingElement(part) ? boundNames(part.name) : []));
}

/** JavaScript declares its types in comments. */
function typedefsOn(node: ts.Node): ts.NamedDeclaration[] {
  if (!(node.flags & ts.NodeFlags.JavaScriptFile)) return [];
  const comments = node.getChildren().filter(ts.isJSDoc);
  return comments.flatMap(({ tags = [] }) => [...tags].filter(ts.isJSDocTypedefTag));
}

function namedNodes(statement: ts.Statement): ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return [...statement.declarationList.declarations];
  if (ts.isImportDeclaration(statement)) {
    return findNodes(
      statement,
      (node) => ts.isImportClause(node) || ts.isNamespaceImport(node) || ts.isImportSpecifier(node),
    );
  }
  if (ts.isModuleDeclaration(statement)) {
    return statement.flags & ts.NodeFlags.GlobalAugmentation ? [] : [statement];
  }
  const isNamed =
    ts.isTypeAliasDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isImportEqualsDeclaration(statement);
  return isNamed ? [statement] : [];
}

export const topLevelDeclarations = /* @__PURE__ */ remember(
  (file: ts.SourceFile): Declarations => {
    const declarations = new Map<string, ts.Node[]>();
    const typedefs = [...file.statements, file.endOfFileToken].flatMap(typedefsOn);
    for (const node of [...file.statements.flatMap(namedNodes), ...typedefs]) {
      const names = node.name && ts.isBindingName(node.name) ? boundNames(node.name) : [];
      for (const name of names.filter(Boolean)) {
        declarations.set(name, [...(declarations.get(name) ?? []), node]);
      }
    }
    return declarations;
  },
);

export function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** Visits what decides a declaration's type as callers see it: not bodies, nor destructuring. */
export function visitSurface(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  const descend = (child: ts.Node | undefined): void => child && visitSurface(child, visit);
  if (hasBody(node)) {
    node.typeParameters?.forEach(descend);
    node.parameters.forEach(({ type }) => descend(type));
  } else if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    descend(node.type ?? node.initializer);
  } else if (ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportClause(node)) {
    descend(node.name);
    if (ts.isImportSpecifier(node)) descend(node.propertyName);
    descend(ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier);
  } else {
    node.forEachChild(descend);
  }
}

function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  return !("name" in parent && parent.name === node);
}

export function referencesIn(root: ts.Node): string[] {
  const names: string[] = [];
  visitSurface(root, (node) => isReference(node) && names.push(node.text));
  return names;
}

/** These names and every name that they lead to, declared in the file or not. */
export function dependenciesOf(names: string[], declarations: Declarations): Set<string> {
  const reached = new Set(names);
  for (const name of reached) {
    for (const next of declarations.get(name)?.flatMap(referencesIn) ?? []) reached.add(next);
  }
  return reached;
}
