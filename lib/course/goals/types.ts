import type { Snippet } from "../../compiler/snippet";

/** What one line of a starter must come to. Lines count from 1, in the visible source. */
export type Mark = { line: number } & (
  | {
      outcome: "compile" | "fail";
      /** With these the line is the reader's to edit. Without, it stays as written. */
      words?: string[];
      type?: never;
    }
  | { outcome: "be"; type: string; words: string[] }
);

export interface Goal {
  start: Snippet;
  marks: Mark[];
  solution: string;
}

export type GoalVerdict = { isMet: true; reason?: never } | { isMet: false; reason: string };
