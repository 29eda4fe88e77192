import ts from "typescript";
import { partsOf } from "../read";
import { unionMembers } from "./narrowing";

/** A type that was made from another by a helper such as `Omit`, or by `extends`. */
export interface Derivation {
  /** The name of the helper, or `extends`. Missing for a mapped type with no name. */
  helper?: string;
  from: ts.Type;
  to: ts.Type;
}

export interface Flattening extends Derivation {
  members: ts.Type[];
}

/** The checker keeps what a mapped type maps over, but has no method that tells it. */
type Mapped = ts.Type & { modifiersType?: ts.Type };

function helperOf({ aliasSymbol, symbol }: ts.Type): string | undefined {
  const mapped = symbol.declarations?.[0]?.parent;
  const name = mapped && ts.isTypeAliasDeclaration(mapped) ? mapped.name.text : undefined;
  if (name !== "Pick") return name;
  // `Omit` is written with `Pick`, and an alias of either hides its name.
  const written = aliasSymbol?.declarations?.[0]?.getText() ?? "";
  return aliasSymbol?.name === "Pick" || (aliasSymbol?.name !== "Omit" && /\bPick</.test(written))
    ? "Pick"
    : "Omit";
}

/** How a type was made, from the outside in. */
export function derivationsOf(type: ts.Type, checker: ts.TypeChecker, depth = 0): Derivation[] {
  if (depth > 6) return [];
  const deeper = (inner: ts.Type): Derivation[] => derivationsOf(inner, checker, depth + 1);
  if (type.isUnionOrIntersection()) return type.types.flatMap(deeper);
  type.getProperties();
  const from = (type as Mapped).modifiersType;
  if (from) return [{ helper: helperOf(type), from, to: type }, ...deeper(from)];
  return (type.getSymbol()?.declarations ?? [])
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ heritageClauses }) => heritageClauses?.[0]?.types ?? [])
    .map((base) => checker.getTypeAtLocation(base))
    .flatMap((base) =>
      base.isUnion() ? [{ helper: "extends", from: base, to: type }] : deeper(base),
    );
}

/** The steps at which a union of props became one object type. */
export function flatteningsOf(type: ts.Type, checker: ts.TypeChecker): Flattening[] {
  return partsOf(type.getNonNullableType())
    .flatMap((part) => derivationsOf(part, checker))
    .map((step) => ({ ...step, members: unionMembers(step.from, checker) }))
    .filter(({ members }) => members.length > 0);
}
