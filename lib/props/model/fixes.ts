import type { FindingKind } from "./findings";

/** A place that compiles now, and would not after a fix. Lines are counted from 1. */
interface BrokenCaller {
  file: string;
  line: number;
  /** Its line once the fixes are applied. */
  lineAfter: number;
  message: string;
}

/** Why a finding has to be fixed by hand. */
export type Blocker =
  | { kind: "no-edit" | "too-many" | "contradiction" | "not-fixed" | "loses-code" }
  | { kind: "too-large"; component: string; members: number; props: number }
  | { kind: "stalled"; reason: string }
  | { kind: "not-editable"; file: string }
  | { kind: "open-type"; prop: string }
  | { kind: "rejects-valid"; call: string }
  | { kind: "breaks-code"; file: string; line: number; error: string };

/** What became of one finding. */
export interface Fix {
  component: string;
  file: string;
  kind: FindingKind;
  props: string[];
  status: "ready" | "breaks-callers" | "manual";
  /** A unified diff against the files as they were read. Empty for "manual". */
  diff: string;
  brokenCallers: BrokenCaller[];
  /** What the edit does, or for "manual", why there is none and what to do. */
  message: string;
}

/** The fixes for one component of an editor's text, and that text with them applied. */
export interface SnippetFix {
  fixes: Fix[];
  source: string;
}
