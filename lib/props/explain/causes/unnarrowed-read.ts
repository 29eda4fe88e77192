import ts from "typescript";
import { anyOf, code } from "../../messages";
import { isOptional, partsOf } from "../../read";
import { checked, type Explanation } from "../explanation";
import {
  accessText,
  boundKey,
  inTest,
  isNullish,
  isReference,
  propTypeText,
  typeOf,
} from "../expressions";
import {
  conditionOn,
  describeTest,
  discriminantTests,
  factsAt,
  isAbsenceTest,
  isAlwaysDefined,
  splitBy,
  type DiscriminantTest,
  type Split,
} from "../narrowing";
import { originsOf, placeOf, readAt, typeOfPlace, type Origin } from "../origins";
import { lostCheck } from "./failed-check";

const unnarrowed = (sentence: string, condition: string): Explanation =>
  checked("unnarrowed-read", sentence, condition);

function existsWhen(key: string, test: DiscriminantTest): string {
  return `${code(key)} exists only when ${describeTest(test)}`;
}
const onlyInSome = (key: string): string =>
  `${code(key)} exists only in some members of this union`;

function isNullable(type: ts.Type): boolean {
  return partsOf(type).some(({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
}

function explainDestructuring(
  element: ts.BindingElement,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const key = boundKey(element);
  const split =
    key === undefined
      ? undefined
      : splitBy(key, checker.getTypeAtLocation(element.parent), element, checker);
  if (key === undefined || !split) return undefined;
  const { initializer } = element.parent.parent;
  const hasName =
    ts.isVariableDeclaration(element.parent.parent) && initializer && isReference(initializer);
  const owner = hasName ? initializer.getText() : "props";
  const advice = (check: string): string => `check ${check} before you destructure it`;
  const [test] = discriminantTests(split, checker);
  if (test)
    return unnarrowed(
      `${existsWhen(key, test)}: ${advice("that")}.`,
      conditionOn(accessText(owner, test.discriminant), test),
    );
  return unnarrowed(`${onlyInSome(key)}: ${advice(code(inTest(key, owner)))}.`, inTest(key, owner));
}

/** Explains reading a key that only some members of a union declare. */
export function explainUnsharedKey(
  node: ts.Node,
  checker: ts.TypeChecker,
): Explanation | undefined {
  if (ts.isBindingElement(node.parent)) return explainDestructuring(node.parent, checker);
  const read = readAt(node, checker);
  const split = read && splitBy(read.key, read.from, node, checker);
  if (!read?.owner || !split) return undefined;
  const { key, owner, from, text } = read;
  const [test] = discriminantTests(split, checker);
  const discriminant = test && read.sibling(test.discriminant);
  if (!discriminant && isNullable(from)) return undefined;
  const [sentence, condition] =
    test && discriminant
      ? [`${existsWhen(key, test)}: check that first.`, conditionOn(discriminant, test)]
      : [`${onlyInSome(key)}: check ${code(inTest(key, owner))} first.`, inTest(key, owner)];
  const left = discriminant
    ? split.having
    : [...split.having, ...split.lacking.filter((member) => split.slot(member, key))];
  if (left.every((member) => isAlwaysDefined(split.slot(member, key))))
    return unnarrowed(sentence, condition);
  return unnarrowed(
    `${sentence} Even then it may be \`undefined\`.`,
    `(${condition}) && ${text} !== undefined`,
  );
}

/** The props that stand in for the key, if each member without it has one. */
function alternativesIn({ having, lacking, slot }: Split): string[] | undefined {
  const rivals = lacking.map((member) =>
    member
      .getProperties()
      .find(
        ({ name }) =>
          isAlwaysDefined(slot(member, name)) &&
          having.every((other) => slot(other, name)?.need === "forbidden"),
      ),
  );
  return rivals.every((rival) => rival !== undefined)
    ? [...new Set(rivals.map(({ name }) => name))]
    : undefined;
}

/** Explains using a key that some members require and the others pad with `?: never`. */
export function explainPaddedKey(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  const read = readAt(node, checker);
  const split = read && splitBy(read.key, read.from, node, checker);
  if (!read || !split?.having.every((member) => isAlwaysDefined(split.slot(member, read.key))))
    return undefined;
  const { key, text, from } = read;
  if (isNullable(from)) return undefined;
  const [test] = discriminantTests(split, checker).filter((each) => !isAbsenceTest(each));
  const discriminant = test && read.sibling(test.discriminant);
  if (test && discriminant)
    return unnarrowed(
      `${existsWhen(key, test)}: check that first.`,
      conditionOn(discriminant, test),
    );

  const rivals = alternativesIn(split);
  let rule = rivals
    ? `${code(key)} is missing when ${anyOf(rivals.map(code))} is passed`
    : onlyInSome(key);
  if (test) rule = existsWhen(key, test);
  const hasDefault = test && read.hasDefault(test.discriminant);
  if (hasDefault) rule += `, but the default on ${code(test.discriminant)} stops it from narrowing`;
  const cause = hasDefault ? "default-on-tag" : "unnarrowed-read";
  const condition = `${text} !== undefined`;
  return checked(cause, `${rule}: check ${code(condition)} first.`, condition);
}

/** A use of props in a component's body, which is right for some members of their union. */
export interface Use {
  /** The prop that is used, then any others that are used with it. */
  nodes: [ts.Expression, ...ts.Expression[]];
  isRight(typesOf: (node: ts.Expression) => ts.Type[]): boolean;
  /** A check on the prop itself that makes the use right. */
  condition?: string;
}

function rightMembers({ left, supposing }: Origin, use: Use, checker: ts.TypeChecker): ts.Type[] {
  return left.filter((member) =>
    use.isRight((node) =>
      (supposing(member)(node)?.types ?? [typeOf(node, checker)]).flatMap(partsOf),
    ),
  );
}

/** The use is guarded by the right check, which did not narrow. */
export function explainLostCheck(use: Use, checker: ts.TypeChecker): Explanation | undefined {
  const origin = originsOf(use.nodes, use.nodes[0], checker).find(
    (each) =>
      each.checks.length > 0 && rightMembers(each, use, checker).length === each.left.length,
  );
  return origin && lostCheck(origin, use.condition);
}

/** The prop's type depends on a discriminant that has not been checked. */
export function explainUncheckedDiscriminant(
  use: Use,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const [node, other] = use.nodes;
  const read = readAt(node, checker);
  const owner = placeOf(node, checker)?.read?.owner;
  const origin = originsOf(use.nodes, node, checker).find(({ object }) => object.id === owner?.id);
  if (!read || !origin) return undefined;
  const right = rightMembers(origin, use, checker);
  const isAlwaysRight = right.length === origin.left.length;
  const having = isAlwaysRight ? right.slice(0, 1) : right;
  const lacking = origin.left.filter((member) => !having.includes(member));
  const [test] = discriminantTests({ having, lacking }, checker).filter(
    (each) => !isAbsenceTest(each),
  );
  const types = having.flatMap((member) => origin.supposing(member)(node)?.types ?? []);
  if (!test || lacking.length === 0 || !types[0] || (isAlwaysRight && !other)) return undefined;
  const discriminant = read.sibling(test.discriminant);
  const fixes = discriminant
    ? [{ kind: "check" as const, condition: conditionOn(discriminant, test) }]
    : [];
  if (other && isAlwaysRight) {
    const sentence = `${code(read.text)} takes ${code(other.getText())} in every member, but TypeScript types each on its own: check ${code(test.discriminant)} first, and make the call in each branch.`;
    return { cause: "parted-by-destructuring", sentence, fixes };
  }
  const isAlike = types.every((type) => type === types[0]);
  const claim = other
    ? "takes these arguments"
    : isAlike
      ? `is ${code(propTypeText(types[0], checker))}`
      : "fits here";
  const advice = discriminant
    ? "check that first"
    : "keep the props in one object, and check that first";
  return {
    cause: "tag-decides-type",
    sentence: `${code(read.key)} ${claim} only when ${describeTest(test)}: ${advice}.`,
    fixes,
  };
}

/** Two optional keys of one object are used as if one of them had to be there. */
export function explainUnrelatedKeys(
  node: ts.Expression,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const read = placeOf(node, checker)?.read;
  const type = read && typeOfPlace(read.owner, checker);
  const isLoose = (key: string): boolean => {
    const property = type?.getProperty(key);
    return property !== undefined && isOptional(property);
  };
  if (!read || !type || type.isUnion() || !isLoose(read.key)) return undefined;
  for (const { subject, admits } of factsAt(node, checker)) {
    const other = placeOf(subject, checker)?.read;
    if (other?.owner.id !== read.owner.id || other.key === read.key || !isLoose(other.key))
      continue;
    const values = partsOf(checker.getTypeOfSymbol(type.getProperty(other.key) as ts.Symbol));
    const isRuledOut = values.some(isNullish) && admits(checker.getUndefinedType());
    if (!isRuledOut || values.every((value) => isNullish(value) || value.flags & ts.TypeFlags.Unit))
      continue;
    const condition = `${node.getText()} !== undefined`;
    return checked(
      "optional-source",
      `${code(other.key)} and ${code(read.key)} are each optional, so ruling out ${code(other.key)} does not prove ${code(read.key)}: make their type a union, or check ${code(condition)}.`,
      condition,
    );
  }
  return undefined;
}
