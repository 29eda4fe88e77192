import ts from "typescript";
import { partsOf } from "../read";
import { isLiteral, isSpread, typeOf, valueOf, type Entry } from "./entries";
import { givenByType, MAX_VARIANTS, type Given, type GivenProp, type Supposition } from "./given";
import { spreadInto } from "./merge-given";
import type { Target } from "./targets";

function written(key: string, types: readonly ts.Type[], node?: ts.Expression): Given[] {
  return types.map((type) => new Map([[key, { type, isOptional: false, node }]]));
}

export function keyOf({ name }: Entry, checker: ts.TypeChecker): string | undefined {
  if (!name) return undefined;
  if (ts.isJsxNamespacedName(name)) return name.getText();
  if (!ts.isComputedPropertyName(name)) return name.text;
  const type = checker.getTypeAtLocation(name.expression);
  return type.isStringLiteral() ? type.value : undefined;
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
  return declared.find(holdsItems) ?? checker.getUnknownType();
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
    const next = variants.flatMap((earlier) =>
      layer.map((later) =>
        spreadInto(layer.length > 1 ? new Map(earlier) : earlier, later, checker),
      ),
    );
    if (!next.every((given) => given !== undefined)) return undefined;
    variants = next;
  }
  return variants;
}
