// An unresolved type is `any`, and would swallow every union and intersection that it is part of.
// So each is rewritten as an empty object type, whose argument keeps the reader's own text.
import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { isErrorType } from "../../compiler/internals";
import { effectiveOptions, openSnippet, type OpenSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { findModuleSpecifiers, findNodes, parse } from "../../compiler/syntax";
import { unique } from "../../support/lists";
import { topLevelDeclarations } from "./declarations";
import { OPAQUE, unresolvedSpecifiers } from "./unresolved";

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
  if (text === "NodeJS") return !checker.resolveName(text, node, ts.SymbolFlags.Namespace, false);
  return !!symbol && checker.isUnknownSymbol(checker.getAliasedSymbol(symbol));
}

/** The outermost unresolved types in the visible source. */
function findOpaque({ sourceFile, checker, offset }: OpenSnippet): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (node.getStart() >= offset && isOpaque(node, checker)) found.push(node);
    else node.forEachChild(visit);
  };
  sourceFile.forEachChild(visit);
  return found;
}

function replacementFor(node: ts.Node): string {
  const text = node.getText();
  const lineBreaks = text.replace(/[^\n]/g, "");
  // The keys of a type parameter are often used, and an opaque type has none.
  if (ts.isTypeParameterDeclaration(node.parent) && !ts.isMappedTypeNode(node.parent.parent))
    return `Record<string, any${lineBreaks}>`;
  return `${OPAQUE}<${JSON.stringify(text.replace(/\s+/g, " "))}${lineBreaks}>`;
}

/** Every line keeps its number. `members` go into the opaque type. */
function rewrite(snippet: Snippet, open: OpenSnippet, nodes: ts.Node[], members = ""): Snippet {
  const { sourceFile, offset } = open;
  const parts = nodes.map(
    (node, at) =>
      sourceFile.text.slice(nodes[at - 1]?.end ?? offset, node.getStart()) + replacementFor(node),
  );
  return {
    ...snippet,
    options: effectiveOptions(snippet),
    setup: `interface ${OPAQUE}<Text> { readonly [Symbol.species]?: true; ${members}}\n${snippet.setup ?? ""}`,
    source: (parts.join("") + sourceFile.text.slice(nodes.at(-1)?.end ?? offset)).replace(
      /^#!/,
      "//",
    ),
  };
}

/** The name that a default export of a function, or of a call around one, is read under. */
export function defaultExportOf(file: ts.SourceFile): { node: ts.Node; name: string } | undefined {
  const node = file.statements.find((each) =>
    ts.isExportAssignment(each)
      ? !each.isExportEquals
      : (ts.isFunctionDeclaration(each) || ts.isClassDeclaration(each)) && !each.name,
  );
  let code: ts.Node | undefined = node && ts.isExportAssignment(node) ? node.expression : node;
  while (
    code &&
    (ts.isCallExpression(code) || ts.isAsExpression(code) || ts.isParenthesizedExpression(code))
  )
    code = ts.isCallExpression(code) ? code.arguments[0] : code.expression;
  if (!node || !code || !(ts.isFunctionLike(code) || ts.isClassLike(code))) return undefined;
  const taken = topLevelDeclarations(file);
  const name = [code.name?.getText(), "Default", "DefaultExport"].find(
    (each) => each && /^[A-Z]/.test(each) && !taken.has(each),
  );
  return name ? { node, name } : undefined;
}

/** A call can name only what is declared, so `export default memo(function Tag…)` becomes `const Tag = …`. */
function withNamedDefault(snippet: Snippet, file: ts.SourceFile): Snippet {
  const found = defaultExportOf(file);
  if (!found) return snippet;
  const start = found.node.getStart();
  const rest = snippet.source
    .slice(start)
    .replace(/^export(\s+)default\b/, `const$1${found.name} =`);
  return { ...snippet, source: snippet.source.slice(0, start) + rest };
}

/** The snippet as the reader needs it: unresolved types are opaque, and a default export has a name. */
export function withOpaqueImports(compiler: Compiler, written: Snippet): Snippet {
  const { source, extension = ".tsx" } = written;
  const file = parse(source, extension);
  const snippet = withNamedDefault(written, file);
  const mayLackTypes =
    /\b(JSX|NodeJS)\./.test(source) ||
    findModuleSpecifiers(file).some(({ text }) => text !== "react");
  if (!/ts/.test(extension) || !mayLackTypes) return snippet;
  const open = openSnippet(compiler, snippet);
  const { sourceFile, checker } = open;
  const isMissing = (name: string): boolean =>
    source.includes(`${name}.`) &&
    !checker.resolveName(name, sourceFile, ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias, false);
  const hasUnresolved = isMissing("NodeJS") || unresolvedSpecifiers(sourceFile, checker).length > 0;
  const nodes = hasUnresolved ? findOpaque(open) : [];
  const rewritten = nodes.length > 0 ? rewrite(snippet, open, nodes) : snippet;
  // Before React 19, `JSX` was a global.
  const jsx = isMissing("JSX") ? 'import type { JSX } from "react";\n' : "";
  return jsx ? { ...rewritten, setup: jsx + (rewritten.setup ?? "") } : rewritten;
}

function usedAsKey(node: ts.Node): string | undefined {
  const { parent } = node;
  if (ts.isStringLiteral(node))
    return ts.isLiteralTypeNode(parent) || ts.isElementAccessExpression(parent)
      ? node.text
      : undefined;
  if (ts.isBindingElement(node)) return (node.propertyName ?? node.name).getText();
  const isNamed =
    ts.isJsxAttribute(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isObjectLiteralElement(node);
  return isNamed ? node.name?.getText() : undefined;
}

/**
 * For listing errors: only the unresolved types that props extend or are intersected with are made
 * opaque, and they may have any prop that the code uses. So what is rejected there is rejected
 * whatever those types are. `toWritten` takes a position in the new source back to the reader's.
 */
export function withOpenBases(
  snippet: Snippet,
  open: OpenSnippet,
): { snippet: Snippet; toWritten(position: number): number } | undefined {
  if (unresolvedSpecifiers(open.sourceFile, open.checker).length === 0) return undefined;
  const bases = findOpaque(open).filter(
    (node) =>
      (ts.isIntersectionTypeNode(node.parent) || ts.isHeritageClause(node.parent)) &&
      !ts.findAncestor(node, ts.isPropertySignature),
  );
  if (bases.length === 0) return undefined;
  const keys = findNodes(
    open.sourceFile,
    (node): node is ts.Node => usedAsKey(node) !== undefined,
  ).flatMap((node) => usedAsKey(node) ?? []);
  // `forwardRef` would take the props apart to remove a `ref`.
  const members = unique([...keys.map((key) => key.replace(/^["']|["']$/g, "")), "children"])
    .filter((key) => key !== "ref")
    .map((key) => `${JSON.stringify(key)}?: unknown; `);
  const toWritten = (position: number): number =>
    bases.reduce((at, node) => {
      const [start, growth] = [
        node.getStart() - open.offset,
        replacementFor(node).length - node.getWidth(),
      ];
      return at > start ? Math.max(start, at - growth) : at;
    }, position);
  return { snippet: rewrite(snippet, open, bases, members.join("")), toWritten };
}
