import { mkdirSync, writeFileSync } from "node:fs";

/** Pages read `content/` from disk, unseen by the bundler. It does see this file change. */
export function writeContentStamp(stamp: number): void {
  mkdirSync("generated", { recursive: true });
  writeFileSync("generated/content-stamp.js", `globalThis.contentStamp = ${stamp};\n`);
}
