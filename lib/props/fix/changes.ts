// Fixes are made in rounds, each on the text that the last one left. They are all recorded against
// the text as it was first read, so that every diff and line number is one that the user can find.
import { applyEdits, byStart, type TextEdit } from "../../compiler/editing/text-edit";
import { unique } from "../../support/lists";

export interface FileEdit extends TextEdit {
  path: string;
}

/** An edit to the original text, and the fixes that it is part of. */
export interface Change extends FileEdit {
  owners: object[];
}

const growth = (edits: TextEdit[]): number =>
  edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);

export const inFile = <Edit extends FileEdit>(edits: Edit[], path: string): Edit[] =>
  edits.filter((edit) => edit.path === path).sort(byStart);

export const isSameEdit = (a: FileEdit, b: FileEdit): boolean =>
  a.path === b.path && a.start === b.start && a.end === b.end && a.text === b.text;

export const touches = (a: FileEdit, b: FileEdit): boolean =>
  a.path === b.path && a.start <= b.end && b.start <= a.end;

/** Where a position of the edited text was before. One in new text maps to the start of its edit. */
export function positionBefore(
  position: number,
  edits: TextEdit[],
): { at: number; isNew: boolean } {
  let shift = 0;
  for (const edit of edits.toSorted(byStart)) {
    if (position < edit.start + shift) break;
    if (position < edit.start + shift + edit.text.length) return { at: edit.start, isNew: true };
    shift += growth([edit]);
  }
  return { at: position - shift, isNew: false };
}

export const positionAfter = (position: number, edits: TextEdit[]): number =>
  position + growth(edits.filter(({ end }) => end <= position));

/** Adds an edit of the changed text. Changes that it touches become one with it. */
function addChange(changes: Change[], edit: Change, changed: string): Change[] {
  const placed = inFile(changes, edit.path).map((change, at, all) => {
    const start = change.start + growth(all.slice(0, at));
    return { ...change, change, start, end: start + change.text.length };
  });
  const touched = placed.filter((each) => touches(each, edit));
  const merged = touched.map(({ change }) => change);
  const shift = growth(placed.filter(({ end }) => end < edit.start).map(({ change }) => change));
  const start = Math.min(edit.start, ...touched.map((each) => each.start));
  const end = Math.max(edit.end, ...touched.map((each) => each.end));
  return [
    ...changes.filter((change) => !merged.includes(change)),
    {
      path: edit.path,
      start: start - shift,
      end: end - shift - growth(merged),
      text: applyEdits(changed.slice(start, end), [edit], start),
      owners: unique([...merged, edit].flatMap(({ owners }) => owners)),
    },
  ];
}

/** The changes that have the effect of `changes` and then `edits`. */
export function compose(
  changes: Change[],
  edits: Change[],
  originalOf: (path: string) => string,
): Change[] {
  // From the last to the first, so that each edit's positions still hold when its turn comes.
  return edits
    .toSorted(byStart)
    .reduceRight(
      (all, edit) =>
        addChange(all, edit, applyEdits(originalOf(edit.path), inFile(all, edit.path))),
      changes,
    );
}
