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

/** The argument for an alias's type parameter, where the type was made by naming that alias. */
function argumentFor(
  parameter: ts.Node,
  type: ts.Type,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  const alias = parameter.parent;
  if (!ts.isTypeAliasDeclaration(alias)) return undefined;
  const at = alias.typeParameters?.findIndex((each) => each === parameter) ?? -1;
  const named = type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration);
  if (named === alias) return type.aliasTypeArguments?.[at];
  // `type Props = Without<Union, "id">` takes the name `Props`, so its arguments are read from the text.
  const written = named && !named.typeParameters ? named.type : undefined;
  if (!written || !ts.isTypeReferenceNode(written)) return undefined;
  const isThatAlias = written.typeName.getText().split(".").at(-1) === alias.name.text;
  const node = isThatAlias ? written.typeArguments?.[at] : undefined;
  return node && checker.getTypeFromTypeNode(node);
}

/** The `T` of `{ [K in Exclude<keyof T, "id">]: T[K] }`, which the checker does not note. */
function indexedBy(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const mapped = type.getSymbol()?.declarations?.find(ts.isMappedTypeNode);
  const value = mapped?.type;
  if (!value || !ts.isIndexedAccessTypeNode(value)) return undefined;
  if (value.indexType.getText() !== mapped.typeParameter.name.text) return undefined;
  const source = checker.getTypeFromTypeNode(value.objectType);
  const parameter = source.isTypeParameter() ? source.symbol.declarations?.[0] : undefined;
  return parameter ? argumentFor(parameter, type, checker) : source;
}

/** The `T` that `Omit`, `Pick`, `Partial` or their like was applied to. */
export function sourceOfMapped(type: ts.Type): ts.Type | undefined {
  const noted = hasFlag(type, ts.ObjectFlags.Mapped) ? modifiersTypeOf(type) : undefined;
  return noted && !(noted.flags & ts.TypeFlags.Unknown) ? noted : undefined;
}

/** Whether a mapped type takes its keys from `keyof`, which gives only those that every member has. */
export function mapsKeyOf(type: ts.Type): boolean {
  const mapped = type.getSymbol()?.declarations?.find(ts.isMappedTypeNode);
  return /\bkeyof\b/.test(mapped?.typeParameter.constraint?.getText() ?? "");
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
  const union = sourceOfMapped(type) ?? indexedBy(type, checker);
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
