// Writes a declaration without its behaviour: a body would bring the whole project along.
import ts from "typescript";
import { findNodes } from "../../../compiler/syntax";
import type { Names } from "./names";
import type { Rewriter } from "./rewrite";

interface Tools extends Rewriter {
  checker: ts.TypeChecker;
  names: Names;
  /** The subject of an exercise, whose return type is not graded. */
  graded?: string;
}

const isFunction = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

function generics(nodes: readonly ts.Node[] | undefined, { written }: Tools): string {
  return nodes ? `<${nodes.map((node) => written(node)).join(", ")}>` : "";
}

function declareFunction(name: string, node: ts.SignatureDeclaration, tools: Tools): string {
  const { checker, written, inferred, names } = tools;
  const parameters = node.parameters.map((each, at) => {
    const word = ts.isIdentifier(each.name) ? each.name.text : `props${at || ""}`;
    const type = each.type ? written(each.type) : inferred(checker.getTypeAtLocation(each));
    const mark = checker.isOptionalParameter(each) && !each.dotDotDotToken ? "?" : "";
    return `${each.dotDotDotToken ? "..." : ""}${word}${mark}: ${type}`;
  });
  const returned = checker.getSignatureFromDeclaration(node)?.getReturnType();
  let result = "unknown";
  if (/^\p{Lu}/u.test(name) && parameters.length < 3) result = names.fromReact("ReactNode");
  else if (name !== tools.graded && returned)
    result = node.type ? written(node.type) : inferred(returned);
  return `declare function ${name}${generics(node.typeParameters, tools)}(${parameters.join(", ")}): ${result};`;
}

function declareVariable(name: string, node: ts.VariableDeclaration, tools: Tools): string {
  const { checker, written, inferred } = tools;
  const { type, initializer: value } = node;
  if (type) return `declare const ${name}: ${written(type)};`;
  if (value && isFunction(value)) return declareFunction(name, value, tools);
  if (value && ts.isAsExpression(value) && !ts.isConstTypeReference(value.type)) {
    return `declare const ${name}: ${written(value.type)};`;
  }
  // A schema's type is written in names that its library does not export.
  const isSchema = /^z\./.test(value?.getText() ?? "");
  const isData = (each: ts.Node): boolean =>
    findNodes(each, (part) => ts.isIdentifier(part) || ts.isFunctionLike(part)).every(
      (part) => part.getText() === "const" || ts.isPropertyAssignment(part.parent),
    ) && !findNodes(each, ts.isPropertyAssignment).some((p) => ts.isIdentifier(p.initializer));
  if (value && (isSchema || isData(value))) return `const ${name} = ${written(value)};`;
  const found = checker.getTypeAtLocation(node.name);
  const isUnique = found.flags & ts.TypeFlags.UniqueESSymbol;
  return `declare const ${name}: ${isUnique ? "unique symbol" : inferred(found)};`;
}

function declareClass(name: string, node: ts.ClassDeclaration, tools: Tools): string {
  const { checker, written, inferred } = tools;
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const isComponent = !!checker.getTypeAtLocation(node).getProperty("setState");
  const members = (isComponent ? [] : checker.getTypeAtLocation(node).getProperties()).flatMap(
    (member) => {
      const { valueDeclaration: at, name: key, flags } = member;
      if (!at || ts.findAncestor(at, ts.isClassLike) !== node) return [];
      const isHidden =
        ts.getCombinedModifierFlags(at) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      if (isHidden || key.startsWith("#")) return `  private ${key.replace("#", "_")};\n`;
      const mark = flags & ts.SymbolFlags.Optional ? "?" : "";
      return `  ${ts.getNameOfDeclaration(at)?.getText()}${mark}: ${inferred(checker.getTypeOfSymbol(member))};\n`;
    },
  );
  const head = `${name}${generics(node.typeParameters, tools)}${base ? ` ${written(base)}` : ""}`;
  return `declare class ${head} {${members.length > 0 ? "\n" : ""}${members.join("")}}`;
}

/** One statement for each of the symbol's declarations, with no `export`. */
export function declareSymbol(symbol: ts.Symbol, name: string, tools: Tools): string[] {
  const nodes = symbol.declarations ?? [];
  const hasOverloads = nodes.filter(ts.isFunctionDeclaration).length > 1;
  return nodes.flatMap((node) => {
    if (ts.isFunctionDeclaration(node)) {
      return hasOverloads && node.body ? [] : declareFunction(name, node, tools);
    }
    if (ts.isVariableDeclaration(node)) return declareVariable(name, node, tools);
    if (ts.isClassDeclaration(node)) return declareClass(name, node, tools);
    if (ts.isJSDocTypedefTag(node)) {
      const type = tools.checker.getDeclaredTypeOfSymbol(symbol);
      return `type ${name} = ${tools.inferred(type, ts.NodeBuilderFlags.InTypeAlias)};`;
    }
    const isType =
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isEnumDeclaration(node);
    if (!isType) return [];
    const last = node.modifiers?.findLast(({ kind }) => kind !== ts.SyntaxKind.ConstKeyword);
    return tools.written(node, last?.end).trimStart();
  });
}
