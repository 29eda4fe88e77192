// Brings the running compiler as close as it can come to the version that a project has installed.
import { readdirSync } from "node:fs";
import ts from "typescript";
import { registerLibrary } from "../internals";
import { compareVersions, librariesOf, type InstalledTypeScript } from "./installed-typescript";
import { kindAt } from "./paths";

/** How the project's TypeScript compares with the running one. All versions of 5 have the same defaults. */
export type Relation = "none" | "older" | "same" | "newer";

export function relationTo(installed: InstalledTypeScript | undefined): Relation {
  if (!installed) return "none";
  if (parseInt(installed.version) < 6 && parseInt(ts.version) >= 6) return "older";
  return compareVersions(installed.version, ts.version) > 0 ? "newer" : "same";
}

/** `module N {}`, which is an error only from TypeScript 6. */
export const ERRORS_SINCE_6 = [1540];

/** The defaults that TypeScript 6 changed. Most follow from other options. */
export function defaultsBefore6(options: ts.CompilerOptions): ts.CompilerOptions {
  const { ModuleKind: Module, ModuleResolutionKind: Resolution, ScriptTarget: Target } = ts;
  const nodeTarget = new Map([
    [Module.Node16, Target.ES2022],
    [Module.Node18, Target.ES2022],
    [Module.Node20, Target.ES2023],
    [Module.NodeNext, Target.ESNext],
  ]).get(options.module ?? Module.None);
  const { strict = false, target = nodeTarget ?? Target.ES5 } = options;
  const { module = target >= Target.ES2015 ? Module.ES2015 : Module.CommonJS } = options;
  const impliedResolution = new Map([
    [Module.CommonJS, Resolution.Node10],
    [Module.NodeNext, Resolution.NodeNext],
    [Module.Preserve, Resolution.Bundler],
  ]).get(module);
  const {
    moduleResolution = impliedResolution ?? (nodeTarget ? Resolution.Node16 : Resolution.Classic),
    esModuleInterop = nodeTarget !== undefined || module === Module.Preserve,
  } = options;
  return {
    ...{ strict, target, module, moduleResolution, esModuleInterop },
    allowSyntheticDefaultImports:
      esModuleInterop || module === Module.System || moduleResolution === Resolution.Bundler,
    alwaysStrict: strict,
    libReplacement: true,
    noUncheckedSideEffectImports: false,
    types: ["*"],
  };
}

/** A newer version's libraries are only declarations, so they can be read where its code cannot be run. */
export function adoptLibraries(installed: InstalledTypeScript): string | undefined {
  const folder = librariesOf(installed);
  for (const file of folder ? readdirSync(folder) : []) {
    const name = /^lib\.(es\w+(?:\.(?!full)\w+)?)\.d\.ts$/.exec(file)?.[1];
    if (name && name !== "es6") registerLibrary(name, file);
  }
  return folder;
}

/** `lib.esnext.array.d.ts` stops being a file once its contents join a year's library. */
export function renamedLibrary(file: string, folder: string): string {
  if (kindAt(`${folder}/${file}`)) return file;
  const topic = file.replace(/^lib\.esnext\./, ".");
  return (
    readdirSync(folder)
      .sort()
      .findLast((each) => each.endsWith(topic)) ?? file
  );
}

/** The library for a `target` that the running compiler does not know, or for none at all. */
export function defaultLibrary(target: string | undefined, folder: string | undefined): string {
  const years = (folder ? readdirSync(folder) : []).filter((file) =>
    /^lib\.es\d+\.full\./.test(file),
  );
  const fitting = years.filter((file) => !target || file.includes(`.${target.toLowerCase()}.`));
  return fitting.sort().at(-1) ?? "lib.esnext.full.d.ts";
}
