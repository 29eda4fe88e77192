import { subsetsOf } from "../../support/lists";
import { definedPartsOf, partsOf } from "../read";
import { isNullish } from "./facts";
import type { Given } from "./given";
import type { Site } from "./site";

const MAX_DOUBTS = 5;

/** The keys that may or may not have a value, where some member cares which. */
export function doubtfulKeys(given: Given, { shape, checker }: Site): string[] {
  return shape.keys.filter((key) => {
    const prop = given.get(key);
    const parts = prop ? partsOf(prop.type) : [];
    if (!prop || parts.every(isNullish) || !(prop.isOptional || parts.some(isNullish)))
      return false;
    const value = prop.type.getNonNullableType();
    return shape.overloads.flat().some(({ slots }) => {
      const slot = slots.get(key);
      if (!slot || definedPartsOf(slot.type).length === 0) return slot !== undefined;
      const isSure =
        checker.isTypeAssignableTo(prop.type, slot.type) &&
        !(prop.isOptional && slot.need === "required");
      return !isSure && partsOf(value).some((part) => checker.isTypeAssignableTo(part, slot.type));
    });
  });
}

/** The same props, if `present` have a value and `absent` are left out. */
export function settle(given: Given, present: string[], absent: string[] = []): Given {
  const settled = new Map(given);
  for (const [key, prop] of given) {
    if (present.includes(key))
      settled.set(key, { ...prop, type: prop.type.getNonNullableType(), isOptional: false });
    if (absent.includes(key)) settled.delete(key);
  }
  return settled;
}

/** A key that only gets through inside a spread is no case to aim at. */
function inPlace(given: Given, keys: string[]): Given {
  return new Map(
    [...given].map(([key, prop]) => [
      key,
      keys.includes(key) ? { ...prop, source: undefined } : prop,
    ]),
  );
}

export interface Case {
  present: string[];
  absent: string[];
}

/** The ways for these keys to be there or not that are accepted. With many keys, only one is there, or all, or none. */
export function acceptedCases(given: Given, keys: string[], site: Site): Case[] {
  const choices =
    keys.length <= MAX_DOUBTS ? subsetsOf(keys) : [[], ...keys.map((key) => [key]), keys];
  return choices
    .map((present) => ({ present, absent: keys.filter((key) => !present.includes(key)) }))
    .filter(({ present, absent }) =>
      site.accepts(inPlace(settle(given, present, absent), present)),
    );
}
