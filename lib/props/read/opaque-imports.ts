// An unresolved type is `any`, and would swallow every union and intersection that it is part of.
// So each is rewritten as an empty object type, whose argument keeps the reader's own text.
import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { isErrorType } from "../../compiler/internals";
import { effectiveOptions, openSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { findModuleSpecifiers, parse } from "../../compiler/syntax";
import { OPAQUE, unresolvedSpecifiers } from "./unresolved";

const DECLARATION = `interface ${OPAQUE}<Text> { readonly [Symbol.species]?: true }\n`;

/** These take a type apart, so nothing is known of the result. Others, such as `Array`, only hold it. */
const TAKES_APART =
  /^(React\.)?(Omit|Pick|Partial|Required|Readonly|Exclude|Extract|NonNullable|Parameters|ReturnType|Awaited|Record|Component(Props\w*|Ref)|ElementRef)$/;

function headOf(node: ts.Node): ts.Node {
  if (ts.isQualifiedName(node)) return headOf(node.left);
  return ts.isPropertyAccessExpression(node) ? headOf(node.expression) : node;
}

function isOpaque(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (ts.isParenthesizedTypeNode(node)) return isOpaque(node.type, checker);
  if (ts.isIndexedAccessTypeNode(node))
    return isOpaque(node.objectType, checker) || isOpaque(node.indexType, checker);
  if (ts.isTemplateLiteralTypeNode(node))
    return node.templateSpans.some(({ type }) => isOpaque(type, checker));
  if (ts.isMappedTypeNode(node))
    return !!node.typeParameter.constraint && isOpaque(node.typeParameter.constraint, checker);
  if (ts.isImportTypeNode(node)) return isErrorType(checker.getTypeFromTypeNode(node));
  if (ts.isTypeOperatorNode(node)) {
    return node.operator === ts.SyntaxKind.KeyOfKeyword && isOpaque(node.type, checker);
  }
  if (ts.isTypeQueryNode(node)) {
    const head = checker.getSymbolAtLocation(headOf(node.exprName));
    return !!head?.declarations?.length && isErrorType(checker.getTypeOfSymbol(head));
  }
  const isBase =
    ts.isExpressionWithTypeArguments(node) && ts.isInterfaceDeclaration(node.parent.parent);
  if (!isBase && !ts.isTypeReferenceNode(node)) return false;
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
  const [first] = node.typeArguments ?? [];
  if (first && TAKES_APART.test(name.getText())) return isOpaque(first, checker);
  const { text } = headOf(name) as ts.Identifier;
  const symbol = checker.resolveName(text, node, ts.SymbolFlags.Alias, true);
  return !!symbol && checker.isUnknownSymbol(checker.getAliasedSymbol(symbol));
}

/** The snippet with each unresolved type made opaque. Every line keeps its number. */
export function withOpaqueImports(compiler: Compiler, snippet: Snippet): Snippet {
  const { source, setup = "", extension = ".tsx" } = snippet;
  const imported = findModuleSpecifiers(parse(source, extension));
  if (!/ts/.test(extension) || imported.every(({ text }) => text === "react")) return snippet;
  const { sourceFile, checker, offset } = openSnippet(compiler, snippet);
  if (unresolvedSpecifiers(sourceFile, checker).length === 0) return snippet;

  let rewritten = "";
  let done = offset;
  const visit = (node: ts.Node): void => {
    if (node.getStart() < offset || !isOpaque(node, checker)) return node.forEachChild(visit);
    const text = node.getText();
    const name = JSON.stringify(text.replace(/\s+/g, " "));
    rewritten += `${sourceFile.text.slice(done, node.getStart())}${OPAQUE}<${name}${text.replace(/[^\n]/g, "")}>`;
    done = node.end;
  };
  sourceFile.forEachChild(visit);
  if (done === offset) return snippet;
  return {
    ...snippet,
    options: effectiveOptions(snippet),
    setup: DECLARATION + setup,
    source: (rewritten + sourceFile.text.slice(done)).replace(/^#!/, "//"),
  };
}
