import ts from "typescript";
import type { Notation } from "../model";
import { definedPartsOf, literalsOf, partsOf, type Slot } from "../read";
import { typeText } from "./entries";
import type { Given, GivenProp } from "./given";
import type { Member, Shape } from "./shape";

/**
 * What one member wants done about one key. `tolerated` and `stray` are keys that it does not
 * declare and the compiler lets pass: inline, and by a route that skips the excess property check.
 */
export type Verdict = "fits" | Fault | "tolerated" | "stray";

/** `retype` is a wrong value for a key whose type differs between members. */
export const FAULTS = ["add", "remove", "set", "retype", "wrong"] as const;
type Fault = (typeof FAULTS)[number];

export interface Cell {
  verdict: Verdict;
  need: Slot["need"];
  /** The values of a tag that select this member. */
  values: string[];
  /** With `retype`, the type that is wanted. Printing is slow, so it waits until it is needed. */
  typeText?: () => string;
}

/** One member's cells, by key. */
export type Row = ReadonlyMap<string, Cell>;

export interface Comparison {
  shape: Shape;
  given: Given;
  notation: Notation;
  checker: ts.TypeChecker;
}

function verdictOn(slot: Slot, key: string, { shape, given, checker }: Comparison): Verdict {
  const prop = given.get(key);
  const isRequired = slot.need === "required";
  // Nothing that a sentence could ask for fills a required `never`.
  const add = definedPartsOf(slot.type).length > 0 ? "add" : "wrong";
  if (!prop) return isRequired ? add : "fits";
  if (checker.isTypeAssignableTo(prop.type, slot.type))
    return isRequired && prop.isOptional ? add : "fits";
  if (slot.need === "forbidden") return "remove";
  const defined = definedPartsOf(prop.type);
  if (defined.every((part) => checker.isTypeAssignableTo(part, slot.type)))
    return isRequired ? add : defined.length > 0 ? "wrong" : "remove";
  if (!shape.tags.has(key)) return shape.typed.has(key) && add === "add" ? "retype" : "wrong";
  return isRequired ? "set" : "remove";
}

/** The members that the compiler's excess property check looks in, once literal props rule some out. */
function membersInPlay(members: Member[], { given, checker }: Comparison): Member[] {
  let inPlay = members;
  for (const [key, prop] of given) {
    const types = members.flatMap(({ slots }) => slots.get(key)?.type ?? []);
    const hasLiteral = types.some((type) =>
      partsOf(type).every(({ flags }) => flags & (ts.TypeFlags.Unit | ts.TypeFlags.Never)),
    );
    if (!hasLiteral || new Set(types).size < 2) continue;
    const takes = ({ slots }: Member): boolean | undefined => {
      const slot = slots.get(key);
      return slot && partsOf(prop.type).some((part) => checker.isTypeAssignableTo(part, slot.type));
    };
    if (inPlay.some(takes)) inPlay = inPlay.filter((member) => takes(member) !== false);
  }
  return inPlay;
}

function verdictOnUndeclared(
  key: string,
  prop: GivenProp,
  inPlay: Member[],
  failsAsWeak: boolean,
  { shape, notation, checker }: Comparison,
): Verdict {
  const isKnown = shape.overloads.some((members) => members.some(({ slots }) => slots.has(key)));
  const isHyphenated = notation === "jsx" && key.includes("-");
  if (isHyphenated || (prop.source !== undefined && !failsAsWeak))
    return isKnown && !prop.isOptional ? "stray" : "fits";
  if (!isKnown) return "wrong";
  const takes = ({ slots }: Member): boolean => {
    const slot = slots.get(key);
    return slot !== undefined && checker.isTypeAssignableTo(prop.type, slot.type);
  };
  return !failsAsWeak && inPlay.some(takes) ? "tolerated" : "remove";
}

function rowOf(member: Member, inPlay: Member[], comparison: Comparison): Row {
  const { shape, given, checker } = comparison;
  const row = new Map<string, Cell>();
  for (const [key, slot] of member.slots) {
    const isTag = shape.tags.has(key);
    const values = (isTag && literalsOf(definedPartsOf(slot.type), checker)) || [];
    const verdict = verdictOn(slot, key, comparison);
    const wanted = verdict === "retype" ? () => typeText(slot.type, checker) : undefined;
    row.set(key, { verdict, need: slot.need, values, typeText: wanted });
  }
  const failsAsWeak =
    member.isWeak && ![...given.keys()].some((key) => row.get(key)?.verdict === "fits");
  for (const key of shape.keys.filter((each) => !row.has(each))) {
    const prop = given.get(key);
    const verdict = prop ? verdictOnUndeclared(key, prop, inPlay, failsAsWeak, comparison) : "fits";
    row.set(key, { verdict, need: "forbidden", values: [] });
  }
  return row;
}

export function compare(comparison: Comparison): Row[] {
  return comparison.shape.overloads.flatMap((members) => {
    const inPlay = membersInPlay(members, comparison);
    return members.map((member) => rowOf(member, inPlay, comparison));
  });
}
