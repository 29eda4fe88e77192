import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { isIdentifier } from "../../props/messages";
import { partsOf, signaturesOf } from "../../props/read";

export interface Component {
  /** As a caller writes it, such as `Menu.Item`. */
  name: string;
  /** The export that leads to it. */
  exported: string;
  symbol: ts.Symbol;
  type: ts.Type;
  declaration: ts.Declaration;
}

const MAX_DEPTH = 2;
const isCapitalized = (name: string): boolean =>
  /^(?:[a-z]+_)?\p{Lu}/u.test(name) && isIdentifier(name);

function rendersSomething(type: ts.Type): boolean {
  const { Any, Null, String } = ts.TypeFlags;
  return partsOf(type).some(
    (part) =>
      part.flags & (Any | Null | String) || part.getProperty("props") || part.getProperty("then"),
  );
}

function isComponent(type: ts.Type): boolean {
  const signatures = signaturesOf(type);
  const isClass = type.getCallSignatures().length === 0;
  return signatures.some((signature) => {
    const result = signature.getReturnType();
    return isClass
      ? !!result.getProperty("render") && !!result.getProperty("props")
      : rendersSomething(result);
  });
}

function resolved(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** `Item: typeof Item`, `{ Item }` and `Menu.Item = Item` all lead to where `Item` is declared. */
function originOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  const target = resolved(symbol, checker);
  const node = target.valueDeclaration;
  // A module is its own origin, as in `export * as Parts`.
  if (!node || ts.isSourceFile(node)) return target;
  const assigned = [node, node.parent].find(ts.isBinaryExpression)?.right;
  const { type, initializer } = node as Partial<ts.PropertyDeclaration>;
  const name = type ? ts.isTypeQueryNode(type) && type.exprName : (assigned ?? initializer);
  const next = ts.isShorthandPropertyAssignment(node)
    ? checker.getShorthandAssignmentValueSymbol(node)
    : name && (type || !ts.isVariableDeclaration(node)) && checker.getSymbolAtLocation(name);
  const origin = next && resolved(next, checker);
  return origin && origin.valueDeclaration ? origin : target;
}

/** What its author calls a default export, or else what its file is called. */
function defaultName(declaration: ts.Declaration): string {
  let named: ts.Node | undefined = ts.isExportAssignment(declaration)
    ? declaration.expression
    : ts.getNameOfDeclaration(declaration);
  while (named && ts.isCallExpression(named)) named = named.arguments[0];
  if (named && ts.isFunctionExpression(named)) named = named.name;
  if (named && ts.isIdentifier(named) && named.text !== "_default") return named.text;
  const parts = declaration
    .getSourceFile()
    .fileName.replace(/(\/index)?(\.[^/]*)$/, "")
    .split("/");
  const name = (parts.at(-1) ?? "").replace(/(?:^|[^\p{L}\d]+)(.?)/gu, (_, first: string) =>
    first.toUpperCase(),
  );
  return isCapitalized(name) ? name : "Component";
}

/** The components that a module exports, with those that hang from one or from a namespace. */
export function listComponents(module: ts.Symbol, checker: ts.TypeChecker): Component[] {
  function visit(given: ts.Symbol, name: string, exported: string, depth: number): Component[] {
    if (!isCapitalized(name.split(".").at(-1) ?? "")) return [];
    const symbol = originOf(given, checker);
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
    if (
      !declaration ||
      !(symbol.flags & ts.SymbolFlags.Value) ||
      symbol.flags & ts.SymbolFlags.Enum
    )
      return [];
    // Such as a context's `Provider`, which is React's and not the project's.
    if (depth > 0 && isLibraryFile(declaration.getSourceFile().fileName)) return [];
    const type = checker.getTypeOfSymbol(resolved(given, checker));
    const isContext = !!type.getProperty("Consumer") && !!type.getProperty("Provider");
    const own =
      isComponent(type) && !isContext ? [{ name, exported, symbol, type, declaration }] : [];
    const parts = depth < MAX_DEPTH ? type.getProperties() : [];
    return [
      ...own,
      ...parts.flatMap((part) => visit(part, `${name}.${part.name}`, exported, depth + 1)),
    ];
  }
  // `export = Modal` is imported as a default.
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const isCalled = assigned && isComponent(checker.getTypeOfSymbol(resolved(assigned, checker)));
  return (isCalled ? [assigned] : checker.getExportsOfModule(module)).flatMap((symbol) => {
    const [declaration] = resolved(symbol, checker).declarations ?? [];
    const exported = symbol === assigned ? "default" : symbol.name;
    const name = exported === "default" && declaration ? defaultName(declaration) : exported;
    return visit(symbol, name, exported, 0);
  });
}
