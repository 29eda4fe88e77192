// Pages import this file, so it must not import the compiler.
import type { FindingKind, Holds, Unconfirmed } from "../model/rules";
import { allOf, code, fewOf } from "../messages/words";

export const HOLDS_LABELS: Record<Holds, string> = {
  always: "Always holds",
  inline: "Holds only inline: a variable or a spread gets past it",
};

const list = (names: string[]): string => allOf(fewOf(names.map(code)));

export function describeUnconfirmed({ props, types }: Unconfirmed): string {
  return `A rule about ${list(props)} cannot be confirmed: it depends on ${list(types)}, which could not be resolved.`;
}

export function describeUnresolved(types: string[]): string {
  const [subject, own] = types.length === 1 ? ["it is", "its"] : ["they are", "their"];
  return `${list(types)} could not be resolved, so ${subject} treated as opaque. Any props and rules of ${own} own are left out.`;
}

export const FINDING_TITLES: Record<FindingKind, string> = {
  unsatisfiable: "A prop that cannot be passed",
  flattened: "A rule was lost",
  "forbids-nothing": "A wrong mix compiles",
  "empty-content": "Empty content counts",
  "documented-only": "A rule only in a comment",
  leak: "A variable gets past the rule",
};
