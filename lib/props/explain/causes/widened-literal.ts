import ts from "typescript";
import { findNodes } from "../../../compiler/syntax";
import { groupBy, unique } from "../../../support/lists";
import { definedPartsOf, isOptional, isProps, literalOf, literalsOf, partsOf } from "../../read";
import { openSlots } from "../compare";
import type { Edit, Explanation } from "../explanation";
import {
  branchesOf,
  constantBehind,
  elementOf,
  isReference,
  symbolOf,
  typeOf,
  valueOf,
} from "../expressions";
import type { Given } from "../given-props";
import type { Judgement } from "../judge";
import { hasChoice, type Diagnosis } from "../mismatch";

/** A property that was set to a literal, and has the literal's wide type. */
interface Widened {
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
function findWidened(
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

function holderOf({ declaration }: Widened): ts.Node {
  return (
    ts.findAncestor(
      declaration,
      (node) => ts.isVariableDeclaration(node) || ts.isStatement(node),
    ) ?? declaration
  );
}

/** The items of an array share one type, so each of them needs the fix. */
function editsFor(widened: Widened, checker: ts.TypeChecker): Edit[] {
  const { declaration, key, literals } = widened;
  const siblings = findNodes(holderOf(widened), ts.isPropertyAssignment)
    .filter((each) => each.name.getText() === key && each !== declaration)
    .flatMap(({ initializer }) => branchesOf(initializer))
    .filter(
      (node) => !ts.isIdentifier(node) && literalOf(checker.getTypeAtLocation(node), checker),
    );
  return [...literals, ...siblings].map((node) => ({ node, text: `${node.getText()} as const` }));
}

function explainWidened(
  all: Widened[],
  checker: ts.TypeChecker,
  broken?: Extract<Judgement, { kind: "broken" }>,
): Explanation | undefined {
  const [first] = all;
  if (!first) return undefined;
  const holder = holderOf(first);
  const isNamed = ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name);
  const edits = groupBy(
    all.flatMap((each) => editsFor(each, checker)),
    ({ node }) => node,
  ).map(([edit]) => edit);
  return {
    cause: "widened-tag",
    reason: {
      kind: "widened",
      holder: isNamed ? holder.name.getText() : undefined,
      keys: unique(all.map(({ key }) => key)),
      types: unique(all.map(({ wide }) => checker.typeToString(wide))),
      fixed: edits.length === 1 ? edits[0]?.text : undefined,
      rules: broken?.reason.rules ?? [],
    },
    fixes: (broken?.fixes ?? [undefined]).map((next) => ({ kind: "rewrite", edits, next })),
  };
}

/** A literal was kept in a variable, whose type forgot which one it was. */
export const widenedLiteral: Diagnosis = (mismatch) => {
  const { variants, shape, checker } = mismatch;
  if (!hasChoice(mismatch) && mismatch.notation !== "jsx") return undefined;
  const found: Widened[] = [];
  const narrowed = variants.map((given): Given => {
    const result = new Map(given);
    for (const [key, prop] of mismatch.accepts(given) ? [] : given) {
      const symbol =
        prop.property ??
        (prop.node && isReference(prop.node) ? symbolOf(prop.node, checker) : undefined);
      for (const slot of unique(openSlots(key, shape.members).map(({ type }) => type))) {
        const widened = findWidened({ key, symbol, type: prop.type }, slot, checker);
        if (!widened?.length) continue;
        // With no union to choose from, only a spread hides the cause from the compiler's own text.
        if (!hasChoice(mismatch) && !(prop.source && widened.every((each) => each.key === key)))
          continue;
        const [only, ...more] = widened.flatMap(({ literals }) => literals);
        const isOwn =
          only &&
          more.length === 0 &&
          !isProps(prop.type, checker) &&
          !elementOf(prop.type, checker);
        result.set(key, {
          ...prop,
          type: isOwn ? checker.getTypeAtLocation(only) : slot.getNonNullableType(),
        });
        found.push(...widened);
        break;
      }
    }
    return result;
  });
  if (found.length === 0 || narrowed.every(mismatch.accepts)) return explainWidened(found, checker);
  const judgement = mismatch.judge(narrowed.length === 1 ? narrowed[0] : undefined);
  return judgement.kind === "broken" ? explainWidened(found, checker, judgement) : undefined;
};

/** The same, deep inside a variable: in the items of an array, or in a nested object. */
export function explainWidenedWithin(
  type: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const found = findWidened({ key: "", type }, target, checker) ?? [];
  return found.some(({ isInUnion }) => isInUnion) ? explainWidened(found, checker) : undefined;
}

/** A discriminant whose value was never a literal, such as one from `useState("view")` or a URL. */
export const wideDiscriminant: Diagnosis = (mismatch) => {
  const { given, shape, checker } = mismatch;
  for (const [key, prop] of given ?? []) {
    if (
      mismatch.isAccepted ||
      !shape.discriminants.has(key) ||
      !(prop.type.getNonNullableType().flags & (ts.TypeFlags.String | ts.TypeFlags.Number))
    )
      continue;
    const types = unique(openSlots(key, shape.members).flatMap(({ type }) => definedPartsOf(type)));
    const fitting = types.filter(
      (type) =>
        checker.isTypeAssignableTo(type, prop.type) &&
        mismatch.accepts(new Map(given).set(key, { ...prop, type, isOptional: false })),
    );
    if (fitting.length === 0) continue;
    const values = literalsOf(types, checker) ?? [];
    const name =
      !prop.source && prop.node && isReference(prop.node) ? prop.node.getText() : undefined;
    const conditions = name
      ? (literalsOf(fitting, checker) ?? []).map((value) => `${name} === ${value}`)
      : [];
    const type = checker.typeToString(prop.type.getNonNullableType());
    return {
      cause: "widened-tag",
      reason: { kind: "wide-type", key, type, values, name },
      fixes: conditions.map((condition) => ({ kind: "check", condition })),
    };
  }
  return undefined;
};
