import ts from "typescript";
import { unique } from "../../support/lists";
import type { Notation, Whole } from "../model";
import { compare, shapeOf, type Comparison, type Shape } from "./compare";
import type { Explanation } from "./explanation";
import { isLiteral, isSpread } from "./expressions";
import { givenBy, type Given, type Supposition } from "./given-props";
import { isSatisfied, judgeEachValue, type Judgement } from "./judge";
import { keysWith } from "./judge-rule";
import { containersOf, targetsOf, type Target } from "./targets";

/** Code that was rejected, with a way to ask what would have been accepted. */
export interface Rejected {
  value: ts.Expression;
  checker: ts.TypeChecker;
  /** The expressions whose types decide it. */
  parts: ts.Expression[];
  /** Whether it would be accepted if some expressions had other types, or the expected type were another. */
  fitsIf(suppose: Supposition, expect?: (target: ts.Type) => ts.Type[] | undefined): boolean;
  /** It uses one value, as against passing a set of props. */
  isRead?: boolean;
  /** A check on that value that would make it right. */
  condition?: string;
}

/** Props that were rejected. Its `parts` are its sources, and the values that are written directly. */
export interface Mismatch extends Rejected {
  targets: Target[];
  notation: Notation;
  /** The props passed: several sets, if the value is a union or spreads one. */
  variants: Given[];
  /** The only set, if there is just one. */
  given?: Given;
  shape: Shape;
  /** The variable that is passed, or else the spreads. */
  sources: ts.Expression[];

  /** Each set of props fits some member, so what is wrong lies elsewhere. */
  isAccepted: boolean;
  accepts(given: Given): boolean;
  judge(given: Given | undefined): Judgement;

  fitsAs(source: ts.Node, types: ts.Type[]): boolean;
}

/** A cause speaks only if the value would be accepted without it. */
export type Diagnosis = (mismatch: Mismatch) => Explanation | undefined;

export function mismatchOf(
  value: ts.Expression,
  targets: Target[],
  checker: ts.TypeChecker,
): Mismatch | undefined {
  const variants = givenBy(value, targets, checker);
  const all = new Map(variants?.flatMap((given) => [...given]));
  const shape = variants && shapeOf(targets, all, value, checker);
  if (!shape) return undefined;
  const notation = ts.isJsxAttributes(value) ? "jsx" : "object";
  const comparisonOf = (given: Given): Comparison => {
    const isKnown = [...given.keys()].every((key) => all.has(key));
    return {
      shape: (!isKnown && shapeOf(targets, given, value, checker)) || shape,
      given,
      notation,
      checker,
    };
  };
  const accepts = (given: Given, overload?: number): boolean => {
    const comparison = comparisonOf(given);
    const { keys, overloads, members } = comparison.shape;
    const own = overload === undefined ? members : overloads[overload];
    const rows = compare(comparison).filter((_, at) => own?.some((each) => each === members[at]));
    return isSatisfied({ keys, rows });
  };
  const fitsIf = (suppose: Supposition): boolean => {
    const supposed = givenBy(value, targets, checker, suppose);
    // One overload must take every set of props.
    return targets.some((_, overload) => supposed?.every((given) => accepts(given, overload)));
  };
  const entries = variants.flatMap((given) =>
    [...given.values()].flatMap(({ node }) => node ?? []),
  );
  const sources = isLiteral(value)
    ? [...value.properties].filter(isSpread).map(({ expression }) => expression)
    : [value];
  return {
    value,
    targets,
    checker,
    notation,
    variants,
    given: variants.length === 1 ? variants[0] : undefined,
    shape,
    sources,
    parts: unique([...entries, ...sources]),
    isAccepted: variants.every((given) => accepts(given)),
    accepts: (given) => accepts(given),
    judge: (given) => (given ? judgeEachValue(comparisonOf(given)) : { kind: "unclear" }),
    fitsIf,
    fitsAs: (source, types) => fitsIf((node) => (node === source ? { types } : undefined)),
  };
}

export const hasChoice = ({ shape }: Mismatch): boolean => shape.members.length > 1;

/** What the reader would write once for each case. */
export const wholeOf = ({ value, notation }: Mismatch): Whole =>
  notation === "jsx" ? "element" : ts.isCallExpression(value.parent) ? "call" : "object";

/** The keys that these expressions bring, in the order of their declarations. */
export function keysFrom(nodes: ts.Node[], { shape, variants }: Mismatch): string[] {
  return shape.keys.filter((key) =>
    variants.some((given) => nodes.some((node) => node === given.get(key)?.node)),
  );
}

/** Those of the keys that take part in a rule. Two elements differ in hundreds of ways that do not. */
export function ruleKeys(keys: string[], { shape }: Mismatch): string[] {
  const needsOf = (key: string): (string | undefined)[] =>
    unique(shape.members.map(({ slots }) => slots.get(key)?.need));
  const differing = keys.filter(
    (key) => shape.discriminants.has(key) || shape.typed.has(key) || needsOf(key).length > 1,
  );
  const strict = differing.filter(
    (key) =>
      shape.discriminants.has(key) || needsOf(key).some((need) => need && need !== "optional"),
  );
  return differing.length > 5 && strict.length > 0 ? strict : differing;
}

function hasRightKeys(container: ts.Expression, checker: ts.TypeChecker): boolean {
  const mismatch = mismatchOf(container, targetsOf(container, checker), checker);
  if (!mismatch) return true;
  const { keys } = mismatch.shape;
  return mismatch.variants.every((given) =>
    compare({ ...mismatch, given }).some((row) => {
      const hasUnknown = keysWith(keys, row, "wrong").some(
        (key) => row.get(key)?.need === "forbidden",
      );
      // A value that is written in place and may be `undefined` has an error of its own.
      const hasMissing = keysWith(keys, row, "add").some(
        (key) => !given.has(key) || given.get(key)?.source,
      );
      return !hasUnknown && !hasMissing && keysWith(keys, row, "remove", "set").length === 0;
    }),
  );
}

/** One object can hold hundreds of errors, and is checked once for them all. */
const checkedContainers = new WeakMap<ts.TypeChecker, Map<ts.Node, boolean>>();

/** An error in a nested value hides a missing or unknown prop in the objects around it. */
export function isSoundAround(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const known = checkedContainers.get(checker) ?? new Map<ts.Node, boolean>();
  checkedContainers.set(checker, known);
  return containersOf(value).every((container) => {
    if (!known.has(container)) known.set(container, hasRightKeys(container, checker));
    return known.get(container);
  });
}
