import ts from "typescript";
import type { Explanation } from "../explanation";
import { entryAround } from "../expressions";
import { givenByType } from "../given-props";
import { hasChoice, keysFrom, ruleKeys, wholeOf, type Diagnosis, type Mismatch } from "../mismatch";
import { originsOf, textOfPlace, typeOfPlace, type Origin } from "../origins";
import { explainLostCheck } from "./failed-check";

/** Spreading the whole object passes its other props too, so it must be tried. */
function spreadWouldDo({ uses, members }: Origin, mismatch: Mismatch): boolean {
  const { checker, variants, targets, value } = mismatch;
  const nodes = uses.map(({ node }) => node);
  const keepsNames = uses.every(
    ({ node, place }) => place.omit || keysFrom([node], mismatch)[0] === place.read?.key,
  );
  const others = [...(variants[0] ?? [])].filter(([, { node }]) => !node || !nodes.includes(node));
  const whole = givenByType(value, "spread", checker, { types: members });
  return (
    keepsNames &&
    targets.length === 1 &&
    !!whole?.every((given) => mismatch.accepts(new Map([...given, ...others])))
  );
}

function separated(origin: Origin, mismatch: Mismatch): Explanation | undefined {
  const { object, uses } = origin;
  const singles = uses.map(({ node }) => node).filter((node) => !mismatch.sources.includes(node));
  const spread = uses.find(({ node }) => mismatch.sources.includes(node));
  const keys = ruleKeys(keysFrom(singles, mismatch), mismatch);
  const rest = spread?.node.getText();
  const type = typeOfPlace(object, mismatch.checker);
  if (rest && keys.length === 0 && type.isTypeParameter())
    return {
      cause: "flattened-source",
      reason: { kind: "generic-rest", parameter: type.symbol.name, rest },
      fixes: [],
    };
  if (keys.length < (rest ? 1 : 2)) return undefined;
  const owner = textOfPlace(object);
  const isDestructured = ts.isObjectBindingPattern(object.node);
  const canSpread = spreadWouldDo(origin, mismatch);

  const values = uses.map(({ node }) => entryAround(node) ?? node.parent);
  return {
    cause: "parted-by-destructuring",
    reason: {
      kind: "separated",
      keys,
      rest,
      owner,
      isDestructured,
      canSpread,
      whole: wholeOf(mismatch),
    },
    fixes: canSpread ? [{ kind: "rejoin", object: object.node, values }] : [],
  };
}

/** Each member of a union would be accepted, but its props arrive one by one. */
export const separatedProps: Diagnosis = (mismatch) => {
  if (mismatch.isAccepted) return undefined;
  for (const origin of originsOf(mismatch.parts, mismatch.value, mismatch.checker)) {
    const fits = (member: ts.Type): boolean => mismatch.fitsIf(origin.supposing(member));
    if (!origin.left.every(fits)) continue;
    const isAlwaysRight = origin.members.every(
      (member) => origin.left.includes(member) || fits(member),
    );
    const explanation =
      (isAlwaysRight && hasChoice(mismatch) && separated(origin, mismatch)) ||
      explainLostCheck(origin, mismatch);
    if (explanation) return explanation;
  }
  return undefined;
};
