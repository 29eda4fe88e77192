import type ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { casesOf, leastOf, sizeOf, type Point } from "./cases";
import { isWeak, propsOf, type Group, type Key } from "./groups";
import { isOptional, partsOf, propertiesOf, slotOf, type Slot } from "../read/members";
import type { Reading } from "../read/reading";
import { anySample, type Sample } from "./samples";
import { ABSENT } from "./states";
import { settingSource, shortLabel, type Notation } from "../messages/words";

/** The props that one call passes. */
export type Call = { name: string; sample: Sample }[];

export function toCall(point: Point, keys: Key[]): Call {
  return keys.flatMap(({ name, states }, at) => {
    const sample = states[point[at] ?? ABSENT]?.sample;
    return sample ? [{ name, sample }] : [];
  });
}

export function simplestCall(group: Group): Call {
  const [least = []] = casesOf(group)
    .map(leastOf)
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  return toCall(least, group.keys);
}

/** The weak-type check rejects by luck a call that shares no prop with a member, so one is added. */
function realisticProp(
  free: ts.Symbol[],
  { checker, file, members, elementProp }: Reading,
): ts.Symbol[] {
  const isOwn = ({ declarations = [] }: ts.Symbol): boolean =>
    !declarations.some((node) => isLibraryFile(node.getSourceFile().fileName));
  const usable = free.filter(({ name }) => {
    const slot = members[0] && slotOf(members[0].type, name, file, checker);
    // `children?: null` is how some libraries say that there are none.
    const takesValue = ({ type }: Slot): boolean => partsOf(type.getNonNullableType()).length > 0;
    return name !== elementProp && slot?.need === "optional" && takesValue(slot);
  });
  const found = ["children", "className", "id"].flatMap((wish) =>
    usable.filter(({ name }) => name === wish),
  );
  return [...found, ...usable.filter(isOwn)].slice(0, 1);
}

/** What a call needs besides the props that are left to the caller, to be valid. */
export function baseCall(reading: Reading, leftOut: string[]): Call {
  const { checker, members, groups } = reading;
  const taken = new Set([...leftOut, ...groups.flatMap(propsOf)]);
  const all = members[0] ? propertiesOf(members[0].type, checker) : [];
  const free = all.filter(({ name }) => !taken.has(name));
  const required = free.filter(
    (prop) => !isOptional(prop) && partsOf(checker.getTypeOfSymbol(prop)).length > 0,
  );
  const others = groups
    .filter((group) => !propsOf(group).some((name) => leftOut.includes(name)))
    .flatMap(simplestCall);
  const needsLuck = required.length + others.length === 0 && members.some(isWeak);
  const passed = needsLuck ? realisticProp(free, reading) : required;
  return [
    ...passed.map((prop) => ({
      name: prop.name,
      sample: anySample(checker.getTypeOfSymbol(prop), reading),
    })),
    ...others,
  ];
}

/** Such as `title="text"`, or `items: string[]` for a constant. */
export function describeArgument({ name, sample }: Call[number], notation: Notation): string {
  if (sample.isLiteral) return settingSource(name, sample.label, notation);
  return sample.code
    ? settingSource(name, sample.code, notation)
    : `${name}: ${shortLabel(sample.label)}`;
}

/** A key in a state, with its value only where members tell values apart. */
export function describeState({ name, states }: Key, state: number, notation: Notation): string {
  const { sample, literals = [] } = states[state] ?? {};
  if (sample && literals.length > 0) return settingSource(name, sample.label, notation);
  return sample && states.length > 2 ? `${name}: ${shortLabel(sample.label)}` : name;
}

export function describePoint(point: Point, keys: Key[], notation: Notation): string[] {
  return keys.flatMap((key, at) => (point[at] ? [describeState(key, point[at], notation)] : []));
}
