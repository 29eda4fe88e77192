import type ts from "typescript";
import type { Cause, Copy, PropsChange, Reason } from "../model";

/** Source code to stand in place of a node. */
export interface Edit {
  node: ts.Node;
  text: string;
}

export interface PropsFix extends PropsChange {
  kind: "props";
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
  | { kind: "declare"; source: ts.Expression; members: ts.Type[]; keys?: string[]; omit?: string[] }
  /** Declare a constant for each value before the check, and use that from there on. */
  | { kind: "copy"; copies: Copy[]; check: ts.Node }
  /** Apply a helper such as `Omit` to each member of the union. */
  | { kind: "distribute"; helper: string; next?: Fix };

export interface Explanation {
  cause: Cause;
  reason: Reason;
  /** Alternatives: each is enough alone. Empty where the advice leaves the code to the reader. */
  fixes: Fix[];
}

export const NO_CHANGE: PropsFix = { kind: "props", add: [], remove: [], set: [], retype: [] };

export function checked(cause: Cause, reason: Reason, condition?: string): Explanation {
  return { cause, reason, fixes: condition ? [{ kind: "check", condition }] : [] };
}

export function rewritten(cause: Cause, reason: Reason, edits: Edit[]): Explanation {
  return { cause, reason, fixes: edits.length > 0 ? [{ kind: "rewrite", edits }] : [] };
}
