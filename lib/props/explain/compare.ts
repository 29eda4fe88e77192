import ts from "typescript";
import { unique } from "../../support/lists";
import type { Notation } from "../model";
import {
  definedPartsOf,
  isOptional,
  isProps,
  literalsOf,
  partsOf,
  possiblePartsOf,
  slotOf,
  type Slot,
} from "../read";
import { propTypeText } from "./expressions";
import type { Given, GivenProp } from "./given-props";
import { inferredType, mentions, type Target } from "./targets";

/** Beyond this, the work would be felt on each keystroke. */
export const MAX_MEMBERS = 256;

export interface MemberSlots {
  slots: ReadonlyMap<string, Slot>;
  /** It has props and all are optional, so the compiler wants a value to share one of them. */
  isWeak: boolean;
}

/** What a call accepts, reduced to the keys that are given or that some member requires. */
export interface Shape {
  /** The members of each overload. */
  overloads: MemberSlots[][];
  /** Those of all the overloads. */
  members: MemberSlots[];
  keys: string[];
  /** The keys whose value selects members. */
  discriminants: ReadonlySet<string>;
  /** The other keys whose type differs between members. */
  typed: ReadonlySet<string>;
}

function isOneString(node: ts.Declaration | undefined): boolean {
  const type = node && ts.isPropertySignature(node) ? node.type : undefined;
  return type !== undefined && ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal);
}

/** The slots of the members that take a value for this key. */
export function openSlots(key: string, members: MemberSlots[]): Slot[] {
  return members
    .flatMap(({ slots }) => slots.get(key) ?? [])
    .filter(({ need }) => need !== "forbidden");
}

function isDiscriminant(key: string, members: MemberSlots[], checker: ts.TypeChecker): boolean {
  const slots = openSlots(key, members);
  const sets = unique(slots.map(({ type }) => type)).map((type) =>
    literalsOf(definedPartsOf(type), checker),
  );
  if (!sets.every((set) => set !== undefined)) return false;
  if (unique(sets.map((set) => set.join())).length > 1) return true;
  // One value is a discriminant if it is written as a string, unlike a flag's `true` or a `keyof T` of one key.
  return slots.length < members.length && slots.some(({ declaration }) => isOneString(declaration));
}

function isTyped(
  key: string,
  members: MemberSlots[],
  targets: Target[],
  checker: ts.TypeChecker,
): boolean {
  const types = unique(openSlots(key, members).map(({ type }) => type)).filter(
    (type) => definedPartsOf(type).length > 0,
  );
  const differs = (a: ts.Type): boolean =>
    types.some((b) => definedPartsOf(a).some((part) => !checker.isTypeAssignableTo(part, b)));
  const generics = targets.flatMap((target) => target.generics ?? []);
  return types.some(differs) && !types.some((type) => mentions(type, generics, checker));
}

/** Keys that the reader did not declare come last. */
function inDeclaredOrder(keys: string[], types: ts.Type[], at: ts.Node): string[] {
  const file = at.getSourceFile();
  const positionOf = (key: string): number =>
    types
      .flatMap((type) => type.getProperty(key)?.declarations ?? [])
      .filter((node) => node.getSourceFile() === file)
      .reduce((first, { pos }) => Math.min(first, pos), file.end);
  return keys
    .map((key) => ({ key, position: positionOf(key) }))
    .sort((a, b) => a.position - b.position)
    .map(({ key }) => key);
}

export function shapeOf(
  targets: Target[],
  given: Given,
  at: ts.Node,
  checker: ts.TypeChecker,
): Shape | undefined {
  const membersOf = ({ type }: Target): ts.Type[] =>
    possiblePartsOf(type, checker).filter((part) => isProps(part, checker));
  const types = targets.flatMap(membersOf);
  if (types.length === 0 || types.length > MAX_MEMBERS) return undefined;
  const required = types.flatMap((type) =>
    type.getProperties().filter((property) => !isOptional(property)),
  );
  // A brand or another symbol key cannot be named in a sentence.
  if (required.some(({ escapedName }) => String(escapedName).startsWith("__@"))) return undefined;
  const keys = inDeclaredOrder(
    unique([...required.map(({ name }) => name), ...given.keys()]),
    types,
    at,
  );

  const toMember = (type: ts.Type, target: Target): MemberSlots => {
    const slots = new Map<string, Slot>();
    for (const key of keys) {
      const slot = slotOf(type, key, at, checker);
      if (slot)
        slots.set(key, {
          ...slot,
          type: inferredType(slot.type, target, checker),
        });
    }
    const properties = type.getProperties();
    return { slots, isWeak: properties.length > 0 && properties.every(isOptional) };
  };
  const overloads = targets.map((target) =>
    membersOf(target).map((type) => toMember(type, target)),
  );
  const members = overloads.flat();
  const discriminants = new Set(keys.filter((key) => isDiscriminant(key, members, checker)));
  const typed = keys.filter(
    (key) => !discriminants.has(key) && isTyped(key, members, targets, checker),
  );
  return { overloads, members, keys, discriminants, typed: new Set(typed) };
}

/**
 * What one member wants done about one key. `tolerated` and `unchecked` are keys that it does not
 * declare and the compiler lets pass: inline, and by a route that skips the excess property check.
 */
export type Verdict = "fits" | Fault | "tolerated" | "unchecked";

/** `retype` is a wrong value for a key whose type differs between members. */
export const FAULTS = ["add", "remove", "set", "retype", "wrong"] as const;
type Fault = (typeof FAULTS)[number];

export interface Cell {
  verdict: Verdict;
  need: Slot["need"];
  /** The values of a discriminant that select this member. */
  values: string[];
  /** With `retype`, the type that is wanted. Printing is slow, so it waits until it is needed. */
  propTypeText?: () => string;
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
  if (!shape.discriminants.has(key))
    return shape.typed.has(key) && add === "add" ? "retype" : "wrong";
  return isRequired ? "set" : "remove";
}

/** The members that the compiler's excess property check looks in, once literal props rule some out. */
function membersInPlay(members: MemberSlots[], { given, checker }: Comparison): MemberSlots[] {
  let inPlay = members;
  for (const [key, prop] of given) {
    const types = members.flatMap(({ slots }) => slots.get(key)?.type ?? []);
    const hasLiteral = types.some((type) =>
      partsOf(type).every(({ flags }) => flags & (ts.TypeFlags.Unit | ts.TypeFlags.Never)),
    );
    if (!hasLiteral || new Set(types).size < 2) continue;
    const takes = ({ slots }: MemberSlots): boolean | undefined => {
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
  inPlay: MemberSlots[],
  failsAsWeak: boolean,
  { shape, notation, checker }: Comparison,
): Verdict {
  const isKnown = shape.members.some(({ slots }) => slots.has(key));
  const isHyphenated = notation === "jsx" && key.includes("-");
  if (isHyphenated || (prop.source !== undefined && !failsAsWeak))
    return isKnown && !prop.isOptional ? "unchecked" : "fits";
  if (!isKnown) return "wrong";
  const takes = ({ slots }: MemberSlots): boolean => {
    const slot = slots.get(key);
    return slot !== undefined && checker.isTypeAssignableTo(prop.type, slot.type);
  };
  return !failsAsWeak && inPlay.some(takes) ? "tolerated" : "remove";
}

function rowOf(member: MemberSlots, inPlay: MemberSlots[], comparison: Comparison): Row {
  const { shape, given, checker } = comparison;
  const row = new Map<string, Cell>();
  for (const [key, slot] of member.slots) {
    const isDiscriminant = shape.discriminants.has(key);
    const values = (isDiscriminant && literalsOf(definedPartsOf(slot.type), checker)) || [];
    const verdict = verdictOn(slot, key, comparison);
    const wanted = verdict === "retype" ? () => propTypeText(slot.type, checker) : undefined;
    row.set(key, { verdict, need: slot.need, values, propTypeText: wanted });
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
