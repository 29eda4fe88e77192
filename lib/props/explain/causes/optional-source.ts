import type ts from "typescript";
import { unique } from "../../../support/lists";
import { allOf, code, settingSource } from "../../messages";
import { acceptedCases, doubtfulKeys, settle } from "../cases";
import { isSpread } from "../entries";
import { NO_CHANGE, type Explanation, type Mend } from "../explanation";
import { nameOf, type Given } from "../given";
import { mergeVariants } from "../merge-given";
import { isReference } from "../narrowing";
import { accessText } from "../reads";
import { hasChoice, type Diagnosis, type Site } from "../site";

/** A check on one key of an object does not change the type of its spread, so it is passed again. */
function byName(
  key: string,
  source: ts.Expression,
  given: Given,
  site: Site,
): Explanation | undefined {
  const { checker, notation, targets } = site;
  if (!isReference(source) || !site.accepts(settle(given, [key]))) return undefined;
  const type = checker.getTypeAtLocation(source);
  const read = accessText(source.getText(), key, type !== type.getNonNullableType());
  const [condition, setting] = [`${read} !== undefined`, settingSource(key, read, notation)];
  const spread = `...${source.getText()}`;
  const edit = isSpread(source.parent)
    ? {
        node: source.parent,
        text: `${source.parent.getText()}${notation === "jsx" ? "" : ","} ${setting}`,
      }
    : { node: source, text: `{ ${spread}, ${setting} }` };
  const isEither = targets.length > 1 && site.accepts(settle(given, [], [key]));
  const why = isEither ? "and no one overload takes both cases" : "but is required here";
  return {
    cause: isEither ? "union-to-overloads" : "optional-source",
    sentence: `${code(key)} may be missing from ${nameOf(source, "this value")}, ${why}: check ${code(condition)}, and then pass ${code(key)} by name.`,
    mends: [{ kind: "check", condition, edits: [edit] }],
  };
}

/** The props come in an object whose own type does not hold the rule. */
export const optionalSource: Diagnosis = (site) => {
  const given = mergeVariants(site.variants);
  if (!given || !hasChoice(site) || site.isAccepted) return undefined;
  const keys = doubtfulKeys(given, site).filter((key) => given.get(key)?.source);
  const [source, ...others] = unique(keys.map((key) => given.get(key)?.node));
  if (!source || others.length > 0) return undefined;
  if (site.checker.getTypeAtLocation(source).getNonNullableType().isUnion()) return undefined;
  const alone = keys.find((key) => site.accepts(settle(given, [key])));
  if (alone) return byName(alone, source, given, site);
  const cases = acceptedCases(given, keys, site);
  if (keys.length < 2 || cases.every(({ present }) => present.length === 0)) return undefined;

  const has = (count: number): boolean => cases.some(({ present }) => present.length === count);
  const [all, none] = keys.length === 2 ? ["both", "neither"] : ["all", "none"];
  const risks = [...(has(keys.length) ? [] : [all]), ...(has(0) ? [] : [none])];
  const risk = risks.length > 0 ? risks.join(" or ") : "one without the other";
  const mends = cases.map(({ present, absent }): Mend => ({
    ...NO_CHANGE,
    add: present,
    remove: absent,
  }));
  return {
    cause: "optional-source",
    sentence: `In the type of ${nameOf(source, "this value")}, ${allOf(keys.map(code))} are each optional, so it may have ${risk}: make that type a union, or check which you have and pass only that.`,
    mends,
  };
};
