import ts from "typescript";
import { isMismatch } from "../../compiler/diagnostics";
import { nodeAt } from "../../compiler/syntax";
import type { Cause } from "../model";
import { brokenRule, genericDiscriminant } from "./causes/broken-rule";
import { conditionalSpread } from "./causes/conditional-spread";
import { explainTypeArguments } from "./causes/explicit-type-argument";
import { explainFailedCheck } from "./causes/failed-check";
import { flattenedSource, flattenedTarget, partialSource } from "./causes/flattened-union";
import { forwardedUnion } from "./causes/forwarded-union";
import { explainImplicitAny } from "./causes/implicit-any-handler";
import { explainHeritage } from "./causes/interface-extends-union";
import { explainImpossibleTarget, explainTooComplex } from "./causes/intersection";
import { looserWrapper } from "./causes/looser-wrapper";
import { absentSpread, maybeUndefined, optionalSource } from "./causes/maybe-undefined";
import { lastOverload, unionToOverloads } from "./causes/overloads";
import { polymorphicProp } from "./causes/polymorphic-prop";
import { requiredNever } from "./causes/required-never";
import {
  nullableDiscriminant,
  severalMembers,
  tooManyValues,
  trueOnlyFlag,
} from "./causes/run-time-discriminant";
import { separatedProps } from "./causes/separated-props";
import { explainUnionCall } from "./causes/union-of-functions";
import { explainWidenedWithin, wideDiscriminant, widenedLiteral } from "./causes/widened-literal";
import { explainMissingKey, explainNull, explainPassedProp, explainUndefined } from "./explain-use";
import type { Explanation } from "./explanation";
import { branchesOf, isCall, isLiteral, typeOf, typeOfBranch } from "./expressions";
import { isSoundAround, mismatchOf, type Diagnosis } from "./mismatch";
import { containersOf, suspectsAt, targetsOf, type Target } from "./targets";

/** Causes that lie outside the call come first, so that a call is blamed only if it can be fixed. */
const DIAGNOSES: Diagnosis[] = [
  requiredNever,
  lastOverload,
  flattenedTarget,
  polymorphicProp,
  flattenedSource,
  partialSource,
  (mismatch) => (mismatch.isAccepted ? undefined : explainFailedCheck(mismatch)),
  separatedProps,
  conditionalSpread,
  widenedLiteral,
  wideDiscriminant,
  tooManyValues,
  trueOnlyFlag,
  severalMembers,
  looserWrapper,
  nullableDiscriminant,
  maybeUndefined,
  optionalSource,
  absentSpread,
  forwardedUnion,
  unionToOverloads,
  genericDiscriminant,
  brokenRule,
];

/** These can show as an error deep inside one prop's value. */
const OUTER_CAUSES: Cause[] = ["tag-decides-type", "nested-tag"];

function diagnose(
  value: ts.Expression,
  targets: Target[],
  checker: ts.TypeChecker,
): Explanation | undefined {
  // The props of a union of functions are those of all its members at once, which would mislead the rest.
  const unionCall = explainUnionCall(value, checker);
  if (unionCall)
    return (isCall(value.parent) && explainPassedProp(value, targets, checker)) || unionCall;
  const mismatch = mismatchOf(value, targets, checker);
  for (const diagnosis of mismatch ? DIAGNOSES : []) {
    const explanation = mismatch && diagnosis(mismatch);
    if (explanation) return explanation;
  }
  const [target, ...others] = targets;
  const impossible = explainImpossibleTarget(targets, checker);
  if (impossible || ts.isJsxAttributes(value)) return impossible;
  const widened =
    target &&
    others.length === 0 &&
    !isLiteral(value) &&
    explainWidenedWithin(typeOf(value, checker), target.type, checker);
  return widened || explainPassedProp(value, targets, checker);
}

function explainValue(value: ts.Expression, checker: ts.TypeChecker): Explanation | undefined {
  const targets = targetsOf(value, checker);
  const isRejected = (branch: ts.Expression): boolean =>
    // The checker gives no type for JSX attributes as a whole.
    ts.isJsxAttributes(branch) ||
    !targets.some(({ type }) => checker.isTypeAssignableTo(typeOfBranch(branch, checker), type));
  const [branch, ...others] = branchesOf(value).filter(isRejected);
  if (!branch || targets.length === 0) return undefined;
  // Where every branch is rejected, only a cause that they share explains it.
  const isGeneric = (each: ts.Expression): boolean =>
    diagnose(each, targets, checker)?.cause === "generic-flag";
  if (others.length > 0 && ![branch, ...others].every(isGeneric))
    return explainUnionCall(value, checker);
  const explanation = diagnose(branch, targets, checker);
  return explanation && isSoundAround(value, checker) ? explanation : undefined;
}

/** One object can hold hundreds of errors, and is explained once for them all. */
const explained = new WeakMap<ts.TypeChecker, Map<ts.Node, Explanation | undefined>>();

/** Explains a value that does not fit where it is passed, assigned or returned. */
function explainMismatch(
  node: ts.Node,
  code: number,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const known = explained.get(checker) ?? new Map<ts.Node, Explanation | undefined>();
  explained.set(checker, known);
  const suspects = suspectsAt(node, code);
  for (const value of [...suspects, ...suspects.slice(0, 1).flatMap(containersOf)]) {
    if (!known.has(value)) known.set(value, explainValue(value, checker));
    const explanation = known.get(value);
    if (explanation && (suspects.includes(value) || OUTER_CAUSES.includes(explanation.cause)))
      return explanation;
  }
  return undefined;
}

type Explainer = (node: ts.Node, checker: ts.TypeChecker) => Explanation | undefined;

/** By the compiler's error codes. Those for a value that does not fit are `isMismatch`'s. */
const EXPLAINERS: [codes: number[], Explainer][] = [
  [[2339, 2551, 7053], explainMissingKey],
  [[2532, 2722, 18048], explainUndefined],
  [[2531, 2721, 18047], explainNull],
  [[2312, 2422], explainHeritage],
  [[7006, 7031], explainImplicitAny],
  [[2558, 2743], explainTypeArguments],
  [[2590], explainTooComplex],
];

/** `explain` without its safety net, so that tests see a fault. */
export function explainOrThrow(
  diagnostic: ts.Diagnostic,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const { file, start, length = 0, code } = diagnostic;
  if (!file || start === undefined) return undefined;
  let node = nodeAt(file, start);
  while (node !== file && node.end < start + length) node = node.parent;
  if (node === file) return undefined;
  if (isMismatch(diagnostic))
    return explainTypeArguments(node, checker) ?? explainMismatch(node, code, checker);
  return EXPLAINERS.find(([codes]) => codes.includes(code))?.[1](node, checker);
}

/** The cause of an error about props, and how to fix it. Other errors get nothing. */
export function explain(
  diagnostic: ts.Diagnostic,
  checker: ts.TypeChecker,
): Explanation | undefined {
  try {
    return explainOrThrow(diagnostic, checker);
  } catch {
    // The checker can overflow its stack on an extreme type. The error itself must still be shown.
    return undefined;
  }
}
