import { createRequire } from "node:module";
import path from "node:path";

/** From now on, importing "typescript" gives the package in this folder. Call it before any such import. */
export function swapTypeScript(folder: string): void {
  const require = createRequire(import.meta.url);
  const theirs = require.resolve(path.join(folder, "lib/typescript.js"));
  require(theirs);
  require.cache[require.resolve("typescript")] = require.cache[theirs];
}
