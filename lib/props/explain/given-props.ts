import ts from "typescript";
import { unknownTypeOf } from "../../compiler/unknown-type";
import { unique } from "../../support/lists";
import type { Source } from "../model";
import { definedPartsOf, isOptional, isProps, isUndefined, partsOf, typeOfProperty } from "../read";
import { isLiteral, isSpread, keyOf, sourceOf, typeOf, valueOf, type Entry } from "./expressions";
import type { Target } from "./targets";

export interface GivenProp {
  type: ts.Type;
  /** An optional key of a variable or spread. */
  isOptional: boolean;
  /**
   * The variable or spread that brings it. Missing for a prop that is written
   * in place, where the excess property check sees it.
   */
  source?: Source;
  /** The value that is written in place, or else the variable or spread. */
  node?: ts.Expression;
  /** The property of that variable or spread. */
  property?: ts.Symbol;
}

export type Given = ReadonlyMap<string, GivenProp>;

/** What an expression would be in some case: any of these types, less the keys of `omit`. */
interface Supposed {
  types: readonly ts.Type[];
  omit?: string[];
  /** A member whose own props, less those of its `omit`, replace theirs. */
  over?: { member: ts.Type; omit: string[] };
}

/** Answers only for the expressions that it changes. */
export type Supposition = (expression: ts.Expression) => Supposed | undefined;

export const MAX_VARIANTS = 16;

/** The props that a variable or a spread holds: one set for each member, if its type is a union. */
export function givenByType(
  value: ts.Expression,
  route: "value" | "spread",
  checker: ts.TypeChecker,
  supposed?: Supposed,
): Given[] | undefined {
  const {
    types,
    omit = [],
    over,
  }: Supposed = supposed ?? { types: [checker.getTypeAtLocation(value)] };
  const variants = types.flatMap((type) => partsOf(checker.getBaseConstraintOfType(type) ?? type));
  const spreadsNothing = ({ flags }: ts.Type): boolean =>
    route === "spread" &&
    (flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.BooleanLiteral)) !== 0;
  if (
    variants.length > MAX_VARIANTS ||
    !variants.every((variant) => spreadsNothing(variant) || isProps(variant, checker))
  )
    return undefined;
  const source = sourceOf(value, route === "spread");
  return variants.map((variant) => {
    const given = new Map<string, GivenProp>();
    const own = over?.member.getProperties().filter(({ name }) => !over.omit.includes(name)) ?? [];
    for (const property of spreadsNothing(variant) ? [] : [...variant.getProperties(), ...own]) {
      const prop = {
        type: typeOfProperty(property, value, checker),
        isOptional: isOptional(property),
        source,
        node: value,
        property,
      };
      if (omit.includes(property.name)) continue;
      // `src?: undefined` stays, since `exactOptionalPropertyTypes` can reject it.
      if (!prop.isOptional || partsOf(prop.type).length > 0) given.set(property.name, prop);
      else given.delete(property.name);
    }
    return given;
  });
}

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

/** Lays props over those in `result`. An optional one of an unrelated type gives two results: with it, and without. */
function spreadInto(
  result: Map<string, GivenProp>,
  later: Given,
  checker: ts.TypeChecker,
): Map<string, GivenProp>[] {
  let results = [result];
  for (const [key, prop] of later) {
    const kept = overwrite(result.get(key), prop, checker);
    if (kept) results.forEach((each) => each.set(key, kept));
    else if (results.length <= MAX_VARIANTS) {
      const present = { ...prop, type: prop.type.getNonNullableType(), isOptional: false };
      results = results.flatMap((each) => [each, new Map(each).set(key, present)]);
    }
  }
  return results;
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

function written(key: string, types: readonly ts.Type[], node?: ts.Expression): Given[] {
  return types.map((type) => new Map([[key, { type, isOptional: false, node }]]));
}

function givenByEntry(
  entry: Entry,
  checker: ts.TypeChecker,
  suppose?: Supposition,
): Given[] | undefined {
  const value = valueOf(entry);
  const supposed = value && suppose?.(value);
  if (value && isSpread(entry)) return givenByType(value, "spread", checker, supposed);
  const key = keyOf(entry, checker);
  if (key === undefined) return undefined;
  const isAttribute = ts.isJsxAttribute(entry);
  // React keeps `key` for itself.
  if (key === "key" && isAttribute) return [new Map()];
  // From the value and not its property, whose `"edit"` a failed call may have widened to `string`.
  const type = isAttribute && !value ? checker.getTrueType() : typeOf(value ?? entry, checker);
  return written(key, supposed?.types ?? [type], value);
}

/** The checker cannot be asked to make an array type, so this finds one that holds the items. */
function listTypeFor(items: ts.Type[], targets: Target[], checker: ts.TypeChecker): ts.Type {
  const holdsItems = (type: ts.Type): boolean => {
    const isList = ["Array", "ReadonlyArray", "Iterable"].includes(type.getSymbol()?.name ?? "");
    const [element] = isList ? checker.getTypeArguments(type as ts.TypeReference) : [];
    return (
      element !== undefined && items.every((item) => checker.isTypeAssignableTo(item, element))
    );
  };
  const declared = targets
    .flatMap(({ type }) => partsOf(type))
    .flatMap((member) => member.getProperty("children") ?? [])
    .flatMap((property) => partsOf(checker.getTypeOfSymbol(property)));
  return declared.find(holdsItems) ?? unknownTypeOf(checker);
}

function givenByContent(
  { parent }: ts.JsxAttributes,
  targets: Target[],
  checker: ts.TypeChecker,
  suppose?: Supposition,
): Given[] {
  const isContent = (child: ts.JsxChild): boolean =>
    ts.isJsxText(child)
      ? !child.containsOnlyTriviaWhiteSpaces
      : !ts.isJsxExpression(child) || !!child.expression;
  const children = ts.isJsxOpeningElement(parent) ? parent.parent.children.filter(isContent) : [];
  const values = children.map((child) => (ts.isJsxExpression(child) && child.expression) || child);
  const types = values.map((value) => typeOf(value, checker));
  const [first] = values;
  if (!first) return [new Map()];
  if (values.length > 1) return written("children", [listTypeFor(types, targets, checker)]);
  const node = ts.isJsxText(first) ? undefined : first;
  return written("children", (node && suppose?.(node)?.types) ?? types, node);
}

/** The props that a value passes: several sets, if it is a union or spreads one. */
export function givenBy(
  value: ts.Expression,
  targets: Target[],
  checker: ts.TypeChecker,
  suppose?: Supposition,
): Given[] | undefined {
  if (!isLiteral(value)) return givenByType(value, "value", checker, suppose?.(value));
  const layers = value.properties.map((entry) => givenByEntry(entry, checker, suppose));
  if (ts.isJsxAttributes(value)) layers.push(givenByContent(value, targets, checker, suppose));
  let variants = [new Map<string, GivenProp>()];
  for (const layer of layers) {
    if (!layer || layer.length * variants.length > MAX_VARIANTS) return undefined;
    variants = variants.flatMap((earlier) =>
      layer.flatMap((later) =>
        spreadInto(layer.length > 1 ? new Map(earlier) : earlier, later, checker),
      ),
    );
    if (variants.length > MAX_VARIANTS) return undefined;
  }
  return variants;
}
