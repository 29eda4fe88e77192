import ts from "typescript";
import type { Cause } from "../model";
import { absentSpread } from "./causes/absent-spread";
import { brokenRule } from "./causes/broken-rule";
import { flattenedSource } from "./causes/flattened-source";
import { flattenedTarget } from "./causes/flattened-target";
import { forwardedUnion } from "./causes/forwarded-union";
import { genericTag } from "./causes/generic-tag";
import { lastOverload } from "./causes/last-overload";
import { looseTag } from "./causes/loose-tag";
import { maybeUndefined } from "./causes/maybe-undefined";
import { nullableTag } from "./causes/nullable-tag";
import { optionalSource } from "./causes/optional-source";
import { partedByDestructuring } from "./causes/parted-by-destructuring";
import { partedBySpread } from "./causes/parted-by-spread";
import { partialSource } from "./causes/partial-source";
import { polymorphicProp } from "./causes/polymorphic-prop";
import { requiredNever } from "./causes/required-never";
import { tooManyTags } from "./causes/too-many-tags";
import { unionToOverloads } from "./causes/union-to-overloads";
import { explainWidenedWithin, widenedTag } from "./causes/widened-tag";
import { isLiteral, typeOf } from "./entries";
import { explainPassedProp } from "./explain-use";
import type { Explanation } from "./explanation";
import { siteOf, type Diagnosis } from "./site";
import { isSoundAround } from "./surroundings";
import { branchesOf, containersOf, suspectsAt, typeOfBranch } from "./suspects";
import { targetsOf, type Target } from "./targets";

/** Causes that lie outside the call come first, so that a call is blamed only if it can be mended. */
const DIAGNOSES: Diagnosis[] = [
  requiredNever,
  lastOverload,
  flattenedTarget,
  polymorphicProp,
  flattenedSource,
  partialSource,
  partedByDestructuring,
  partedBySpread,
  widenedTag,
  looseTag,
  tooManyTags,
  nullableTag,
  maybeUndefined,
  optionalSource,
  absentSpread,
  forwardedUnion,
  unionToOverloads,
  genericTag,
  brokenRule,
];

/** These can show as an error deep inside one prop's value. */
const OUTER_CAUSES: Cause[] = ["tag-decides-type", "nested-tag"];

function diagnose(
  value: ts.Expression,
  targets: Target[],
  checker: ts.TypeChecker,
): Explanation | undefined {
  const site = siteOf(value, targets, checker);
  for (const diagnosis of site ? DIAGNOSES : []) {
    const explanation = site && diagnosis(site);
    if (explanation) return explanation;
  }
  const [target, ...others] = targets;
  if (ts.isJsxAttributes(value)) return undefined;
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
  if (!branch || others.length > 0 || targets.length === 0) return undefined;
  const explanation = diagnose(branch, targets, checker);
  return explanation && isSoundAround(value, checker) ? explanation : undefined;
}

/** One object can hold hundreds of errors, and is explained once for them all. */
const explained = new WeakMap<ts.TypeChecker, Map<ts.Node, Explanation | undefined>>();

/** Explains a value that does not fit where it is passed, assigned or returned. */
export function explainMismatch(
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
