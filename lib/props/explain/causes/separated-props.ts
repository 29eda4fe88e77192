import ts from "typescript";
import { allOf, code, fewOf, isOrAre } from "../../messages";
import type { Explanation } from "../explanation";
import { entryAround } from "../expressions";
import { givenByType } from "../given-props";
import { hasChoice, keysFrom, ruleKeys, wholeOf, type Diagnosis, type Site } from "../mismatch";
import { originsOf, textOfPlace, typeOfPlace, type Origin } from "../origins";
import { lostCheck } from "./failed-check";

/** Spreading the whole object passes its other props too, so it must be tried. */
function spreadWouldDo({ uses, members }: Origin, site: Site): boolean {
  const { checker, variants, targets, value } = site;
  const nodes = uses.map(({ node }) => node);
  const keepsNames = uses.every(
    ({ node, place }) => place.omit || keysFrom([node], site)[0] === place.read?.key,
  );
  const others = [...(variants[0] ?? [])].filter(([, { node }]) => !node || !nodes.includes(node));
  const whole = givenByType(value, "spread", checker, { types: members });
  return (
    keepsNames &&
    targets.length === 1 &&
    !!whole?.every((given) => site.accepts(new Map([...given, ...others])))
  );
}

function parted(origin: Origin, site: Site): Explanation | undefined {
  const { object, uses } = origin;
  const singles = uses.map(({ node }) => node).filter((node) => !site.sources.includes(node));
  const spread = uses.find(({ node }) => site.sources.includes(node));
  const names = ruleKeys(keysFrom(singles, site), site).map(code);
  const rest = spread && code(spread.node.getText());
  const type = typeOfPlace(object, site.checker);
  if (rest && names.length === 0 && type.isTypeParameter())
    return {
      cause: "flattened-source",
      sentence: `The rest of a generic ${code(type.symbol.name)} is an \`Omit\`, which flattens the union in ${rest}: type the props as the union itself, or spread them whole.`,
      mends: [],
    };
  if (names.length < (rest ? 1 : 2)) return undefined;
  const owner = textOfPlace(object);
  const list = allOf(fewOf(names));
  const fact = ts.isObjectBindingPattern(object.node)
    ? `Destructuring parted ${list}${rest ? ` from ${rest}` : ""}`
    : `${list} ${isOrAre(names)} read from ${code(owner ?? "")} separately`;
  const canSpread = spreadWouldDo(origin, site);
  const advice = canSpread
    ? owner
      ? `spread ${code(owner)} whole`
      : "keep them in one object, and spread that"
    : `check which member you have, and write one ${wholeOf(site)} for each`;
  const values = uses.map(({ node }) => entryAround(node) ?? node.parent);
  return {
    cause: "parted-by-destructuring",
    sentence: `${fact}, so TypeScript no longer knows that they fit together: ${advice}.`,
    mends: canSpread ? [{ kind: "rejoin", object: object.node, values }] : [],
  };
}

/** Each member of a union would be accepted, but its props arrive one by one. */
export const partedByDestructuring: Diagnosis = (site) => {
  if (site.isAccepted) return undefined;
  for (const origin of originsOf(site.parts, site.value, site.checker)) {
    const fits = (member: ts.Type): boolean => site.fitsIf(origin.supposing(member));
    if (!origin.left.every(fits)) continue;
    const isAlwaysRight = origin.members.every(
      (member) => origin.left.includes(member) || fits(member),
    );
    const explanation =
      (isAlwaysRight && hasChoice(site) && parted(origin, site)) || lostCheck(origin);
    if (explanation) return explanation;
  }
  return undefined;
};
