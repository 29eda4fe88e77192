import type { Span } from "../snippet";

/** Puts `text` in the place of a span of the visible source. */
export interface TextEdit extends Span {
  text: string;
}

export const byStart = (a: TextEdit, b: TextEdit): number => a.start - b.start || a.end - b.end;

/** `offset` is where `text` starts in the text that the edits are about. */
export function applyEdits(text: string, edits: TextEdit[], offset = 0): string {
  return edits
    .toSorted(byStart)
    .reduceRight(
      (result, { start, end, text: put }) =>
        result.slice(0, start - offset) + put + result.slice(end - offset),
      text,
    );
}
