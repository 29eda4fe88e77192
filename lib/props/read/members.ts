import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { groupBy } from "../../support/lists";

/** What one member of a union says about one key. */
export interface Slot {
  need: "required" | "optional" | "forbidden";
  type: ts.Type;
  declaration?: ts.Declaration;
}

export function partsOf(type: ts.Type): ts.Type[] {
  if (type.flags & ts.TypeFlags.Never) return [];
  return type.isUnion() ? type.types : [type];
}

export function isUndefined({ flags }: ts.Type): boolean {
  return (flags & ts.TypeFlags.Undefined) !== 0;
}

export function isAny({ flags }: ts.Type): boolean {
  return (flags & ts.TypeFlags.Any) !== 0;
}

export function definedPartsOf(type: ts.Type): ts.Type[] {
  return partsOf(type).filter((part) => !isUndefined(part));
}

export function isOptional({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Optional) !== 0;
}

export function isObjectType(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (type.isIntersection()) return type.types.every((part) => isObjectType(part, checker));
  const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive);
  return isObject !== 0 && !checker.isArrayLikeType(type);
}

/** A bag of props, as against a primitive, an array, a function or an instance such as a `Date`. */
export function isProps(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (type.isIntersection()) return type.types.every((part) => isProps(part, checker));
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return false;
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return false;
  const symbol = type.getSymbol();
  if (!symbol) return true;
  if (symbol.flags & ts.SymbolFlags.Class) return false;
  const isBuiltIn = symbol.declarations?.some(
    (node) => ts.isInterfaceDeclaration(node) && isLibraryFile(node.getSourceFile().fileName),
  );
  return !isBuiltIn || type.getProperties().every(isOptional);
}

/** The parts of a union that a value can have. Conflicting discriminants make `never` without its flag. */
export function possiblePartsOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  return partsOf(type).filter((part) => !checker.isTypeAssignableTo(part, checker.getNeverType()));
}

/** A member's props. No key can be written for a symbol or a `#private` field. */
export function propertiesOf(member: ts.Type, checker: ts.TypeChecker): ts.Symbol[] {
  return checker
    .getPropertiesOfType(member)
    .filter(({ escapedName }) => !/^__[@#]/.test(String(escapedName)));
}

/** Unlike `getTypeOfSymbol`, this adds no `undefined` under `exactOptionalPropertyTypes`. */
export function typeOfProperty(property: ts.Symbol, at: ts.Node, checker: ts.TypeChecker): ts.Type {
  return checker.getTypeOfSymbolAtLocation(property, at.getSourceFile().endOfFileToken);
}

function needIfOptional(type: ts.Type): Slot["need"] {
  return definedPartsOf(type).length > 0 ? "optional" : "forbidden";
}

/** `undefined` if the member does not mention the key. */
export function slotOf(
  member: ts.Type,
  key: string,
  at: ts.Node,
  checker: ts.TypeChecker,
): Slot | undefined {
  const property = checker.getPropertyOfType(member, key);
  if (!property) {
    const index = checker
      .getIndexInfosOfType(member)
      .find(({ keyType }) =>
        checker.isTypeAssignableTo(checker.getStringLiteralType(key), keyType),
      );
    return index && { need: needIfOptional(index.type), type: index.type };
  }
  const type = typeOfProperty(property, at, checker);
  const need = isOptional(property) ? needIfOptional(type) : "required";
  // Where the reader declares a DOM attribute again, theirs is the one that says something.
  const { declarations = [] } = property;
  const own = declarations.find((node) => !isLibraryFile(node.getSourceFile().fileName));
  return { need, type, declaration: own ?? declarations[0] };
}

/** The source code of a type's one value, if it has only one. */
export function literalOf(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  if (!(type.flags & ts.TypeFlags.Unit) || type.flags & ts.TypeFlags.UniqueESSymbol)
    return undefined;
  const isPlainString = type.isStringLiteral() && !(type.flags & ts.TypeFlags.EnumLiteral);
  return isPlainString ? JSON.stringify(type.value) : checker.typeToString(type);
}

/** Every value of these types, if they are all literals. */
export function literalsOf(
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
): string[] | undefined {
  const literals = types.map((type) => literalOf(type, checker));
  return literals.every((literal) => literal !== undefined) ? literals : undefined;
}

/** One member of a union, or one overload. */
export interface Member {
  type: ts.Type;
  overload: number;
  /** Optional props that count as required. */
  pinned: string[];
}

export function isInherited(slots: (Slot | undefined)[]): boolean {
  const files = slots.flatMap((slot) => slot?.declaration?.getSourceFile().fileName ?? []);
  return files.length > 0 && files.every(isLibraryFile);
}

/** The parts of the members' intersections that some member lacks. */
export function unsharedParts(members: Member[]): ts.Type[] {
  const parts = members.flatMap(({ type }) => (type.isIntersection() ? type.types : [type]));
  return groupBy(parts, (part) => part).flatMap((same) =>
    same.length < members.length ? [same[0]] : [],
  );
}

/** As against overloads, or one generic signature with different type arguments. */
export const isUnion = (members: Member[]): boolean =>
  members.every(({ overload }) => overload === members[0]?.overload);

export const isImpossible = (slot: Slot | undefined): boolean =>
  slot?.need === "required" && partsOf(slot.type).length === 0;

export function isWeak({ type }: Member): boolean {
  return type.getProperties().every(isOptional);
}

export function membersIn(
  type: ts.Type,
  checker: ts.TypeChecker,
  overload = 0,
  pinned: string[] = [],
): Member[] {
  return possiblePartsOf(type, checker)
    .filter((part) => isObjectType(part, checker) && part.getCallSignatures().length === 0)
    .map((part) => ({ type: part, overload, pinned }));
}

export const isUnit = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Unit) !== 0;

export function fits(from: ts.Type, to: ts.Type, checker: ts.TypeChecker): boolean {
  return definedPartsOf(from).every((part) => checker.isTypeAssignableTo(part, to));
}

/** Numbers types, so that those with the same values share a number. */
export function createTypeNumbers(checker: ts.TypeChecker): (type: ts.Type) => number {
  const numbers = new Map<ts.Type, number>();
  const distinct: ts.Type[] = [];
  return (type) => {
    const known = numbers.get(type);
    if (known !== undefined) return known;
    const same = distinct.findIndex(
      (other) =>
        isAny(other) === isAny(type) && fits(type, other, checker) && fits(other, type, checker),
    );
    const number = same < 0 ? distinct.push(type) - 1 : same;
    numbers.set(type, number);
    return number;
  };
}
