import type ts from "typescript";
import type { Cause } from "../model";

/** A prop with its value as source code, such as `"edit"` or `true`. */
export interface Setting {
  key: string;
  value: string;
}

/** Source code to stand in place of a node. */
export interface Edit {
  node: ts.Node;
  text: string;
}

export interface PropsFix {
  kind: "props";
  /** Props to pass, with any defined value of their type. */
  add: string[];
  /** Props to leave out, wherever they come from. */
  remove: string[];
  set: Setting[];
  /** Props to pass with a value of another type. */
  retype: { key: string; type: string }[];
}

export type Fix =
  | PropsFix
  /** With its edits, the rejected code compiles where the condition is true. */
  | { kind: "check"; condition: string; edits?: Edit[] }
  /** `next` is what is still to do after the edits. */
  | { kind: "rewrite"; edits: Edit[]; next?: PropsFix }
  /** Test the condition once, and write the value for each side with that side's edits. */
  | { kind: "split"; condition: string; sides: Edit[][] }
  /** Keep `object` whole: read from it, and spread it in place of these values. */
  | { kind: "rejoin"; object: ts.Node; values: ts.Node[] }
  /** Declare what is passed as a union of these types: in their `keys` only, if there are any. */
  | { kind: "declare"; source: ts.Expression; members: ts.Type[]; keys?: string[] }
  /** Apply a helper such as `Omit` to each member of the union. */
  | { kind: "distribute"; helper: string; next?: Fix };

export interface Explanation {
  cause: Cause;
  /** Code stands between backticks. */
  sentence: string;
  /** Alternatives: each is enough alone. Empty where no edit follows from the types. */
  fixes: Fix[];
}

export const NO_CHANGE: PropsFix = { kind: "props", add: [], remove: [], set: [], retype: [] };

export function checked(cause: Cause, sentence: string, condition: string): Explanation {
  return { cause, sentence, fixes: [{ kind: "check", condition }] };
}

export function rewritten(cause: Cause, sentence: string, edits: Edit[]): Explanation {
  return { cause, sentence, fixes: edits.length > 0 ? [{ kind: "rewrite", edits }] : [] };
}
