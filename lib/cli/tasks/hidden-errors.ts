// A name that the compiler cannot resolve becomes `any`, and a component whose props are `any` looks
// like one with no rules and no findings. These checks keep such a component from passing an audit.
import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { errorsIn } from "../../compiler/diagnostics";
import { isErrorType } from "../../compiler/internals";

interface Search {
  program: ts.Program;
  /** Whether errors in this file are the project's to fix. */
  isOwn(file: ts.SourceFile): boolean;
  /** Also counts unknown names that `skipLibCheck` or `@ts-ignore` keeps `tsc` from reporting. */
  countsUnreported?: boolean;
}

/** The parts of a declaration that decide a component's props. */
function partsThatMatter(node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node)) {
    const [props] = node.parameters;
    return [...(node.typeParameters ?? []), props && (props.type ?? ts.getJSDocType(props))];
  }
  if (ts.isClassLike(node)) {
    const props = node.members.find(({ name }) => name?.getText() === "props");
    return [...(node.typeParameters ?? []), ...(node.heritageClauses ?? []), props];
  }
  if (ts.isVariableDeclaration(node)) return [node.type ?? node.initializer];
  // As in `memo(Button, areEqual)` and `Object.assign(Menu, { Item })`.
  if (ts.isCallExpression(node)) {
    return [node.expression, ...(node.typeArguments ?? []), node.arguments[0]];
  }
  if (ts.isTaggedTemplateExpression(node)) return [node.tag, ...(node.typeArguments ?? [])];
  if (ts.isModuleDeclaration(node) || ts.isSourceFile(node) || ts.isBlock(node)) return [];
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node) || ["undefined", "const"].includes(node.text)) return false;
  const { parent } = node;
  return ts.isPropertyAccessExpression(parent) || !("name" in parent && parent.name === node);
}

/** By default only what `tsc` reports counts, so an untyped import that a project allows does not. */
function errorAt(node: ts.Node | undefined, search: Search): ts.Diagnostic | undefined {
  const { program, isOwn, countsUnreported } = search;
  if (!node || !isOwn(node.getSourceFile())) return undefined;
  const [file, start] = [node.getSourceFile(), node.getStart()];
  const reported = errorsIn(program, file).find(
    ({ start: at = -1, reportsUnnecessary }) => !reportsUnnecessary && start <= at && at < node.end,
  );
  if (reported || !countsUnreported) return reported;
  if (!ts.isIdentifier(node) && !ts.isStringLiteral(node)) return undefined;
  if (program.getTypeChecker().getSymbolAtLocation(node)?.declarations) return undefined;
  const messageText = `Cannot resolve '${node.text}'.`;
  const category = ts.DiagnosticCategory.Error;
  return { file, start, length: node.end - start, messageText, category, code: 0 };
}

/** For an alias that leads nowhere: the last import or export on the way, and the module that it names. */
function brokenLink(alias: ts.Symbol, checker: ts.TypeChecker): { link?: ts.Node; from?: ts.Node } {
  const chain = new Set([alias]);
  for (const each of chain) {
    const next = checker.getImmediateAliasedSymbol(each);
    if (next && next.flags & ts.SymbolFlags.Alias) chain.add(next);
  }
  const link = [...chain].at(-1)?.declarations?.[0];
  const statement = ts.findAncestor(
    link,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  return { link, from: statement?.moduleSpecifier };
}

/** The first error that hides part of a symbol's props, in whichever of the project's files it is. */
export function findErrorBehind(root: ts.Symbol, search: Search): ts.Diagnostic | undefined {
  const { program, isOwn } = search;
  const checker = program.getTypeChecker();
  const seen = { structure: new Set<ts.Symbol>(), value: new Set<ts.Symbol>() };

  /** `isValue` is true inside the type of one prop, where less can affect a rule. */
  function follow(given: ts.Symbol, isValue: boolean): ts.Diagnostic | undefined {
    const visited = isValue ? seen.value : seen.structure;
    if (visited.has(given)) return undefined;
    visited.add(given);
    const isAlias = given.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(given) : given;
    if (isAlias && checker.isUnknownSymbol(symbol)) {
      const { link, from } = brokenLink(given, checker);
      // One prop whose type is in a missing module is read as an opaque type.
      return errorAt(link, search) ?? (isValue ? undefined : errorAt(from, search));
    }
    for (const declaration of symbol.declarations ?? []) {
      const file = declaration.getSourceFile();
      if (isLibraryFile(file.fileName) || !isOwn(file)) continue;
      if (isValue && !ts.isTypeAliasDeclaration(declaration)) continue;
      const error = program.getSyntacticDiagnostics(file)[0] ?? visit(declaration, isValue);
      if (error) return error;
    }
    return undefined;
  }

  function visit(node: ts.Node, isValue: boolean): ts.Diagnostic | undefined {
    if (isReference(node)) {
      const symbol = checker.getSymbolAtLocation(node);
      if (symbol?.declarations?.length) return follow(symbol, isValue);
      return symbol && !ts.isPartOfTypeNode(node) && !isErrorType(checker.getTypeAtLocation(node))
        ? undefined
        : errorAt(node, search);
    }
    if (isValue && ts.isTypeLiteralNode(node)) return undefined;
    for (const part of partsThatMatter(node)) {
      const error = part && visit(part, isValue || ts.isTypeElement(node));
      if (error) return error;
    }
    if (isValue) return undefined;
    // A generic type without its arguments, or an interface that extends a union.
    const isBroken = ts.isTypeReferenceNode(node)
      ? isErrorType(checker.getTypeFromTypeNode(node))
      : ts.isExpressionWithTypeArguments(node) && checker.getTypeAtLocation(node).isUnion();
    return isBroken ? errorAt(node, search) : undefined;
  }
  return follow(root, false);
}

/** Errors that keep an export from even being recognized as a component. `name` is missing for `export *`. */
export function findUnknownExports(
  file: ts.SourceFile,
  search: Search,
): { name?: string; error: ts.Diagnostic }[] {
  const checker = search.program.getTypeChecker();
  const module = checker.getSymbolAtLocation(file);
  const isUnknown = (symbol: ts.Symbol): boolean => {
    const type = checker.getTypeOfSymbol(symbol);
    const instance = type.getConstructSignatures()[0]?.getReturnType();
    // A class whose base is unknown inherits no `props`.
    return (
      isErrorType(type) || (!!instance?.getProperty("render") && !instance.getProperty("props"))
    );
  };
  const isValue = (symbol: ts.Symbol): boolean => {
    if (!(symbol.flags & ts.SymbolFlags.Alias)) return !!(symbol.flags & ts.SymbolFlags.Value);
    if (symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return false;
    const target = checker.getAliasedSymbol(symbol);
    return checker.isUnknownSymbol(target) || !!(target.flags & ts.SymbolFlags.Value);
  };
  const named = (module ? checker.getExportsOfModule(module) : [])
    .filter(({ name }) => name === "default" || /^\p{Lu}.*\p{Ll}/u.test(name))
    .filter((symbol) => symbol.declarations?.[0]?.getSourceFile() === file)
    .filter((symbol) => isValue(symbol) && isUnknown(symbol))
    .map((symbol) => ({ name: symbol.name, error: findErrorBehind(symbol, search) }));
  const starred = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, isTypeOnly, moduleSpecifier: from }) =>
      from && !exportClause && !isTypeOnly && !checker.getSymbolAtLocation(from)
        ? { error: errorAt(from, search) }
        : [],
    );
  return [...named, ...starred].flatMap(({ error, ...rest }) => (error ? { ...rest, error } : []));
}
