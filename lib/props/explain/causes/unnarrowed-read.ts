import ts from "typescript";
import type { Reason } from "../../model";
import { isOptional, partsOf } from "../../read";
import { checked, type Explanation, type Fix } from "../explanation";
import { accessText, boundKey, inTest, isNullish, isReference, propTypeText } from "../expressions";
import { factsAt } from "../facts";
import type { Rejected } from "../mismatch";
import {
  conditionOn,
  discriminantTests,
  isAlwaysDefined,
  splitBy,
  valueTest,
  type Split,
} from "../narrowing";
import { originsOf, placeOf, readAt, typeOfPlace } from "../origins";

function unshared(details: Omit<Extract<Reason, { kind: "unshared" }>, "kind">): Explanation {
  const cause = details.hasDefault ? "default-on-tag" : "unnarrowed-read";
  return checked(cause, { kind: "unshared", ...details }, details.condition);
}

const isNullable = (type: ts.Type): boolean => partsOf(type).some(isNullish);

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
  const [test] = discriminantTests(split, checker);
  const condition = test
    ? conditionOn(accessText(owner, test.discriminant), test)
    : inTest(key, owner);
  return unshared({ key, test, condition, isDestructured: true });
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
  const condition = test && discriminant ? conditionOn(discriminant, test) : inTest(key, owner);
  const left = discriminant
    ? split.having
    : [...split.having, ...split.lacking.filter((member) => split.slot(member, key))];
  const mayBeUndefined = !left.every((member) => isAlwaysDefined(split.slot(member, key)));
  const explanation = unshared({
    key,
    test: discriminant ? test : undefined,
    condition,
    mayBeUndefined,
  });
  const fix: Fix = { kind: "check", condition: `(${condition}) && ${text} !== undefined` };
  return mayBeUndefined ? { ...explanation, fixes: [fix] } : explanation;
}

/** The props that stand in for the key, if each member without it has one. */
function alternativesIn({ having, lacking, slot }: Split): string[] | undefined {
  const found = lacking.map((member) =>
    member
      .getProperties()
      .find(
        ({ name }) =>
          isAlwaysDefined(slot(member, name)) &&
          having.every((other) => slot(other, name)?.need === "forbidden"),
      ),
  );
  return found.every((each) => each !== undefined)
    ? [...new Set(found.map(({ name }) => name))]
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
  const test = valueTest(split.having, split.lacking, checker);
  const discriminant = test && read.sibling(test.discriminant);
  const condition =
    test && discriminant ? conditionOn(discriminant, test) : `${text} !== undefined`;
  const hasDefault = test && read.hasDefault(test.discriminant);
  return unshared({ key, test, alternatives: alternativesIn(split), condition, hasDefault });
}

/** The prop's type depends on a discriminant that has not been checked. */
export function explainUncheckedDiscriminant(use: Rejected): Explanation | undefined {
  const {
    value: node,
    parts: [, other],
    checker,
  } = use;
  const read = readAt(node, checker);
  const owner = placeOf(node, checker)?.read?.owner;
  const origin = originsOf(use.parts, node, checker).find(({ object }) => object.id === owner?.id);
  if (!read || !origin) return undefined;
  const right = origin.left.filter((member) => use.fitsIf(origin.supposing(member, true)));
  const isAlwaysRight = right.length === origin.left.length;
  const having = isAlwaysRight ? right.slice(0, 1) : right;
  const lacking = origin.members.filter((member) => !having.includes(member));
  const test = valueTest(having, lacking, checker);
  const types = having.flatMap((member) => origin.supposing(member)(node)?.types ?? []);
  if (!test || lacking.length === 0 || !types[0] || (isAlwaysRight && !other)) return undefined;
  const discriminant = read.sibling(test.discriminant);
  const condition = discriminant && conditionOn(discriminant, test);
  const fixes: Fix[] = condition ? [{ kind: "check", condition }] : [];
  if (other && isAlwaysRight) {
    const reason: Reason = {
      kind: "separated-call",
      callee: read.text,
      argument: other.getText(),
      discriminant: discriminant ?? test.discriminant,
    };
    return { cause: "parted-by-destructuring", reason, fixes };
  }
  const type = types.every((each) => each === types[0])
    ? propTypeText(types[0], checker)
    : undefined;
  return {
    cause: "tag-decides-type",
    reason: { kind: "unchecked", key: read.key, type, isCalled: !!other, test, condition },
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
      { kind: "unrelated-keys", checked: other.key, key: read.key, condition },
      condition,
    );
  }
  return undefined;
}
