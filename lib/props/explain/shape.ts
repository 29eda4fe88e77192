import ts from "typescript";
import { unique } from "../../support/lists";
import {
  definedPartsOf,
  isOptional,
  isProps,
  literalsOf,
  possiblePartsOf,
  slotOf,
  type Slot,
} from "../read";
import type { Given } from "./given";
import { inferredType, mentions, type Target } from "./targets";

/** Beyond this, the work would be felt on each keystroke. */
export const MAX_MEMBERS = 256;

export interface Member {
  slots: ReadonlyMap<string, Slot>;
  /** It has props and all are optional, so the compiler wants a value to share one of them. */
  isWeak: boolean;
}

/** What a call accepts, reduced to the keys that are given or that some member requires. */
export interface Shape {
  /** The members of each overload. */
  overloads: Member[][];
  keys: string[];
  /** The keys whose value selects members. */
  tags: ReadonlySet<string>;
  /** The other keys whose type differs between members. */
  typed: ReadonlySet<string>;
}

function isStringTag(node: ts.Declaration | undefined): boolean {
  const type = node && ts.isPropertySignature(node) ? node.type : undefined;
  return type !== undefined && ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal);
}

/** The slots of the members that take a value for this key. */
export function openSlots(key: string, members: Member[]): Slot[] {
  return members
    .flatMap(({ slots }) => slots.get(key) ?? [])
    .filter(({ need }) => need !== "forbidden");
}

function isTag(key: string, members: Member[], checker: ts.TypeChecker): boolean {
  const slots = openSlots(key, members);
  const sets = unique(slots.map(({ type }) => type)).map((type) =>
    literalsOf(definedPartsOf(type), checker),
  );
  if (!sets.every((set) => set !== undefined)) return false;
  if (unique(sets.map((set) => set.join())).length > 1) return true;
  // One value is a tag if it is written as a string, unlike a flag's `true` or a `keyof T` of one key.
  return slots.length < members.length && slots.some(({ declaration }) => isStringTag(declaration));
}

function isTyped(
  key: string,
  members: Member[],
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

  const toMember = (type: ts.Type, target: Target): Member => {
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
  const tags = new Set(keys.filter((key) => isTag(key, members, checker)));
  const typed = keys.filter((key) => !tags.has(key) && isTyped(key, members, targets, checker));
  return { overloads, keys, tags, typed: new Set(typed) };
}
