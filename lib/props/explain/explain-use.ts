import ts from "typescript";
import { definedPartsOf, isUndefined, partsOf } from "../read";
import { explainFailedCheck } from "./causes/failed-check";
import { explainLostKeys } from "./causes/flattened-union";
import {
  explainPaddedKey,
  explainUncheckedDiscriminant,
  explainUnrelatedKeys,
  explainUnsharedKey,
} from "./causes/unnarrowed-read";
import type { Explanation } from "./explanation";
import { boundKey, isNullish, typeOf } from "./expressions";
import type { Rejected } from "./mismatch";
import type { Target } from "./targets";

/** A use of values in a component's body. `isRight` says whether it is valid if they have these types. */
function useOf(
  parts: [ts.Expression, ...ts.Expression[]],
  checker: ts.TypeChecker,
  isRight: (
    typesOf: (node: ts.Expression) => ts.Type[],
    accepts: (target: ts.Type, type: ts.Type) => boolean,
  ) => boolean,
  condition?: string,
): Rejected {
  const fitsIf: Rejected["fitsIf"] = (suppose, expect) =>
    isRight(
      (node) => (suppose(node)?.types ?? [typeOf(node, checker)]).flatMap(partsOf),
      (target, type) =>
        (expect?.(target) ?? [target]).some((each) => checker.isTypeAssignableTo(type, each)),
    );
  return { value: parts[0], parts, checker, fitsIf, isRead: true, condition };
}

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
  const holder = access ? undefined : owner.parent;
  const object =
    access?.expression ??
    (holder && ts.isVariableDeclaration(holder) ? holder.initializer : undefined);
  const use =
    object &&
    useOf(
      [object],
      checker,
      (typesOf) => {
        const types = typesOf(object).filter(
          (type) => !access?.questionDotToken || !isNullish(type),
        );
        return (
          types.length > 0 && types.every((type) => checker.getApparentType(type).getProperty(key))
        );
      },
      condition,
    );
  return (
    (use && explainFailedCheck(use)) ??
    unshared ??
    (use && explainUncheckedDiscriminant(use)) ??
    explainLostKeys(checker.getTypeAtLocation(owner), [key], node, checker)
  );
}

/** A use of a value that may be `undefined`. */
export function explainUndefined(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  const { parent } = node;
  const value = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node;
  if (!ts.isExpression(value)) return undefined;
  const condition = `${value.getText()} !== undefined`;
  const failed = explainFailedCheck(
    useOf([value], checker, (typesOf) => !typesOf(value).some(isNullish), condition),
  );
  // A check on the prop itself is a smaller change than to stop destructuring.
  if (failed?.cause === "default-on-tag") return explainPaddedKey(value, checker) ?? failed;
  return failed ?? explainPaddedKey(value, checker) ?? explainUnrelatedKeys(value, checker);
}

/** A use of a prop that some members set to `null`. */
export function explainNull(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  if (!ts.isExpression(node)) return undefined;
  const use = useOf(
    [node],
    checker,
    (typesOf) => !typesOf(node).some(isNullish),
    `${node.getText()} !== null`,
  );
  const unchecked = explainUncheckedDiscriminant(use);
  return explainFailedCheck(use) ?? (unchecked && { ...unchecked, cause: "null-tag" });
}

/** A call to a function whose own type is in question. A union of functions has the parameters of all of them at once. */
function callUse(value: ts.Expression, checker: ts.TypeChecker): Rejected | undefined {
  const call = value.parent;
  if (
    !ts.isCallExpression(call) ||
    !typeOf(call.expression, checker).getNonNullableType().isUnion()
  )
    return undefined;
  return useOf([call.expression, value], checker, (typesOf, accepts) => {
    const takesAll = (signature: ts.Signature): boolean =>
      call.arguments.every((argument, index) =>
        typesOf(argument).every((type) =>
          accepts(signature.getTypeParameterAtPosition(index), type),
        ),
      );
    return typesOf(call.expression).every(
      (callee) =>
        (call.questionDotToken && isNullish(callee)) || callee.getCallSignatures().some(takesAll),
    );
  });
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
  const use =
    callUse(value, checker) ??
    useOf([value], checker, (typesOf, accepts) => {
      const types = typesOf(value);
      return (
        types.length > 0 &&
        targets.some((target) => types.every((type) => accepts(target.type, type)))
      );
    });
  return explainFailedCheck(use) ?? explainUncheckedDiscriminant(use);
}
