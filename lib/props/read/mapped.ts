import ts from "typescript";
import { modifiersTypeOf } from "../../compiler/internals";
import { definedPartsOf } from "./members";

/** A mapped type that made one object out of a union. */
export interface Flattening {
  flat: ts.Type;
  union: ts.Type;
}

const MAX_DEPTH = 8;

function hasFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flag) !== 0
  );
}

/** The `T` that `Omit`, `Pick`, `Partial` or their like was applied to. */
export function sourceOfMapped(type: ts.Type): ts.Type | undefined {
  return hasFlag(type, ts.ObjectFlags.Mapped) ? modifiersTypeOf(type) : undefined;
}

/** The types that this one is put together from, one step down. */
export function ingredientsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const source = sourceOfMapped(type);
  if (source) return [source];
  const declared = hasFlag(type, ts.ObjectFlags.Reference)
    ? (type as ts.TypeReference).target
    : type;
  return declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
}

/** Looks through intersections, base interfaces and the wrappers of wrappers. */
export function flatteningsIn(type: ts.Type, checker: ts.TypeChecker, depth = 0): Flattening[] {
  const union = sourceOfMapped(type);
  if (union && definedPartsOf(union).length > 1) return [{ flat: type, union }];
  if (depth === MAX_DEPTH) return [];
  return ingredientsOf(type, checker).flatMap((part) => flatteningsIn(part, checker, depth + 1));
}

export interface Utility {
  name: "Omit" | "Pick" | "Partial";
  /** The keys that were written as its second argument. */
  keys: string[];
}

function asUtility(name: string, keys: ts.Type | undefined): Utility | undefined {
  if (name !== "Omit" && name !== "Pick" && name !== "Partial") return undefined;
  const parts = keys ? definedPartsOf(keys) : [];
  return { name, keys: parts.flatMap((part) => (part.isStringLiteral() ? [part.value] : [])) };
}

/** Which utility made a mapped type. An alias of the reader's hides its name, so that is followed. */
export function utilityOf(type: ts.Type, checker: ts.TypeChecker): Utility | undefined {
  const direct = asUtility(type.aliasSymbol?.name ?? "", type.aliasTypeArguments?.[1]);
  if (direct) return direct;
  const written = type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration)?.type;
  if (written && ts.isTypeReferenceNode(written)) {
    const keys = written.typeArguments?.[1];
    const found = asUtility(written.typeName.getText(), keys && checker.getTypeFromTypeNode(keys));
    if (found) return found;
  }
  const template = type.getSymbol()?.declarations?.[0]?.parent;
  const isPartial =
    template && ts.isTypeAliasDeclaration(template) && template.name.text === "Partial";
  return isPartial ? { name: "Partial", keys: [] } : undefined;
}
