import ts from "typescript";
import { unique } from "../../../support/lists";
import { partsOf } from "../../read";
import type { Edit } from "../explanation";
import { bare, constantBehind, isNot, isNullish, isSpread, typeOf } from "../expressions";
import { factsOf } from "../facts";
import type { Supposition } from "../given-props";
import { hasChoice, keysFrom, ruleKeys, wholeOf, type Diagnosis } from "../mismatch";

/** A value that a condition chooses. `a && b` has no second side. */
interface Fork {
  node: ts.Expression;
  test: ts.Expression;
  sides: (ts.Expression | undefined)[];
}

/** `!open` is the same condition as `open`, with its sides swapped. */
function upright(fork: Fork): Fork {
  const test = bare(fork.test);
  return isNot(test)
    ? upright({ ...fork, test: test.operand, sides: fork.sides.toReversed() })
    : { ...fork, test };
}

function forkOf(node: ts.Expression, checker: ts.TypeChecker): Fork[] {
  const value = bare(constantBehind(node, checker) ?? node);
  if (ts.isConditionalExpression(value))
    return [{ node, test: value.condition, sides: [value.whenTrue, value.whenFalse] }];
  const isGuarded = ts.isBinaryExpression(value) && value.operatorToken.getText() === "&&";
  return isGuarded && isSpread(node.parent)
    ? [{ node, test: value.left, sides: [value.right, undefined] }]
    : [];
}

/** Props that are right on each side of one condition, which the compiler does not follow across them. */
export const conditionalSpread: Diagnosis = (mismatch) => {
  const { checker, parts } = mismatch;
  const all = hasChoice(mismatch)
    ? parts.flatMap((part) => forkOf(part, checker)).map(upright)
    : [];
  for (const condition of unique(all.map(({ test }) => test.getText()))) {
    const forks = all.filter(({ test }) => test.getText() === condition);
    const tested = new Set<ts.Expression>();
    const supposing =
      (side: number): Supposition =>
      (node) => {
        const fork = forks.find((each) => each.node === node);
        const value = fork?.sides[side];
        if (fork) return { types: [value ? typeOf(value, checker) : checker.getUndefinedType()] };
        const facts = forks.slice(0, 1).flatMap(({ test }) => factsOf(test, side === 0, checker));
        const own = facts.filter(({ subject }) => subject.getText() === node.getText());
        if (own.length === 0) return undefined;
        tested.add(node);
        return {
          types: partsOf(typeOf(node, checker)).filter((part) =>
            own.every(({ admits }) => admits(part)),
          ),
        };
      };
    if (![0, 1].every((side) => mismatch.fitsIf(supposing(side)))) continue;

    const spreads = forks.map(({ node }) => node).filter((node) => mismatch.sources.includes(node));
    const inside = ruleKeys(keysFrom(spreads, mismatch), mismatch);
    const involved = keysFrom([...tested, ...forks.map(({ node }) => node)], mismatch);
    const outside = ruleKeys(involved, mismatch).filter((key) => !inside.includes(key));
    if (inside.length + outside.length < 2) continue;
    const textOf = (side: ts.Expression | undefined, node: ts.Expression): string =>
      side && !(spreads.includes(node) && isNullish(typeOf(side, checker))) ? side.getText() : "{}";
    const sides = [0, 1].map((side) =>
      forks.map(({ node, sides }): Edit => ({ node, text: textOf(sides[side], node) })),
    );
    return {
      cause: spreads.length > 0 ? "parted-by-spread" : "open-tag",
      reason: {
        kind: "conditional",
        inside,
        outside,
        spreads: spreads.length,
        whole: wholeOf(mismatch),
      },
      fixes: [{ kind: "split", condition, sides }],
    };
  }
  return undefined;
};
