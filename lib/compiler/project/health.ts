import path from "node:path";
import ts from "typescript";
import { findAbove, readManifest } from "./disk";
import { ERRORS_SINCE_6 } from "./other-versions";
import { foldersFrom } from "./paths";
import { brokenConfig, type Config } from "./read-config";
import type { Resolver } from "./resolver";

const TYPES_NOT_FOUND = 2688;
/** About writing output, which we never do. */
const ABOUT_OUTPUT = [5009, 5011, 5053, 5055, 5056, 5069, 5074, 6304, 6306, 6307, 6310, 6377, 6379];
const DEPRECATED = [5101, 5102, 5107, 5108];
const OUTSIDE_ROOT_DIR = 6059;

/** `tsc` reports these, but they do not change what a type means. */
const isMinor = (code: number): boolean => [...DEPRECATED, OUTSIDE_ROOT_DIR].includes(code);

/** Whether the project's own `tsc --noEmit` would report it too. */
export function isReported({ code }: ts.Diagnostic, config: Config | undefined): boolean {
  if (ABOUT_OUTPUT.includes(code)) return false;
  if (config?.relation === "same") return true;
  if (config?.relation === "older" && ERRORS_SINCE_6.includes(code)) return false;
  if (code !== OUTSIDE_ROOT_DIR) return !isMinor(code);
  return config?.relation === "newer" || config?.options.rootDir !== undefined;
}

/** Throws for a fault that leaves the options unusable. Gives the other errors in them. */
export function checkOptions(config: Config, program: ts.Program): ts.Diagnostic[] {
  const errors = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()].filter(
    (error) => isReported(error, config) && error.code !== TYPES_NOT_FOUND,
  );
  const fatal = errors.find(({ code }) => !isMinor(code));
  if (fatal) throw brokenConfig(config.path, fatal);
  return errors;
}

/** A package that the project declares and uses, but has not installed. */
export interface Uninstalled {
  name: string;
  /** The files that import it. There are none for an entry of the `types` option. */
  importers: string[];
  /** Those files, and all that import them, directly or not. */
  dependents: string[];
}

function declaredPackages(folder: string): string[] {
  return foldersFrom(folder).flatMap((each) => {
    const manifest = readManifest(path.join(each, "package.json"));
    const { dependencies, devDependencies, peerDependencies } = manifest;
    return [dependencies, devDependencies, peerDependencies].flatMap((list) =>
      Object.keys(list ?? {}),
    );
  });
}

export function findUninstalled(
  { path: config, options }: Config,
  resolver: Resolver,
): Uninstalled[] {
  const folder = path.posix.dirname(config);
  const imported = [...new Set(declaredPackages(folder))].flatMap((name) => {
    const importers = resolver.missing.get(name);
    if (!importers || findAbove(folder, `node_modules/${name}`)) return [];
    const dependents = new Set(importers);
    for (const file of dependents)
      resolver.importers.get(file)?.forEach((each) => dependents.add(each));
    return [{ name, importers: [...importers], dependents: [...dependents] }];
  });
  const isAbsent = (name: string): boolean =>
    name !== "*" &&
    !imported.some((each) => each.name === name) &&
    !ts.resolveTypeReferenceDirective(name, config, options, ts.sys).resolvedTypeReferenceDirective;
  const types = options.types?.filter(isAbsent) ?? [];
  return [...imported, ...types.map((name) => ({ name, importers: [], dependents: [] }))];
}
