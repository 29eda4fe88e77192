// Some chat tools export a message line by line, with a time and a name before each line:
// `[10:02] Ada: ...`. This file calls that text the line's prefix.
import { CHECKSUM_LENGTH } from "../share/checksum";

const TIME = /\d{1,4}(?:[:./h-]\d{1,6})+(?:\s?[ap]\.?m\.?)?|\d{5,}/gi;
const withoutTimes = (text: string): string => text.replace(TIME, "\0");

/** The lines of `text` that start with `prefix`, at any time of day, without that prefix. */
export function linesOfSender(text: string, prefix: string): string[] {
  const literals = withoutTimes(prefix.trimEnd()).split("\0");
  const escaped = literals.map((literal) => literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const start = new RegExp(`^${escaped.join(`(?:${TIME.source})`)}`, "i");
  return text.split(/\r?\n/).flatMap((line) => (start.test(line) ? line.replace(start, "") : []));
}

// A short last line can look like the end of another message, so several are tried.
const MAX_LAST_LINES = 20;

/**
 * What a payload that was written in lines of `width` may be, read from the end of each line.
 * Its header gives its length, and its checksum will say which candidate is right.
 */
export function payloadsAtLineEnds(lines: string[], width: number): string[] {
  const ends = lines.map((line) => /[\w./-]*$/.exec(line.trimEnd().slice(-width))?.[0] ?? "");
  const first = ends.findIndex((end) => end.length === width);
  const [header, digits = ""] = /^\d+\.([\da-z]+)\./.exec(ends[first] ?? "") ?? [];
  if (header === undefined) return [];
  const length = header.length + parseInt(digits, 36) + CHECKSUM_LENGTH;
  let payload = "";
  let at = first;
  for (; at < ends.length && length - payload.length >= width; at += 1) {
    if (ends[at]?.length === width) payload += ends[at];
  }
  const missing = length - payload.length;
  if (missing === 0) return [payload];
  return ends
    .slice(at)
    .filter((end) => end.length >= missing)
    .slice(0, MAX_LAST_LINES)
    .map((end) => payload + end.slice(-missing));
}
