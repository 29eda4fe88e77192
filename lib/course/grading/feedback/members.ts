// What one member of the learner's type does with a call, and how a sentence can name that member.
import ts from "typescript";
import { propTypeText, type Given } from "../../../props/explain";
import { isIdentifier } from "../../../props/messages";
import {
  definedPartsOf,
  isImpossible,
  isOptional,
  isUnion,
  isUnit,
  isWeak,
  slotOf,
  type Member,
  type Slot,
} from "../../../props/read";
import type { CaseCall } from "./calls";

/** Why a member does not accept a prop, or the lack of one. */
export interface Conflict {
  kind: "required" | "required-never" | "forbidden" | "unknown" | "value";
  name: string;
}

/** Missing where a sentence is about the whole type. */
export type MemberName =
  | {
      noun: "member" | "overload";
      /** What sets it apart, as code: `tone: "error"`. */
      features: string[];
      isUnique: boolean;
    }
  | undefined;

const MAX_TEXT_LENGTH = 60;
const MAX_FEATURES = 3;

export const shorten = (text: string): string =>
  text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;

/** One failed case asks about the same few props for each of the other cases. */
const slots = new WeakMap<ts.Type, Map<string, Slot | undefined>>();

export function slotIn({ type }: Member, name: string, call: CaseCall): Slot | undefined {
  const known = slots.get(type) ?? new Map<string, Slot | undefined>();
  slots.set(type, known);
  if (!known.has(name)) known.set(name, slotOf(type, name, call.value, call.checker));
  return known.get(name);
}

/** The prop as the member has it, such as `size?: number`. Missing for an index signature too. */
export function declarationIn(member: Member, name: string, call: CaseCall): string | undefined {
  const slot = call.checker.getPropertyOfType(member.type, name) && slotIn(member, name, call);
  if (!slot) return undefined;
  const key = isIdentifier(name) ? name : JSON.stringify(name);
  if (slot.need === "required") return shorten(`${key}: ${call.checker.typeToString(slot.type)}`);
  const type = slot.need === "forbidden" ? "never" : propTypeText(slot.type, call.checker);
  return shorten(`${key}?: ${type}`);
}

/** The props that the excess property check looks at. It skips a JSX name with a hyphen. */
export function writtenDirectly(given: Given, { value }: CaseCall): string[] {
  return [...given]
    .filter(([name, { source }]) => !source && !(ts.isJsxAttributes(value) && name.includes("-")))
    .map(([name]) => name);
}

const requiredProps = new WeakMap<ts.Type, string[]>();

export function conflictsOf(given: Given, member: Member, call: CaseCall): Conflict[] {
  const { checker, members } = call;
  const required =
    requiredProps.get(member.type) ??
    member.type.getProperties().flatMap((prop) => (isOptional(prop) ? [] : prop.name));
  requiredProps.set(member.type, required);

  const missing = required.filter((name) => given.get(name)?.isOptional ?? true);
  const kindOf = (name: string, type?: ts.Type): Conflict["kind"] | undefined => {
    const slot = slotIn(member, name, call);
    if (isImpossible(slot) && !type) return "required-never";
    if (!type || missing.includes(name)) return "required";
    if (slot && checker.isTypeAssignableTo(type, slot.type)) return undefined;
    if (slot) return slot.need === "forbidden" ? "forbidden" : "value";
    // In a union, the excess property check can accept a prop that another member has.
    const isKnown = members.some(
      (other) => other.overload === member.overload && slotIn(other, name, call),
    );
    return !isKnown && writtenDirectly(given, call).includes(name) ? "unknown" : undefined;
  };
  return [...new Set([...missing, ...given.keys()])].flatMap((name) => {
    const kind = kindOf(name, given.get(name)?.type);
    return kind ? [{ kind, name }] : [];
  });
}

export function accepts(member: Member, given: Given, call: CaseCall): boolean {
  // A type whose props are all optional rejects an object that shares none of them.
  const sharesNothing =
    given.size > 0 && ![...given.keys()].some((name) => slotIn(member, name, call));
  if (sharesNothing && isWeak(member) && member.type.getProperties().length > 0) return false;
  return conflictsOf(given, member, call).length === 0;
}

/**
 * The fewest of its declarations that set it apart, discriminants and required props first. The
 * sentence is `about` some props, so they are not used. If every member has those props alike, it
 * is about the whole type, and there is no name.
 */
export function nameMember(member: Member, about: string[], call: CaseCall): MemberName {
  let alike = call.members.filter((other) => other !== member);
  const stateIn = (each: Member, name: string): string =>
    declarationIn(each, name, call) ?? String(!!slotIn(each, name, call));
  const isShared = (name: string): boolean =>
    alike.every((other) => stateIn(other, name) === stateIn(member, name));
  if (alike.length === 0 || (about.length > 0 && about.every(isShared))) return undefined;
  const rank = (prop: ts.Symbol): number => {
    const parts = definedPartsOf(call.checker.getTypeOfSymbol(prop));
    return (parts.every(isUnit) ? 0 : 1) + (isOptional(prop) ? 2 : 0);
  };
  const own = member.type
    .getProperties()
    .filter(({ name }) => !about.includes(name) && slotIn(member, name, call)?.need !== "forbidden")
    .filter((prop) => alike.some(({ type }) => type.getProperty(prop.name) !== prop))
    .toSorted((a, b) => rank(a) - rank(b));
  const features: string[] = [];
  for (const { name } of own) {
    const feature = declarationIn(member, name, call);
    const same = alike.filter((other) => declarationIn(other, name, call) === feature);
    if (!feature || same.length === alike.length || features.length === MAX_FEATURES) continue;
    features.push(feature);
    alike = same;
  }
  const noun = isUnion(call.members) ? "member" : "overload";
  return { noun, features, isUnique: alike.length === 0 };
}
