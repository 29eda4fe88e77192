import ts from "typescript";
import { isOptional, isProps, literalOf, partsOf } from "../read";
import { constantBehind, elementOf, symbolOf, typeOf, valueOf } from "./entries";
import { branchesOf } from "./suspects";

/** A property that was set to a literal, and has the literal's wide type. */
export interface Widened {
  key: string;
  declaration: ts.Node;
  literals: ts.Expression[];
  wide: ts.Type;
  /** It is on its way into a union of props, where a literal can pick a member. */
  isInUnion: boolean;
}

interface Holder {
  key: string;
  symbol?: ts.Symbol;
  type: ts.Type;
}

const MAX_DEPTH = 4;

function literalsBehind(
  { valueDeclaration: node }: ts.Symbol,
  checker: ts.TypeChecker,
): ts.Expression[] {
  const value =
    node &&
    (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) &&
    valueOf(node);
  const literals = value ? branchesOf(constantBehind(value, checker) ?? value) : [];
  const takesAsConst = (each: ts.Expression): boolean =>
    !ts.isIdentifier(each) &&
    (!ts.isPropertyAccessExpression(each) ||
      ((symbolOf(each, checker)?.flags ?? 0) & ts.SymbolFlags.EnumMember) !== 0) &&
    literalOf(typeOf(each, checker), checker) !== undefined;
  return literals.every(takesAsConst) ? literals : [];
}

function inMember(
  type: ts.Type,
  member: ts.Type,
  isInUnion: boolean,
  checker: ts.TypeChecker,
  depth: number,
): Widened[] | undefined {
  const inner = (holder: Holder, target: ts.Type): Widened[] | undefined =>
    findWidened(holder, target, checker, isInUnion, depth + 1);
  const [item, wanted] = [elementOf(type, checker), elementOf(member, checker)];
  if (item && wanted) return inner({ key: "", type: item }, wanted);
  if (!isProps(type, checker) || !isProps(member, checker)) return undefined;
  const found: Widened[] = [];
  for (const slot of member.getProperties()) {
    const symbol = type.getProperty(slot.name);
    if (!symbol && isOptional(slot)) continue;
    const widened =
      symbol &&
      inner(
        { key: slot.name, symbol, type: checker.getTypeOfSymbol(symbol) },
        checker.getTypeOfSymbol(slot),
      );
    if (!widened) return undefined;
    found.push(...widened);
  }
  return found;
}

/** The literals that a value must keep to fit the target. Missing if it would not fit even then. */
export function findWidened(
  { key, symbol, type }: Holder,
  target: ts.Type,
  checker: ts.TypeChecker,
  isInUnion = false,
  depth = 0,
): Widened[] | undefined {
  if (checker.isTypeAssignableTo(type, target)) return [];
  const literals = symbol ? literalsBehind(symbol, checker) : [];
  const fits = (literal: ts.Expression): boolean =>
    [type, target].every((wider) => checker.isTypeAssignableTo(typeOf(literal, checker), wider));
  if (symbol?.valueDeclaration && literals.length > 0 && literals.every(fits))
    return [{ key, declaration: symbol.valueDeclaration, literals, wide: type, isInUnion }];
  if (depth > MAX_DEPTH) return undefined;
  const members = partsOf(target);
  const isUnion = isInUnion || members.filter((member) => isProps(member, checker)).length > 1;
  const found: Widened[] = [];
  for (const part of partsOf(type).filter((each) => !checker.isTypeAssignableTo(each, target))) {
    let widened: Widened[] | undefined;
    for (const member of members) widened ??= inMember(part, member, isUnion, checker, depth);
    if (!widened) return undefined;
    found.push(...widened);
  }
  return found;
}
