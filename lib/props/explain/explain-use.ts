import ts from "typescript";
import { definedPartsOf, isUndefined, partsOf } from "../read";
import { explainLostKeys } from "./causes/flattened-union";
import {
  explainLostCheck,
  explainPaddedKey,
  explainUncheckedDiscriminant,
  explainUnrelatedKeys,
  explainUnsharedKey,
  type Use,
} from "./causes/unnarrowed-read";
import type { Explanation } from "./explanation";
import { boundKey, inTest, isNullish, typeOf } from "./expressions";
import type { Target } from "./targets";

/** A read of a key that the type does not declare, or not in every member. */
export function explainMissingKey(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  const { parent } = node;
  const access = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : undefined;
  const key = ts.isBindingElement(parent) ? boundKey(parent) : access?.name.text;
  const owner = access?.expression ?? parent.parent;
  if (key === undefined) return explainUnsharedKey(node, checker);
  const unshared = explainUnsharedKey(node, checker);
  const condition = unshared?.fixes.flatMap((fix) =>
    fix.kind === "check" ? [fix.condition] : [],
  )[0];
  const use: Use | undefined = access && {
    nodes: [access.expression],
    isRight: (typesOf) => {
      const types = typesOf(access.expression).filter(
        (type) => !access.questionDotToken || !isNullish(type),
      );
      return (
        types.length > 0 && types.every((type) => checker.getApparentType(type).getProperty(key))
      );
    },
    condition: condition === inTest(key, owner.getText()) ? condition : undefined,
  };
  const lost = use && explainLostCheck(use, checker);
  if (lost && lost.cause !== "unnarrowed-read") return lost;
  return (
    unshared ??
    (use && explainUncheckedDiscriminant(use, checker)) ??
    explainLostKeys(checker.getTypeAtLocation(owner), [key], node, checker)
  );
}

/** A use of a value that may be `undefined`. */
export function explainUndefined(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  const { parent } = node;
  const value = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node;
  if (!ts.isExpression(value)) return undefined;
  const condition = `${value.getText()} !== undefined`;
  const lost = explainLostCheck(
    { nodes: [value], isRight: (typesOf) => !typesOf(value).some(isNullish), condition },
    checker,
  );
  if (lost?.cause === "nested-tag" || lost?.cause === "parted-by-destructuring") return lost;
  return explainPaddedKey(value, checker) ?? lost ?? explainUnrelatedKeys(value, checker);
}

/** A use of a prop that some members set to `null`. */
export function explainNull(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  if (!ts.isExpression(node)) return undefined;
  const use: Use = {
    nodes: [node],
    isRight: (typesOf) => !typesOf(node).some(isNullish),
    condition: `${node.getText()} !== null`,
  };
  const unchecked = explainUncheckedDiscriminant(use, checker);
  return explainLostCheck(use, checker) ?? (unchecked && { ...unchecked, cause: "null-tag" });
}

/** A prop that is a function has the parameters of all its members at once. */
function handlerUse(value: ts.Expression, checker: ts.TypeChecker): Use | undefined {
  const call = value.parent;
  if (
    !ts.isCallExpression(call) ||
    !typeOf(call.expression, checker).getNonNullableType().isUnion()
  )
    return undefined;
  return {
    nodes: [call.expression, value],
    isRight: (typesOf) =>
      typesOf(call.expression).every(
        (callee) =>
          (call.questionDotToken && isNullish(callee)) ||
          callee
            .getCallSignatures()
            .some((signature) =>
              call.arguments.every((argument, index) =>
                typesOf(argument).every((type) =>
                  checker.isTypeAssignableTo(type, signature.getTypeParameterAtPosition(index)),
                ),
              ),
            ),
      ),
  };
}

/** One prop, passed on or assigned where only some of its types fit. */
export function explainPassedProp(
  value: ts.Expression,
  targets: Target[],
  checker: ts.TypeChecker,
): Explanation | undefined {
  const fit = (types: ts.Type[]): boolean =>
    types.length > 0 &&
    targets.some((target) => types.every((type) => checker.isTypeAssignableTo(type, target.type)));
  const type = typeOf(value, checker);
  if (partsOf(type).some(isUndefined) && fit(definedPartsOf(type)))
    return explainUndefined(value, checker);
  const use = handlerUse(value, checker) ?? {
    nodes: [value],
    isRight: (typesOf) => fit(typesOf(value)),
  };
  return explainLostCheck(use, checker) ?? explainUncheckedDiscriminant(use, checker);
}
