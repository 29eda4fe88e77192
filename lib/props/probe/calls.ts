import type ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { settingSource, shortLabel } from "../messages";
import type { Notation } from "../model";
import {
  definedPartsOf,
  isOptional,
  isWeak,
  literalOf,
  partsOf,
  propertiesOf,
  slotOf,
  type Reading,
  type Slot,
} from "../read";
import { casesOf, leastOf, sizeOf, type Point } from "./cases";
import { propGroups, propsOf, type Group, type Key } from "./groups";
import { anySample, literalSample, type Sample, type Value } from "./samples";
import { ABSENT } from "./states";

/** The props that one call passes. */
export type Call<Passed extends Value = Sample> = { name: string; sample: Passed }[];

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
  const found = ["children", "className", "id"].flatMap((usual) =>
    usable.filter(({ name }) => name === usual),
  );
  return [...found, ...usable.filter(isOwn)].slice(0, 1);
}

/** What a call needs besides the props that are left to the caller, to be valid. */
export function baseCall(reading: Reading, leftOut: string[]): Call {
  const { checker, members } = reading;
  const groups = propGroups(reading);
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
export function describeArgument(
  { name, sample }: Call<Value>[number],
  notation: Notation,
): string {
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

export interface CallRequest {
  /** Each prop's literal as source text, or `undefined` for any valid value. */
  pass: Record<string, string | undefined>;
  omit?: string[];
}

function sampleFor(
  name: string,
  literal: string | undefined,
  reading: Reading,
): Sample | undefined {
  const { members, file, checker } = reading;
  const types = members.flatMap(({ type }) => {
    const slot = slotOf(type, name, file, checker);
    return slot && slot.need !== "forbidden" ? [slot.type] : [];
  });
  // A member with `selected?: false` takes the prop only as a way to leave it out.
  const isOn = (part: ts.Type): boolean => !/^(false|null)$/.test(literalOf(part, checker) ?? "");
  const first = types.find((type) => definedPartsOf(type).some(isOn)) ?? types[0];
  if (!first || literal === undefined) return first && anySample(first, reading);
  const part = types.flatMap(definedPartsOf).find((each) => literalOf(each, checker) === literal);
  return part
    ? literalSample(part, reading)
    : { label: literal, code: literal, isLiteral: true, of: first };
}

/** What the group's nearest member needs besides the request. */
function completion(group: Group, { pass, omit = [] }: CallRequest): Call {
  const distances = casesOf(group).map((each) => {
    const clashes = group.keys.filter(({ names, states }, at) => {
      const admitted = each.admits[at] ?? [];
      const name = names.find((one) => Object.hasOwn(pass, one));
      if (name === undefined)
        return names.some((one) => omit.includes(one)) && !admitted.includes(ABSENT);
      const wanted = states.findIndex(({ literals }) => literals.includes(pass[name] ?? ""));
      return !admitted.some((state) => (wanted < 0 ? state !== ABSENT : state === wanted));
    });
    return { least: leastOf(each), clashes: clashes.length };
  });
  const [nearest] = distances.sort(
    (a, b) => a.clashes - b.clashes || sizeOf(a.least) - sizeOf(b.least),
  );
  return toCall(nearest?.least ?? [], group.keys);
}

/** A call that does as requested, and is valid in every other way. `undefined` if no member has a prop. */
export function completeCall(reading: Reading, request: CallRequest): Call | undefined {
  const named = [...Object.keys(request.pass), ...(request.omit ?? [])];
  const requested = Object.entries(request.pass).flatMap(([name, literal]) => {
    const sample = sampleFor(name, literal, reading);
    return sample ? [{ name, sample }] : [];
  });
  if (requested.length < Object.keys(request.pass).length) return undefined;
  const touched = propGroups(reading).filter((group) =>
    propsOf(group).some((name) => named.includes(name)),
  );
  const rest = touched
    .flatMap((group) => completion(group, request))
    .filter(({ name }) => !named.includes(name));
  return [...baseCall(reading, named), ...rest, ...requested];
}
