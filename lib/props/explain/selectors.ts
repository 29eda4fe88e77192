import type ts from "typescript";
import { unique } from "../../support/lists";
import { code, settingText, valueText } from "../messages";
import type { Cause } from "../model";
import { isProps, isUndefined, literalOf, partsOf } from "../read";
import type { Comparison } from "./compare";
import { openSlots } from "./shape";

/** A passed prop whose value picks members. */
export interface Selector {
  /** The prop with its value, as a sentence quotes it. */
  text: string;
  /** Set if it is no plain tag, and so may not look like one to the reader. */
  cause?: Cause;
}

function nestedTag(
  key: string,
  type: ts.Type,
  slots: ts.Type[],
  checker: ts.TypeChecker,
): Selector | undefined {
  const valueIn = (holder: ts.Type, name: string): string | undefined => {
    const property = holder.getNonNullableType().getProperty(name);
    return property && literalOf(checker.getTypeOfSymbol(property), checker);
  };
  for (const { name } of isProps(type, checker) ? type.getProperties() : []) {
    const [value, values] = [valueIn(type, name), unique(slots.map((slot) => valueIn(slot, name)))];
    if (value !== undefined && values.length > 1 && values.includes(value))
      return { text: `${code(`${key}.${name}`)} set to ${valueText(value)}`, cause: "nested-tag" };
  }
  return undefined;
}

/** A tag, a value such as `null` or `false` that some members name, or an object that holds a tag. */
export function selectorOf(
  key: string,
  { shape, given, notation, checker }: Comparison,
): Selector | undefined {
  const type = given.get(key)?.type;
  if (!type || isUndefined(type)) return undefined;
  const value = literalOf(type, checker);
  const text = value === undefined ? undefined : settingText({ key, value }, notation);
  if (shape.tags.has(key))
    return text ? { text, ...(value === "null" && { cause: "null-tag" }) } : undefined;
  if (!shape.typed.has(key)) return undefined;
  const slots = openSlots(key, shape.overloads.flat()).map((slot) => slot.type);
  if (!text) return nestedTag(key, type, slots, checker);
  const isNamed = slots.flatMap(partsOf).some((part) => literalOf(part, checker) === value);
  return isNamed ? { text, cause: "null-tag" } : undefined;
}
