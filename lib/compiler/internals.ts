// All that we use of TypeScript that it does not publish. Add nothing of the kind elsewhere.
// internals.test.ts tries each one on every version that the command supports.
import ts from "typescript";

interface Internals {
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void;
  libs: string[];
  libMap: Map<string, string>;
}

/** For Node only: the browser's compiler keeps just the names that are written as `ts.name`. */
const internals = ts as unknown as Internals;

/** The `T` of a mapped type such as `{ [K in keyof T]: … }`, or of `Pick<T, K>`. */
export function modifiersTypeOf(mapped: ts.Type): ts.Type | undefined {
  // The checker notes it on the type while it lists the props.
  mapped.getProperties();
  return (mapped as { modifiersType?: ts.Type }).modifiersType;
}

/** The checker's stand-in for a type that it could not work out, as opposed to a written `any`. */
export function isErrorType(type: ts.Type): boolean {
  const { intrinsicName } = type as { intrinsicName?: string };
  return intrinsicName === "error" || intrinsicName === "unresolved";
}

/** The symbol behind a name that `checker.typeToTypeNode` made. */
export function symbolOfPrinted(name: ts.Identifier): ts.Symbol | undefined {
  return (name as { symbol?: ts.Symbol }).symbol;
}

/** What the parser records on a file. */
export interface ParsedFile extends ts.SourceFile {
  parseDiagnostics?: ts.DiagnosticWithLocation[];
  /** Each `@ts-ignore` and `@ts-expect-error`. */
  commentDirectives?: { range: ts.TextRange }[];
  /** `@ts-check` or `@ts-nocheck`. */
  checkJsDirective?: ts.TextRange & { enabled: boolean };
  /** Such as `@jsx` and `/// <reference>`. */
  pragmas?: ReadonlyMap<string, { range: ts.TextRange } | { range: ts.TextRange }[]>;
}

/** The parser's first error, which needs no program. */
export function firstSyntaxError(file: ParsedFile): ts.DiagnosticWithLocation | undefined {
  return file.parseDiagnostics?.[0];
}

/** Calls back when a checker resolves the alias. It relies on nothing else reading `type` once it is bound. */
export function onAliasResolved(alias: ts.TypeAliasDeclaration, listener: () => void): void {
  const { type } = alias;
  Object.defineProperty(alias, "type", {
    get() {
      listener();
      return type;
    },
  });
}

/** The name that "Did you mean" would offer, of these. */
export function spellingSuggestion(name: string, names: Iterable<string>): string | undefined {
  // @ts-expect-error Written as `ts.name`, so that the browser's compiler keeps it.
  return ts.getSpellingSuggestion(name, names, String);
}

/** Binds one file. A checker would bind all of a program's at once. */
export function bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void {
  internals.bindSourceFile(file, options);
}

type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

interface ResolvingProgram extends ts.Program {
  getResolvedModule(
    file: ts.SourceFile,
    name: string,
    mode: ts.ResolutionMode,
  ): Resolution | undefined;
}

interface Extension {
  /** Bound files, by name. More may be added later. */
  files: ReadonlyMap<string, ts.SourceFile>;
  /** Answers for the imports of those files. */
  resolve(file: ts.SourceFile, name: string, mode: ts.ResolutionMode): Resolution;
}

/** Lets a program's checker check files that the program was not created with. */
export function extendProgram(given: ts.Program, { files, resolve }: Extension): void {
  const program = given as ResolvingProgram;
  const { getSourceFile, getResolvedModule } = program;
  program.getSourceFile = (name) => files.get(name) ?? getSourceFile(name);
  program.getResolvedModule = (file, name, mode) =>
    (files.has(file.fileName) ? resolve : getResolvedModule)(file, name, mode);
}

/** Part of a compiler host. With it, as in an editor, a referenced project need not have been built. */
export const READS_REFERENCED_SOURCES = {
  useSourceOfProjectReferenceRedirect: (): boolean => true,
};

/** Makes `lib: [name]` and `/// <reference lib="name" />` mean this file, for a library of a later version. */
export function registerLibrary(name: string, file: string): void {
  if (!internals.libMap.has(name)) internals.libs.push(name);
  internals.libMap.set(name, file);
}

/** The same for all options under which a file parses alike, whichever folder `paths` start from. */
export function parsingKey(options: ts.CompilerOptions): string {
  const anywhere = { ...options, pathsBasePath: undefined };
  return ts.createDocumentRegistry().getKeyForCompilationSettings(anywhere);
}

/**
 * Makes a bound file's `export { a as b }` give `original`'s own `a`, exported there or not. It changes
 * nothing, and gives false, if a name is not one symbol there, as with a local type and an exported value.
 */
export function forwardExports(
  file: ts.SourceFile,
  original: ts.SourceFile,
  checker: ts.TypeChecker,
): boolean {
  const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
  const exports = checker.getSymbolAtLocation(file)?.exports;
  const targets = [...(exports ?? [])].map(([key, { declarations }]) => {
    const name = declarations?.find(ts.isExportSpecifier)?.propertyName?.text ?? "";
    const meanings = [Value, Type, Namespace, Alias].flatMap(
      (meaning) => checker.resolveName(name, original, meaning, true) ?? [],
    );
    return { key, symbol: new Set(meanings).size === 1 ? meanings[0] : undefined };
  });
  if (!targets.every(({ symbol }) => symbol)) return false;
  for (const { key, symbol } of targets) if (symbol) exports?.set(key, symbol);
  return true;
}

/** Whether `@ts-nocheck` or `@ts-check` decides if the file is checked. */
export const hasCheckDirective = (file: ParsedFile): boolean => file.checkJsDirective !== undefined;
