import { actsAsFlag, codesOf, factsOf, isAllLiterals, propAt, type Prop, type Spec } from "../form";
import { tagsOf, type FormState } from "./states";
import { without } from "./type-source";

export interface WrittenProp {
  prop: Prop;
  need: "required" | "optional" | "banned";
  /** Where it is not the prop's own. */
  type?: string;
  /** Its value picks the member. */
  isTag?: boolean;
}

/** Has a slot for every prop of its union, tags first. */
export type WrittenMember = WrittenProp[];

export const isNeeded = ({ need }: WrittenProp): boolean => need === "required";
export const isBanned = ({ need }: WrittenProp): boolean => need === "banned";
export const unpadded = (member: WrittenMember): WrittenProp[] =>
  member.filter((slot) => !isBanned(slot));

export const selectsByTrue = (prop: Prop): boolean => actsAsFlag(prop) || prop.type === "true";

/** Without padding, a flag could not be `false`, and JSX would never report a hyphenated key. */
export function lightlyPadded(member: WrittenMember): WrittenProp[] {
  return member.filter(
    (slot) =>
      !isBanned(slot) || slot.isTag || selectsByTrue(slot.prop) || slot.prop.name.includes("-"),
  );
}

/** Whether required tags pick this member and no other, so that it can do without padding. */
export function isPickedByTags(member: WrittenMember, members: WrittenMember[]): boolean {
  const tags = member.filter(({ isTag }) => isTag);
  const hasSameTags = (other: WrittenMember): boolean =>
    tags.every(
      ({ need, type }, place) => other[place]?.need === need && other[place].type === type,
    );
  return tags.length > 0 && tags.every(isNeeded) && members.filter(hasSameTags).length === 1;
}

function narrowed(spec: Spec, prop: Prop, passed: FormState[]): string | undefined {
  const facts = factsOf(spec, prop.type);
  const all = codesOf(facts);
  const kept = passed.flatMap(({ values }) => values);
  const dropped = all.filter((value) => !kept.includes(value));
  const hasRest = passed.some(({ values }) => values.length === 0);
  if (dropped.length === 0 && (hasRest || isAllLiterals(facts))) return undefined;
  // Written this way, a named type's later values land in the member that has most of them.
  const isMostOfAlias =
    isAllLiterals(facts) && !prop.type.includes("|") && kept.length > Math.max(2, dropped.length);
  if (hasRest || isMostOfAlias) return without(prop.type, dropped);
  return kept.toSorted((a, b) => all.indexOf(a) - all.indexOf(b)).join(" | ");
}

/** The slot that takes just these states of a prop. */
export function slotFor(spec: Spec, index: number, states: FormState[]): WrittenProp {
  const prop = propAt(spec, index);
  const passed = states.filter(({ isPassed }) => isPassed);
  if (passed.length === 0) return { prop, need: "banned" };
  const need = passed.length === states.length ? "required" : "optional";
  const isPlain = actsAsFlag(prop) || !tagsOf(spec.rules).includes(index);
  return isPlain ? { prop, need } : { prop, need, type: narrowed(spec, prop, passed) };
}
