import { allOf, code } from "../messages";
import { definedPartsOf, literalOf } from "../read";
import type { Comparison } from "./compare";
import type { PropsMend } from "./explanation";
import type { GivenProp } from "./given";

/** The same remark about one prop and about several. */
type Remark = [one: string, many: string];

function remarkOn(
  { source, isOptional }: GivenProp,
  isAdded: boolean,
  isRemoved: boolean,
  literal: string | undefined,
): Remark | undefined {
  const same = (text: string): Remark => [text, text];
  if (source && isOptional) {
    if (!isRemoved) return same(`may be missing from ${source}`);
    return [
      `may come from ${source}`,
      isAdded ? `may or may not be in ${source}` : `may come from ${source}`,
    ];
  }
  if (isAdded) return same("may be `undefined` here");
  if (source) return [`comes from ${source}`, `come from ${source}`];
  if (literal !== "false" && literal !== "undefined") return undefined;
  return [`counts even when it is ${code(literal)}`, `count even when they are ${code(literal)}`];
}

/** Sentences about props that the reader cannot see in the call, or would not think of as passed. */
export function notesOn(mends: PropsMend[], { shape, given, checker }: Comparison): string[] {
  const remarks = new Map<string, { remark: Remark; keys: string[] }>();
  for (const key of shape.keys) {
    const prop = given.get(key);
    if (!prop) continue;
    const isRemoved = mends.some(({ remove }) => remove.includes(key));
    const isAdded =
      definedPartsOf(prop.type).length > 0 && mends.some(({ add }) => add.includes(key));
    const literal = shape.tags.has(key) ? undefined : literalOf(prop.type, checker);
    const remark = isRemoved || isAdded ? remarkOn(prop, isAdded, isRemoved, literal) : undefined;
    if (remark)
      remarks.set(remark[1], { remark, keys: [...(remarks.get(remark[1])?.keys ?? []), key] });
  }
  return [...remarks.values()].map(
    ({ remark: [one, many], keys }) =>
      `${allOf(keys.map(code))} ${keys.length === 1 ? one : many}.`,
  );
}
