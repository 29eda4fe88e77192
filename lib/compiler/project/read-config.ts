import path from "node:path";
import ts from "typescript";
import { messageOf } from "../diagnostics";
import { lineAt } from "../syntax";
import { readFile } from "./disk";
import { compareVersions, installedTypeScript } from "./installed-typescript";
import {
  adoptLibraries,
  defaultLibrary,
  defaultsBefore6,
  relationTo,
  renamedLibrary,
  type Relation,
} from "./other-versions";
import { absolute, foldersFrom, isInstalled, kindAt, shown } from "./paths";
import { ProjectError } from "./project-error";

export interface Config extends ts.ParsedCommandLine {
  path: string;
  relation: Relation;
  /** The folder of a newer version's `lib.*.d.ts` files. */
  libraries?: string;
  notes: string[];
}

export const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const UNKNOWN_OPTION = [5023, 5078, 5079, 17010, 17018];
const MISSPELLED_OPTION = 5025;
/** Up to this version, no new option is spelled so like an old one that it is taken for a mistake. */
const NEWEST_KNOWN = "7.1";
const UNKNOWN_VALUE = 6046;
const NO_INPUTS = [18002, 18003];
const NOT_FOUND = [5083, 6053];

function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => path.posix.join(folder, name)).find(kindAt);
}

/** Nearest first. A config that a package ships is for building that package, so it is passed over. */
export function configsAbove(folder: string): string[] {
  return foldersFrom(folder)
    .flatMap((each) => configIn(each) ?? [])
    .filter((file) => !isInstalled(file));
}

/** The config that `--project` or a reference names, by its file or its folder. */
export function namedConfig(place: string): string {
  const file = kindAt(place) === "folder" ? configIn(absolute(place)) : absolute(place);
  if (file && kindAt(file)) return file;
  const cause = file ? "there is no such file" : "it has no tsconfig.json";
  throw new ProjectError(`Cannot use ${shown(place)} as a project: ${cause}.`);
}

export function brokenConfig(config: string, error: ts.Diagnostic): ProjectError {
  const { file, start = 0, code } = error;
  const place = file ? ` (${shown(file.fileName)}, line ${lineAt(file, start)})` : "";
  const advice = NOT_FOUND.includes(code)
    ? " If it comes from a package, install the project's packages first."
    : "";
  const [cause] = messageOf(error).split("\n");
  return new ProjectError(`Cannot use ${shown(config)}: ${cause}${place}${advice}`);
}

/** The option whose value an error is about, and that value. */
function settingAt({ file, start = 0 }: ts.Diagnostic): { name?: string; value?: string } {
  let setting = {};
  function visit(node: ts.Node, name?: string): void {
    if (start < node.pos || start >= node.end) return;
    if (ts.isStringLiteral(node)) setting = { name, value: node.text };
    const key = ts.isPropertyAssignment(node) && ts.isStringLiteral(node.name) && node.name.text;
    node.forEachChild((child) => visit(child, key || name));
  }
  if (file) visit(file);
  return setting;
}

/** Stands in for a `target` or `lib` that only the project's newer version knows. */
function newerLanguage(
  { target, lib, noLib }: ts.CompilerOptions,
  errors: ts.Diagnostic[],
  libraries: string | undefined,
): ts.CompilerOptions {
  const unknown = (option: string): string | undefined =>
    errors.map(settingAt).findLast(({ name }) => name === option)?.value;
  const known = lib
    ?.filter(Boolean)
    .map((file) => (libraries ? renamedLibrary(file, libraries) : file));
  return {
    ...(target === undefined && { target: ts.ScriptTarget.ESNext }),
    ...(target === undefined && !noLib && { lib: [defaultLibrary(unknown("target"), libraries)] }),
    ...(known && { lib: unknown("lib") ? [...known, "lib.esnext.d.ts"] : known }),
  };
}

/** Whether the project's own TypeScript may accept what the running one does not know. */
function mayBeNewer({ code }: ts.Diagnostic, relation: Relation, version = "0"): boolean {
  if (code === MISSPELLED_OPTION) return compareVersions(version, NEWEST_KNOWN) > 0;
  if (code === UNKNOWN_VALUE) return relation === "newer";
  return UNKNOWN_OPTION.includes(code) && (relation === "newer" || relation === "none");
}

export function readConfig(file: string): Config {
  const text = readFile(file);
  if (text === undefined)
    throw new ProjectError(`Cannot use ${shown(file)}: it is not a readable file.`);
  const folder = path.posix.dirname(file);
  const installed = installedTypeScript(folder);
  const relation = relationTo(installed);
  const libraries = installed && relation === "newer" ? adoptLibraries(installed) : undefined;
  const source = ts.parseJsonText(file, text);
  const host = { ...ts.sys, readFile };
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, host, folder, undefined, file);

  const errors = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => !NO_INPUTS.includes(code));
  const fatal = errors.find((error) => !mayBeNewer(error, relation, installed?.version));
  if (fatal) throw brokenConfig(file, fatal);

  // Assigned in place, as the options also carry their source, which gives an error its line.
  const { options } = parsed;
  if (relation === "newer") Object.assign(options, newerLanguage(options, errors, libraries));
  if (relation === "older") {
    // A config unsets an option that it inherits with `null`, which leaves its key.
    for (const [name, value] of Object.entries(defaultsBefore6(options))) options[name] ??= value;
  }
  // Without this, TypeScript 6 also rejects `assert` on an import.
  if (relation === "older" || relation === "none") options.ignoreDeprecations = "6.0";
  const notes = errors
    .filter((error) => !["target", "lib"].includes(settingAt(error).name ?? ""))
    .map((error) => `Ignored in ${shown(file)}: ${messageOf(error)}`);
  return { ...parsed, path: file, relation, libraries, notes };
}
