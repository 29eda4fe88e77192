import ts from "typescript";
import { anyOf, code } from "../../messages";
import { partsOf } from "../../read";
import { checked, type Explanation } from "../explanation";
import {
  conditionOn,
  describeTest,
  isAbsenceTest,
  isAlwaysDefined,
  isReference,
  splitBy,
  tagTestsFor,
  type Split,
  type TagTest,
} from "../narrowing";
import { accessText, boundKey, readAt } from "../reads";

const unnarrowed = (sentence: string, condition: string): Explanation =>
  checked("unnarrowed-read", sentence, condition);

function existsWhen(key: string, test: TagTest): string {
  return `${code(key)} exists only when ${describeTest(test)}`;
}

export const inTest = (key: string, owner: string): string => `${JSON.stringify(key)} in ${owner}`;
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
  const [test] = tagTestsFor(split, checker);
  if (test)
    return unnarrowed(
      `${existsWhen(key, test)}: ${advice("that")}.`,
      conditionOn(accessText(owner, test.tag), test),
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
  const [test] = tagTestsFor(split, checker);
  const tag = test && read.sibling(test.tag);
  if (!tag && isNullable(from)) return undefined;
  const [sentence, condition] =
    test && tag
      ? [`${existsWhen(key, test)}: check that first.`, conditionOn(tag, test)]
      : [`${onlyInSome(key)}: check ${code(inTest(key, owner))} first.`, inTest(key, owner)];
  const left = tag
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
function rivalsIn({ having, lacking, slot }: Split): string[] | undefined {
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
  const [test] = tagTestsFor(split, checker).filter((each) => !isAbsenceTest(each));
  const tag = test && read.sibling(test.tag);
  if (test && tag)
    return unnarrowed(`${existsWhen(key, test)}: check that first.`, conditionOn(tag, test));

  const rivals = rivalsIn(split);
  let rule = rivals
    ? `${code(key)} is missing when ${anyOf(rivals.map(code))} is passed`
    : onlyInSome(key);
  if (test) rule = existsWhen(key, test);
  const hasDefault = test && read.hasDefault(test.tag);
  if (hasDefault) rule += `, but the default on ${code(test.tag)} stops it from narrowing`;
  const cause = hasDefault ? "default-on-tag" : "unnarrowed-read";
  const condition = `${text} !== undefined`;
  return checked(cause, `${rule}: check ${code(condition)} first.`, condition);
}
