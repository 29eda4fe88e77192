// The one place where users' source files are changed.
import fs from "node:fs";
import { applyEdits } from "../compiler/editing/text-edit";
import { absolute, isInstalled, shown } from "../compiler/project/paths";
import { decodeExactly, type Encoding } from "../support/files/decode-text";
import { normaliseLines } from "../support/text/normalise-lines";
import type { EditedFile } from "./tasks/fix-project";
import { UsageError } from "./usage-error";
import { attempt, replaceFile } from "./write-output";

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-16be") return Buffer.from(text, "utf-16le").swap16();
  if (encoding !== "windows-1252") return Buffer.from(text, encoding);
  const page = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), {
    stream: true,
  });
  return Buffer.from(Array.from(text, (character) => page.indexOf(character)));
}

/** Makes edits of the normalized text in the text as it is on disk. No other line changes its ending. */
function editExactly(exact: string, { edits }: EditedFile): string {
  const endings = exact.match(/\r\n?|\n/g) ?? [];
  const places = [...exact.matchAll(/\r\n|[^]/g)].map(({ index }) => index);
  if (exact.startsWith("\uFEFF")) places.shift();
  const lineBreaks = (end: number): number => exact.slice(0, end).match(/\r\n?|\n/g)?.length ?? 0;
  return applyEdits(
    exact,
    edits.map((edit) => {
      const [start = exact.length, end = exact.length] = [places[edit.start], places[edit.end]];
      const ending = endings[lineBreaks(start)] ?? endings.at(-1) ?? "\n";
      return { start, end, text: edit.text.replaceAll("\n", ending) };
    }),
  );
}

function refuse(file: string, reason: string): never {
  throw new UsageError(`Will not change ${shown(file)}: ${reason}. No file was changed.`);
}

/**
 * Applies the edits and writes the new files, or else does nothing at all. A path may come twice,
 * if the second edits what the first left.
 */
export function writeFixes(files: EditedFile[], added: Record<string, string> = {}): void {
  const before = new Map<string, Buffer | undefined>();
  const after = new Map<string, Buffer>();
  for (const file of files) {
    const { path, text } = file;
    const real = attempt(shown(path), () => {
      fs.accessSync(path, fs.constants.W_OK);
      return fs.realpathSync(path);
    });
    if (isInstalled(absolute(real))) refuse(path, "it is a link into node_modules");
    const bytes = after.get(real) ?? attempt(shown(path), () => fs.readFileSync(real));
    const { text: exact, encoding } = decodeExactly(bytes);
    if (normaliseLines(exact) !== text) refuse(path, "it has changed since it was read");
    const edited = editExactly(exact, file);
    const result = encode(edited, encoding);
    if (!encode(exact, encoding).equals(bytes) || decodeExactly(result).text !== edited)
      refuse(path, `it cannot be saved again as ${encoding} without loss`);
    if (!before.has(real)) before.set(real, bytes);
    after.set(real, result);
  }
  for (const [path, text] of Object.entries(added)) {
    before.set(path, fs.existsSync(path) ? fs.readFileSync(path) : undefined);
    after.set(path, Buffer.from(text));
  }

  const written: string[] = [];
  try {
    for (const [path, bytes] of after) {
      attempt(shown(path), () => replaceFile(path, bytes));
      written.push(path);
    }
  } catch (error) {
    for (const path of written) {
      const bytes = before.get(path);
      if (bytes) replaceFile(path, bytes);
      else fs.rmSync(path);
    }
    throw new UsageError(`${(error as Error).message} No file was changed.`);
  }
}
