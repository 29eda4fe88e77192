import ts from "typescript";
import type { Explanation } from "./explanation";
import { definedPartsOf, isOptional, isUndefined, partsOf } from "./members";
import {
  isAbsenceTest,
  isAlwaysDefined,
  isReference,
  splitBy,
  tagTestsFor,
  type Split,
  type TagTest,
} from "./narrowing";
import { accessText, boundKey, readAt } from "./reads";
import type { Target } from "./targets";
import { anyOf, code, valueText } from "./words";

function checked(sentence: string, condition: string): Explanation {
  return { sentence, mends: [{ kind: "check", condition }] };
}

function existsWhen(key: string, { tag, values }: TagTest): string {
  return `${code(key)} exists only when ${code(tag)} is ${anyOf(values.map(valueText))}`;
}

function conditionOn(tag: string, { values }: TagTest): string {
  return values.map((value) => `${tag} === ${value}`).join(" || ");
}

const inTest = (key: string, owner: string): string => `${JSON.stringify(key)} in ${owner}`;
const onlyInSome = (key: string): string =>
  `${code(key)} exists only in some members of this union`;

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
  const advice = (check: string): string =>
    hasName
      ? `check ${check} before you destructure it`
      : `keep the object whole, as \`props\`, and check ${check} first`;
  const [test] = tagTestsFor(split, checker);
  if (test)
    return checked(
      `${existsWhen(key, test)}: ${advice("that")}.`,
      conditionOn(accessText(owner, test.tag), test),
    );
  return checked(`${onlyInSome(key)}: ${advice(code(inTest(key, owner)))}.`, inTest(key, owner));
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
  const [test] = tagTestsFor(split, checker);
  const tag = test && read.sibling(test.tag);
  if (test && tag)
    return checked(`${existsWhen(read.key, test)}: check that first.`, conditionOn(tag, test));
  if (read.from.getNonNullableType() !== read.from && read.from.isUnion()) return undefined;
  const condition = inTest(read.key, read.owner);
  return checked(`${onlyInSome(read.key)}: check ${code(condition)} first.`, condition);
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
  if (partsOf(from).some(({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)))
    return undefined;
  const [test] = tagTestsFor(split, checker).filter((each) => !isAbsenceTest(each));
  const tag = test && read.sibling(test.tag);
  if (test && tag)
    return checked(`${existsWhen(key, test)}: check that first.`, conditionOn(tag, test));

  const rivals = rivalsIn(split);
  let rule = rivals
    ? `${code(key)} is missing when ${anyOf(rivals.map(code))} is passed`
    : onlyInSome(key);
  if (test) rule = existsWhen(key, test);
  if (test && read.hasDefault(test.tag))
    rule += `, but the default on ${code(test.tag)} stops it from narrowing`;
  const condition = `${text} !== undefined`;
  return checked(`${rule}: check ${code(condition)} first.`, condition);
}

/** Explains passing on a padded key, when its `undefined` is all that does not fit. */
export function explainUnnarrowedValue(
  value: ts.Expression,
  targets: Target[],
  checker: ts.TypeChecker,
): Explanation | undefined {
  const type = checker.getTypeAtLocation(value);
  const defined = definedPartsOf(type);
  const fitsIfDefined = targets.some((target) =>
    defined.every((part) => checker.isTypeAssignableTo(part, target.type)),
  );
  return defined.length > 0 && partsOf(type).some(isUndefined) && fitsIfDefined
    ? explainPaddedKey(value, checker)
    : undefined;
}

/** Explains passing a union to overloads that each take only some of its members. */
export function explainForwardedUnion(
  value: ts.Expression,
  targets: Target[],
  checker: ts.TypeChecker,
): Explanation | undefined {
  const [only, ...others] = ts.isJsxAttributes(value) ? value.properties : [];
  const passed =
    only && others.length === 0 && ts.isJsxSpreadAttribute(only) ? only.expression : value;
  if (!isReference(passed)) return undefined;
  const [owner, union] = [passed.getText(), checker.getTypeAtLocation(passed)];
  const shareOverload = (members: ts.Type[]): boolean =>
    targets.some(({ type }) => members.every((member) => checker.isTypeAssignableTo(member, type)));
  if (shareOverload([union])) return undefined;
  const required = partsOf(union).flatMap((member) =>
    member.getProperties().filter((property) => !isOptional(property)),
  );
  for (const { name } of required) {
    const split = splitBy(name, union, value, checker);
    if (!split || !shareOverload(split.having) || !shareOverload(split.lacking)) continue;
    if (!split.having.every((member) => isAlwaysDefined(split.slot(member, name)))) continue;
    const isPadded = split.lacking.some((member) => split.slot(member, name));
    if (isPadded && !split.lacking.every((member) => split.slot(member, name))) continue;
    const condition = isPadded ? `${accessText(owner, name)} !== undefined` : inTest(name, owner);
    return checked(
      `No one overload takes every kind of ${code(owner)}: check ${code(condition)} first.`,
      condition,
    );
  }
  return undefined;
}
