import { existsSync, readFileSync } from "node:fs";
import { decodeText } from "../../support/files/decode-text";
import { ContentError } from "./fault";

export function readContentFile(file: string): string {
  if (!existsSync(file))
    throw new ContentError({ file, line: 1, message: "This file is missing." });
  return decodeText(readFileSync(file));
}
