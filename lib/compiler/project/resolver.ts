import ts from "typescript";
import { projectRoot } from "../../support/files/project-root";
import { DEFAULT_OPTIONS } from "../compiler";
import { IMPORTABLE_MODULES } from "../type-packs";
import { absolute } from "./paths";

export type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

export interface Resolver {
  cache: ts.ModuleResolutionCache;
  /** False where React's types are not installed, so that ours stand in. */
  hasReact: boolean;
  /** For each package that was not found, the files that import it. */
  missing: Map<string, Set<string>>;
  /** For each file that was found, the files that import it. */
  importers: Map<string, Set<string>>;
  resolve(
    name: string,
    from: string,
    mode: ts.ResolutionMode,
    reference?: ts.ResolvedProjectReference,
  ): Resolution;
}

const packageOf = (name: string): string => /^(@[^/]*\/)?[^/]*/.exec(name)?.[0] ?? name;

const isTyped = ({ resolvedModule }: Resolution): boolean =>
  resolvedModule !== undefined && /tsx?$/.test(resolvedModule.extension);

function record(map: Map<string, Set<string>>, key: string, file: string): void {
  map.set(key, (map.get(key) ?? new Set<string>()).add(file));
}

export function createResolver(
  folder: string,
  options: ts.CompilerOptions,
  host: ts.CompilerHost,
): Resolver {
  const createCache = (settings: ts.CompilerOptions): ts.ModuleResolutionCache =>
    ts.createModuleResolutionCache(folder, host.getCanonicalFileName, settings);
  const [cache, ourCache] = [createCache(options), createCache(DEFAULT_OPTIONS)];
  const ourFile = `${absolute(projectRoot())}/index.ts`;
  const hasReact = isTyped(
    ts.resolveModuleName("react", `${folder}/index.ts`, options, host, cache),
  );
  const missing: Resolver["missing"] = new Map();
  const importers: Resolver["importers"] = new Map();

  const resolve: Resolver["resolve"] = (name, from, mode, reference) => {
    const settings = reference?.commandLine.options ?? options;
    const found = ts.resolveModuleName(name, from, settings, host, cache, reference, mode);
    if (found.resolvedModule) record(importers, found.resolvedModule.resolvedFileName, from);
    if (isTyped(found)) return found;
    if (!hasReact && IMPORTABLE_MODULES.some((ours) => ours === packageOf(name))) {
      return ts.resolveModuleName(name, ourFile, DEFAULT_OPTIONS, host, ourCache);
    }
    if (!found.resolvedModule) record(missing, packageOf(name), from);
    return found;
  };
  return { cache, hasReact, missing, importers, resolve };
}
