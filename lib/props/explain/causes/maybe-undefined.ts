import ts from "typescript";
import { unique } from "../../../support/lists";
import { allOf, anyOf, code, describeClause } from "../../messages";
import { isUndefined, partsOf } from "../../read";
import { acceptedCases, doubtfulKeys, settle } from "../cases";
import { entryAround } from "../entries";
import { NO_CHANGE, type Explanation, type Mend } from "../explanation";
import { isNullish } from "../facts";
import type { Given } from "../given";
import { isReference } from "../narrowing";
import { hasChoice, type Diagnosis, type Site } from "../site";

/** What the keys may be in place of a value. */
function emptiesOf(given: Given, keys: string[]): string[] {
  const parts = keys.flatMap((key) => given.get(key)?.type ?? []).flatMap(partsOf);
  return unique(parts.filter(isNullish).map((part) => (isUndefined(part) ? "undefined" : "null")));
}

/** The check that the keys have values. Only a name can be narrowed by one. */
function conditionFor(given: Given, keys: string[]): string | undefined {
  const tests = keys.map((key) => {
    const node = given.get(key)?.node;
    const test = emptiesOf(given, [key]).includes("null") ? "!= null" : "!== undefined";
    return node && isReference(node) ? `${node.getText()} ${test}` : undefined;
  });
  return tests.includes(undefined) ? undefined : unique(tests).join(" && ");
}

/** What the type asks for when the keys have no value. */
function consequence(given: Given, keys: string[], site: Site): string {
  if (emptiesOf(given, keys).includes("null")) return "";
  const judgement = site.judge(settle(given, [], keys));
  if (judgement.kind === "accepted")
    return site.targets.length > 1 ? ", and no one overload takes both cases" : "";
  if (judgement.kind !== "broken") return "";
  const [other, ...more] = judgement.mends.filter(
    ({ add }) => !add.some((key) => keys.includes(key)),
  );
  if (
    !other ||
    more.length > 0 ||
    other.add.length === 0 ||
    other.remove.length + other.set.length > 0
  )
    return "";
  return `, and then ${describeClause({ kind: "required", props: other.add })}`;
}

/** Unlike `accepts`, this lets a tag have several values that each suit the other props. */
function fitsIfDefined(given: Given, keys: string[], site: Site): boolean {
  const settled = settle(given, keys);
  const hasTag = keys.some((key) => site.shape.tags.has(key));
  return hasTag ? site.judge(settled).kind === "accepted" : site.accepts(settled);
}

function mustBeDefined(given: Given, doubtful: string[], site: Site): Explanation {
  const keys = doubtful.reduce((needed, key) => {
    const fewer = needed.filter((other) => other !== key);
    return fitsIfDefined(given, fewer, site) ? fewer : needed;
  }, doubtful);
  const condition = conditionFor(given, keys);
  const fact = `${allOf(keys.map(code))} may be ${anyOf(emptiesOf(given, keys).map(code))} here`;
  const advice = condition
    ? `check ${code(condition)} first`
    : `make sure that ${allOf(keys.map(code))} ${keys.length === 1 ? "has a value" : "have values"}`;
  const why = consequence(given, keys, site);
  return {
    cause: why.includes("overload") ? "union-to-overloads" : "maybe-undefined",
    sentence: `${fact}${why}: ${advice}.`,
    mends: [condition ? { kind: "check", condition } : { ...NO_CHANGE, add: keys }],
  };
}

/** A prop is written in the call, but its value may be `undefined`. */
export const maybeUndefined: Diagnosis = (site) => {
  const [given, ...others] = site.variants;
  if (!given || others.length > 0 || !hasChoice(site) || site.isAccepted) return undefined;
  const doubtful = doubtfulKeys(given, site).filter((key) => !given.get(key)?.source);
  if (doubtful.length === 0) return undefined;
  if (fitsIfDefined(given, doubtful, site)) return mustBeDefined(given, doubtful, site);

  const cases = acceptedCases(given, doubtful, site);
  const keys = doubtful.filter((key) => cases.some(({ present }) => present.includes(key)));
  if (keys.length < 2) return undefined;
  const mends = cases.map(({ present, absent }): Mend => {
    const condition = conditionFor(given, present);
    const nodes = absent.flatMap((key) => given.get(key)?.node ?? []);
    const edits = nodes.map((node) => ({ node: entryAround(node) ?? node.parent, text: "" }));
    return condition
      ? { kind: "check", condition, edits }
      : { ...NO_CHANGE, add: present, remove: absent };
  });
  const all = doubtful.length === 2 ? "both" : "all";
  const orNone = cases.some(({ present }) => present.length === 0)
    ? ""
    : ` or ${all} \`undefined\``;
  const isWrapped = keys.every((key) => {
    const node = given.get(key)?.node;
    const declaration = node && site.checker.getSymbolAtLocation(node)?.valueDeclaration;
    return (
      declaration && ts.isBindingElement(declaration) && ts.isParameter(declaration.parent.parent)
    );
  });
  const orUnion = isWrapped ? ", or give the wrapper the same union and spread it" : "";
  return {
    cause: "maybe-undefined",
    sentence: `${allOf(doubtful.map(code))} may be ${all} set${orNone} here: check which you have and pass only that${orUnion}.`,
    mends,
  };
};
