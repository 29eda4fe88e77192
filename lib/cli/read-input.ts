import { closeSync, openSync, readSync } from "node:fs";
import { isTooLarge, MAX_SOURCE_BYTES, SOURCE_LIMIT_LABEL } from "../compiler/snippet";
import { decodeText } from "../support/files/decode-text";
import { UsageError } from "./usage-error";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you do not have permission",
};

/** Reads one byte past the limit and no further, so a huge file or an endless pipe is refused at once. */
function readUpTo(file: string, limit: number): Uint8Array {
  const buffer = Buffer.alloc(limit + 1);
  const descriptor = openSync(file, "r");
  try {
    let length = 0;
    for (let read = 1; read > 0 && length < buffer.length; length += read) {
      read = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function readTextFile(file: string, limit: { bytes: number; label: string }): string {
  let bytes: Uint8Array;
  try {
    bytes = readUpTo(file, limit.bytes);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${file}: ${CAUSES[code] ?? message}.`);
  }
  if (bytes.length > limit.bytes) {
    throw new UsageError(`Cannot read ${file}: it is larger than the limit of ${limit.label}.`);
  }
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new UsageError(`Cannot read ${file}: it is not a text file.`);
  return text;
}

export function readSourceFile(file: string): string {
  // The limit is on the text. As UTF-16 with CRLF, the same text takes up to four times the bytes.
  const source = readTextFile(file, { bytes: MAX_SOURCE_BYTES * 4, label: SOURCE_LIMIT_LABEL });
  if (!isTooLarge(source)) return source;
  throw new UsageError(
    `Cannot read ${file}: it is larger than the limit of ${SOURCE_LIMIT_LABEL}.`,
  );
}

export type Input = { source: string; fault?: never } | { fault: string; source?: never };

/** For a command of many files, which names an unreadable one and goes on. */
export function trySourceFile(file: string): Input {
  try {
    return { source: readSourceFile(file) };
  } catch (error) {
    if (error instanceof UsageError) return { fault: error.message };
    throw error;
  }
}
