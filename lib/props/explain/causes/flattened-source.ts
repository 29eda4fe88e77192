import type ts from "typescript";
import { groupBy } from "../../../support/lists";
import { allOf, code, fewOf } from "../../messages";
import { slotOf } from "../../read";
import { derivationsOf, flatteningsOf, type Flattening } from "../behind";
import { entryAround } from "../entries";
import type { Explanation, Mend } from "../explanation";
import { nameOf } from "../given";
import { outwards, placeOf, typeOfPlace, type Place } from "../places";
import { hasChoice, keysFrom, ruleKeys, type Diagnosis, type Site } from "../site";
import { asIntersection } from "./interface-extends-union";

/** An object that is passed whole, or prop by prop, by these expressions. */
interface Source {
  object: Place;
  type: ts.Type;
  uses: ts.Expression[];
}

export function flattenedBy({ helper }: Flattening): { what: string; advice: string } {
  const example =
    helper === "Omit" || helper === "Pick"
      ? `, as in ${code(`T extends unknown ? ${helper}<T, K> : never`)}`
      : "";
  return {
    what: `${helper ? code(helper) : "A mapped type"} flattened the union`,
    advice: `apply it to each member${example}`,
  };
}

/** A key that all members share was left out on purpose. Any other was lost. */
function omittedBy({ helper, from, to, members }: Flattening): string[] {
  const chosen = helper === "Pick" ? members : helper === "extends" ? [] : [from];
  return chosen
    .flatMap((type) => type.getProperties())
    .flatMap(({ name }) => (to.getProperty(name) ? [] : name));
}

function eachMemberFits({ object, type, uses }: Source, step: Flattening, site: Site): boolean {
  const omit = omittedBy(step);
  return step.members.every((member) =>
    site.fitsIf((node) => {
      const place = uses.includes(node) ? placeOf(node, site.checker) : undefined;
      if (place?.id === object.id)
        return { types: [type], over: { member, omit }, omit: place.omit };
      const key = place?.read?.key;
      const slot = key && !omit.includes(key) && slotOf(member, key, node, site.checker);
      return slot ? { types: [slot.type] } : undefined;
    }),
  );
}

function describe({ object, type, uses }: Source, step: Flattening, site: Site): Explanation {
  const { what, advice } = flattenedBy(step);
  const omit = omittedBy(step);
  const lost = site.shape.keys.filter(
    (key) =>
      !site.variants[0]?.has(key) &&
      !omit.includes(key) &&
      !step.to.getProperty(key) &&
      step.members.some((member) => member.getProperty(key)),
  );
  const tied = ruleKeys(keysFrom(uses, site), site);
  const list = (keys: string[]): string => allOf(fewOf(keys.map(code)));
  const effect =
    lost.length > 0
      ? ` and dropped ${list(lost)}`
      : `, so nothing ties ${list(tied)} ${tied.length > 1 ? "together" : "to the other props"}`;

  // Once it is a union again, it must not be parted, nor extended by an interface.
  const singles = uses.filter((node) => !site.sources.includes(node));
  const further: [string, Mend | undefined][] = [];
  if (ruleKeys(keysFrom(singles, site), site).length > 0)
    further.push([
      "spread the props whole",
      {
        kind: "rejoin",
        object: object.node,
        values: uses.map((node) => entryAround(node) ?? node.parent),
      },
    ]);
  if (derivationsOf(type, site.checker).some(({ helper }) => helper === "Partial"))
    further.push(["keep the union out of the `Partial`", undefined]);
  if (site.targets.length > 1) further.push(["check which member you have", undefined]);
  if (type.isClassOrInterface())
    further.push([`make ${code(type.symbol.name)} a type alias`, asIntersection(type)?.mends[0]]);
  return {
    cause: "flattened-source",
    sentence: `${what} in ${nameOf(object.node, "these props")}${effect}: ${[advice, ...further.map(([text]) => text)].join(", and ")}.`,
    mends:
      step.helper && further.length < 2 && further.every(([, mend]) => mend)
        ? [{ kind: "distribute", helper: step.helper, next: further[0]?.[1] }]
        : [],
  };
}

/** The props come from a type that was a union until `Omit` or `Pick` merged its members. */
export const flattenedSource: Diagnosis = (site) => {
  const { checker, parts } = site;
  if (!hasChoice(site) || site.isAccepted) return undefined;
  const reads = parts.flatMap((node) =>
    outwards(placeOf(node, checker))
      .slice(0, 2)
      .map((object) => ({ node, object })),
  );
  for (const group of groupBy(reads, ({ object }) => object.id)) {
    const [{ object }] = group;
    const source = {
      object,
      type: typeOfPlace(object, checker).getNonNullableType(),
      uses: group.map(({ node }) => node),
    };
    const step = flatteningsOf(source.type, checker).find((each) =>
      eachMemberFits(source, each, site),
    );
    if (step)
      return step.helper === "extends" ? asIntersection(step.to) : describe(source, step, site);
  }
  return undefined;
};
