// The code that is being fixed: an editor's text or a project, before and after any edits.
import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import type { Snippet } from "../../compiler/snippet";
import { confirmFindings, mayHaveRules, type Confirmed } from "../findings";
import { capitalize } from "../messages";
import { isMessage } from "../model";
import {
  bodyRules,
  defaultExportOf,
  readSubject,
  runTask,
  symbolOfSubject,
  type Reading,
  type RulesRequest,
} from "../read";
import { declarationsOf, routeFrom, type Route } from "./route";

/** A component, a hook or a props type. */
export interface Target {
  /** As a caller writes it, such as `Menu.Item`. */
  name: string;
  /** The file that declares it, or else one that exports it. */
  path: string;
  /** The export that leads to it. */
  exported?: string;
  /** The file has no such name, as with `export default memo(…)`, so it is read as an import. */
  isImported?: boolean;
  /** Other names that callers may know it by. */
  aliases?: string[];
}

export const keyOfTarget = ({ path, name }: Pick<Target, "name" | "path">): string =>
  `${path} ${name}`;

/** The code at one moment. */
export interface Version {
  program: ts.Program;
  errorsIn(file: ts.SourceFile): ts.Diagnostic[];
  /** Compiles text as if it were the file at this path. */
  compilerAt(path: string): Compiler;
  snippetOf(file: ts.SourceFile): Snippet;
  /** Whether a type in the file may be `any` only because an import cannot be resolved. */
  hasUnresolvedTypes(file: ts.SourceFile): boolean;
}

export interface Workspace {
  first: Version;
  /** The first version, with these files' texts replaced. */
  revise(texts: ReadonlyMap<string, string>): Version;
  /** The files that import any of these: directly, or with `isDeep`, through any others. */
  importersOf(paths: string[], isDeep: boolean): string[];
  isEditable(path: string): boolean;
  /** As people should see it. */
  nameOf(path: string): string;
}

export function fileAt({ program }: Version, path: string): ts.SourceFile {
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`${path} is not part of the program.`);
  return file;
}

function symbolIn(
  name: string,
  source: ts.SourceFile,
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  const type = checker.resolveName(name.replace(/<.*/s, ""), source, ts.SymbolFlags.Type, true);
  return symbolOfSubject({ name, source, checker }) ?? type;
}

function symbolOf(target: Target, version: Version): ts.Symbol | undefined {
  const [file, checker] = [fileAt(version, target.path), version.program.getTypeChecker()];
  const module = checker.getSymbolAtLocation(file);
  if (defaultExportOf(file)?.name === target.name)
    return module && checker.tryGetMemberInModuleExports("default", module);
  if (!target.isImported) return symbolIn(target.name, file, checker);
  return target.name
    .split(".")
    .slice(1)
    .reduce(
      (symbol, key) => symbol && checker.getTypeOfSymbol(symbol).getProperty(key),
      module && checker.tryGetMemberInModuleExports(target.exported ?? "", module),
    );
}

/** In the real files. */
export function routeOf(target: Target, version: Version): Route {
  const checker = version.program.getTypeChecker();
  return routeFrom(declarationsOf(symbolOf(target, version), checker), checker);
}

/** In the reading's own copy of its file. */
export function routeIn({ name, source, checker }: Reading): Route {
  return routeFrom(declarationsOf(symbolIn(name, source, checker), checker), checker);
}

/** Of the component, or the props type itself. */
export function typeOf(target: Target, version: Version): ts.Type | undefined {
  const [symbol, checker] = [symbolOf(target, version), version.program.getTypeChecker()];
  if (!symbol) return undefined;
  const isType = !(symbol.flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Alias));
  return isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
}

function mayHaveFindings(target: Target, version: Version): boolean {
  const [source, checker] = [fileAt(version, target.path), version.program.getTypeChecker()];
  const [symbol, type] = [symbolOf(target, version), typeOf(target, version)];
  if (!type || version.hasUnresolvedTypes(source)) return true;
  const { project } = version.compilerAt(target.path);
  return (
    mayHaveRules(type, checker, capitalize(target.name)) ||
    bodyRules(symbol, { checker, source, hiddenLines: 0 }, project).length > 0
  );
}

export interface Examined {
  compiler: Compiler;
  reading: Reading;
  findings: Confirmed[];
}

function requestFor({ name, path, exported, isImported }: Target, version: Version): RulesRequest {
  if (!isImported) return { snippet: version.snippetOf(fileAt(version, path)), subject: name };
  // JSX would take `unstable_Grid` for an HTML element.
  const subject = capitalize(name);
  const source = `import { ${exported} as ${subject.split(".")[0]} } from ${JSON.stringify(path)};\n`;
  return { snippet: { source }, subject };
}

function read(target: Target, version: Version): Examined | undefined {
  const place = target.isImported ? target.path.replace(/[^/]*$/, "importer.tsx") : target.path;
  const compiler = version.compilerAt(place);
  const reading = readSubject(compiler, requestFor(target, version));
  if (isMessage(reading)) return undefined;
  const all = runTask(compiler, confirmFindings(reading, compiler.project));
  return { compiler, reading, findings: all.filter(({ finding }) => !finding.silencedBy) };
}

const examined = new WeakMap<Version, Map<string, Examined | undefined>>();

/** A target's props and findings. `undefined` if it has no props that can be read. */
export function examine(target: Target, version: Version): Examined | undefined {
  const known = examined.get(version) ?? new Map<string, Examined | undefined>();
  examined.set(version, known);
  const key = keyOfTarget(target);
  if (!known.has(key)) known.set(key, read(target, version));
  return known.get(key);
}

/** The same, but at no cost where there is surely no rule and no finding. */
export const examineIfRuled = (target: Target, version: Version): Examined | undefined =>
  mayHaveFindings(target, version) ? examine(target, version) : undefined;
