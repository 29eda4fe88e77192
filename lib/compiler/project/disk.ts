import { readFileSync } from "node:fs";
import path from "node:path";
import { decodeText } from "../../support/files/decode-text";
import { foldersFrom, kindAt } from "./paths";

/** People's own files may be in any encoding that an editor saves. */
export function readFile(file: string): string | undefined {
  try {
    return decodeText(readFileSync(file));
  } catch {
    return undefined;
  }
}

/** The nearest `name` in this folder or above it. */
export function findAbove(folder: string, name: string): string | undefined {
  return foldersFrom(folder)
    .map((each) => path.posix.join(each, name))
    .find(kindAt);
}

export function readManifest(file: string | undefined): Record<string, unknown> {
  try {
    return { ...(JSON.parse((file && readFile(file)) || "{}") as object) };
  } catch {
    return {};
  }
}
