import type { Key } from "../probe/groups";
import type { Clause } from "../model/rules";
import { code } from "../messages/words";

/** A plain union is often written to mean "exactly one", so its rule says what that would take. */
export function hintFor(clauses: Clause[], keys: Key[]): string | undefined {
  const [clause, ...others] = clauses;
  const isPlain = keys.every(({ slots }) =>
    slots.every((slot) => !slot || slot.need === "required"),
  );
  if (clause?.kind !== "at-least-one" || clause.when || others.length > 0 || !isPlain)
    return undefined;
  const several = clause.choices.length === 2 ? "Both" : "Several";
  return `${several} together compile too. If only one is meant, give each member the others' props as ${code("?: never")}.`;
}
