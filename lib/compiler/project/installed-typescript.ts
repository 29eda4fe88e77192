// Finds a project's TypeScript without running any of it.
import { realpathSync } from "node:fs";
import path from "node:path";
import { findAbove, readManifest } from "./disk";
import { absolute, kindAt } from "./paths";

export interface InstalledTypeScript {
  version: string;
  /** The package's folder, as the project names it, which may be a link. */
  folder: string;
}

export function installedTypeScript(from: string): InstalledTypeScript | undefined {
  const manifest = findAbove(from, "node_modules/typescript/package.json");
  const { version } = readManifest(manifest);
  const isVersion = typeof version === "string" && /^\d+\.\d+[\w.+-]*$/.test(version);
  return manifest && isVersion ? { version, folder: path.posix.dirname(manifest) } : undefined;
}

/** Negative if `a` is the older. A patch changes no option or library, so it does not count. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [a, b].map((each) => each.split(".").map((part) => parseInt(part)));
  const differenceAt = (at: number): number => (first?.[at] ?? 0) - (second?.[at] ?? 0);
  return differenceAt(0) || differenceAt(1);
}

/** Where its `lib.*.d.ts` files are. From TypeScript 7, they are in the package for the platform. */
export function librariesOf({ folder }: InstalledTypeScript): string | undefined {
  const platform = `node_modules/@typescript/typescript-${process.platform}-${process.arch}`;
  const file = kindAt(`${folder}/lib/lib.es5.d.ts`)
    ? `${folder}/lib/lib.es5.d.ts`
    : findAbove(absolute(realpathSync(folder)), `${platform}/lib/lib.es5.d.ts`);
  return file && path.posix.dirname(file);
}
