import ts from "typescript";
import { code } from "../../messages";
import { isOptional, partsOf } from "../../read";
import { typeOf, typeText } from "../entries";
import { checked, type Explanation } from "../explanation";
import { factsAt, isNullish } from "../facts";
import { conditionOn, describeTest, isAbsenceTest, tagTestsFor } from "../narrowing";
import { originsOf, type Origin } from "../origins";
import { placeOf, typeOfPlace } from "../places";
import { readAt } from "../reads";
import { lostCheck } from "./lost-check";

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

/** The prop's type depends on a tag that has not been checked. */
export function explainUncheckedTag(use: Use, checker: ts.TypeChecker): Explanation | undefined {
  const [node, other] = use.nodes;
  const read = readAt(node, checker);
  const owner = placeOf(node, checker)?.read?.owner;
  const origin = originsOf(use.nodes, node, checker).find(({ object }) => object.id === owner?.id);
  if (!read || !origin) return undefined;
  const right = rightMembers(origin, use, checker);
  const isAlwaysRight = right.length === origin.left.length;
  const having = isAlwaysRight ? right.slice(0, 1) : right;
  const lacking = origin.left.filter((member) => !having.includes(member));
  const [test] = tagTestsFor({ having, lacking }, checker).filter((each) => !isAbsenceTest(each));
  const types = having.flatMap((member) => origin.supposing(member)(node)?.types ?? []);
  if (!test || lacking.length === 0 || !types[0] || (isAlwaysRight && !other)) return undefined;
  const tag = read.sibling(test.tag);
  const mends = tag ? [{ kind: "check" as const, condition: conditionOn(tag, test) }] : [];
  if (other && isAlwaysRight) {
    const sentence = `${code(read.text)} takes ${code(other.getText())} in every member, but TypeScript types each on its own: check ${code(test.tag)} first, and make the call in each branch.`;
    return { cause: "parted-by-destructuring", sentence, mends };
  }
  const isAlike = types.every((type) => type === types[0]);
  const claim = other
    ? "takes these arguments"
    : isAlike
      ? `is ${code(typeText(types[0], checker))}`
      : "fits here";
  const advice = tag ? "check that first" : "keep the props in one object, and check that first";
  return {
    cause: "tag-decides-type",
    sentence: `${code(read.key)} ${claim} only when ${describeTest(test)}: ${advice}.`,
    mends,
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
