import type ts from "typescript";
import { unique } from "../../support/lists";
import { definedPartsOf, isUndefined } from "../read";
import type { Given, GivenProp } from "./given";

/** An optional key of a later spread may or may not replace an earlier value. */
function overwrite(
  earlier: GivenProp | undefined,
  later: GivenProp,
  checker: ts.TypeChecker,
): GivenProp | undefined {
  if (!earlier || !later.isOptional) return later;
  if (definedPartsOf(later.type).every((part) => checker.isTypeAssignableTo(part, earlier.type)))
    return earlier;
  const type = [later.type.getNonNullableType(), later.type].find((wider) =>
    checker.isTypeAssignableTo(earlier.type, wider),
  );
  return type && { ...earlier, type };
}

/** Lays props over those in `result`. Missing if a key would have two unrelated types. */
export function spreadInto(
  result: Map<string, GivenProp>,
  later: Given,
  checker: ts.TypeChecker,
): Map<string, GivenProp> | undefined {
  for (const [key, prop] of later) {
    const kept = overwrite(result.get(key), prop, checker);
    if (!kept) return undefined;
    result.set(key, kept);
  }
  return result;
}

/** One set of props that stands for all of these: a key that some lack becomes optional. */
export function mergeVariants(variants: Given[]): Given | undefined {
  const merged = new Map<string, GivenProp>();
  for (const key of unique(variants.flatMap((given) => [...given.keys()]))) {
    const all = variants.flatMap((given) => given.get(key) ?? []);
    const defined = all.filter(({ type, isOptional }) => !isOptional || !isUndefined(type));
    const props = defined.length > 0 ? defined : all;
    const [first] = props;
    if (!first || props.some(({ type }) => type !== first.type)) return undefined;
    const isOptional = props.length < variants.length || props.some((prop) => prop.isOptional);
    merged.set(key, {
      type: first.type,
      isOptional,
      source: props.find(({ source }) => source)?.source,
      node: (props.find(({ source }) => source) ?? first).node,
    });
  }
  return merged;
}
