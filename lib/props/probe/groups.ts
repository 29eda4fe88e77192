import type ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { groupBy } from "../../support/lists";
import { isOptional, partsOf, type Slot } from "../read/members";
import type { State } from "./states";

/** One member of a union, or one overload. */
export interface Member {
  type: ts.Type;
  overload: number;
  /** Optional props that count as required. */
  pinned: string[];
}

/** A prop on which members differ. */
export interface Key {
  name: string;
  /** It and the props that it stands for, which every member treats the same. */
  names: string[];
  /** A DOM attribute or the like, which the reader did not declare. */
  isInherited: boolean;
  /** What each of the group's members says. */
  slots: (Slot | undefined)[];
  states: State[];
}

/** Props that depend on each other and on no others, and one member for each way to pass them. */
export interface Group {
  keys: Key[];
  members: Member[];
  /** Types that could not be resolved, on which the differences rest. */
  unresolved: string[];
}

/** More members than this that differ in DOM attributes are "any element", and nobody's rule. */
const MAX_ELEMENTS = 16;

export function isInherited(slots: (Slot | undefined)[]): boolean {
  const files = slots.flatMap((slot) => slot?.declaration?.getSourceFile().fileName ?? []);
  return files.length > 0 && files.every(isLibraryFile);
}

/** The parts of the members' intersections that some member lacks. */
export function unsharedParts(members: Member[]): ts.Type[] {
  const parts = members.flatMap(({ type }) => (type.isIntersection() ? type.types : [type]));
  return groupBy(parts, (part) => part).flatMap((same) =>
    same.length < members.length ? [same[0]] : [],
  );
}

/** As against overloads, or one generic signature with different type arguments. */
export const isUnion = (members: Member[]): boolean =>
  members.every(({ overload }) => overload === members[0]?.overload);

/** Its props constrain each other, and nothing about them rests on an unresolved type. */
export function isRuled({ keys, members, unresolved }: Group): boolean {
  const isAnyElement = members.length > MAX_ELEMENTS && keys.some((key) => key.isInherited);
  return keys.length > 1 && unresolved.length === 0 && !isAnyElement;
}

export const isImpossible = (slot: Slot | undefined): boolean =>
  slot?.need === "required" && partsOf(slot.type).length === 0;

export function isWeak({ type }: Member): boolean {
  return type.getProperties().every(isOptional);
}

export function propsOf({ keys }: Group): string[] {
  return keys.flatMap(({ names }) => names);
}
