import { unique } from "../../support/lists";
import {
  allOf,
  alternatives,
  code,
  describeClause,
  describeCount,
  describeNeed,
} from "../messages";
import type { Constraint } from "../model";
import { wantedKeys, wantedText, type Breach } from "./breach";
import { keysWith } from "./choices";
import type { Row } from "./compare";
import { rivals } from "./rivals";

const needOf = (row: Row, key: string): string | undefined => row.get(key)?.need;

/** The rule model's own words, for names that are already marked as code. */
const stated = (constraint: Constraint): string =>
  describeClause(constraint, { mark: (text) => text, isExhaustive: true });

function sidesOf({ choices, notation }: Breach): string[][] {
  return choices.map(({ mend }) => wantedText(mend, notation));
}

function isInclusive({ choices, rows }: Breach): boolean {
  const wanted = unique(choices.flatMap(({ mend }) => wantedKeys(mend)));
  const allowsAll = (row: Row): boolean => wanted.every((key) => needOf(row, key) !== "forbidden");
  return choices.every(({ mend }) => mend.set.length === 0) && rows.some(allowsAll);
}

/** A call with none of them shows only that one is needed, so this never says "exactly one". */
function oneOf(breach: Breach): string {
  const sides = sidesOf(breach);
  if (isInclusive(breach)) return describeCount("at-least-one", sides);
  const isPairOfGroups = sides.length === 2 && sides.some((side) => side.length > 1);
  return `${isPairOfGroups ? "either" : "one of"} ${alternatives(sides)}`;
}

/** Props are missing, and all that was passed can stay. */
function missing(breach: Breach): string | undefined {
  const { keys, rows, choices, passed, notation, isTagged, name } = breach;
  const [{ row, mend }] = choices;
  const [wanted, text] = [wantedKeys(mend), wantedText(mend, notation)];
  const isAlwaysRequired = (key: string): boolean =>
    rows.every((each) => needOf(each, key) === "required");
  const causes = passed.filter(
    (key) =>
      !wanted.includes(key) &&
      rows.some(
        (each) => keysWith([key], each, "remove", "tolerated", "stray", "retype").length > 0,
      ),
  );
  const needs = (what: string): string => describeNeed(causes.map(name), what, "together");

  if (choices.length > 1) return causes.length > 0 ? needs(oneOf(breach)) : `pass ${oneOf(breach)}`;
  if (isTagged && (causes.length === 0 || wanted.every(isAlwaysRequired))) {
    return stated({ kind: "required", props: text });
  }
  if (causes.length === 0) return undefined;
  const partners = causes.filter((key) => needOf(row, key) === "required");
  const isMutual = rows.every(
    (each) =>
      wanted.every((key) => needOf(each, key) === "forbidden") ||
      [...partners, ...wanted].every((key) => needOf(each, key) === "required"),
  );
  if (
    partners.length > 0 &&
    isMutual &&
    rows.some(
      (each) =>
        wanted.every((key) => needOf(each, key) === "forbidden") &&
        partners.every((key) => needOf(each, key) !== "required"),
    ) &&
    mend.set.length === 0
  ) {
    const together = keys.filter((key) => partners.includes(key) || wanted.includes(key));
    return `${allOf(together.map(code))} go together: add ${allOf(text)}`;
  }
  return `${needs(allOf(text))}: add ${text.length === 1 ? "it" : "them"}`;
}

/** The tags settle it: every choice drops the same props, or changes their type. */
function foreign(breach: Breach): string | undefined {
  const { choices, isTagged, notation } = breach;
  const [{ mend }] = choices;
  const isAgreed =
    unique(choices.map(({ mend }) => JSON.stringify([mend.remove, mend.retype]))).length === 1;
  if (!isTagged || !isAgreed) return undefined;
  const faults = [
    ...(mend.remove.length > 0
      ? [stated({ kind: "forbidden", props: mend.remove.map(code) })]
      : []),
    ...mend.retype.map(({ key, type }) => `${code(key)} must be ${code(type)}`),
  ];
  if (choices.length > 1) return `${allOf(faults)}: pass ${oneOf(breach)}`;
  const props = wantedText(mend, notation);
  return allOf(props.length > 0 ? [stated({ kind: "required", props }), ...faults] : faults);
}

/** The rule and its mend, without a capital or a full stop. Missing if this is no rule between props. */
export function clauseFor(breach: Breach): string | undefined {
  const { choices } = breach;
  if (unique(choices.map(({ clashes }) => JSON.stringify(clashes))).length > 1)
    return rivals(breach);
  const [{ clashes, mend }] = choices;
  if (mend.set.some(({ key }) => clashes.includes(key))) return undefined;
  return mend.remove.length + mend.retype.length > 0 ? foreign(breach) : missing(breach);
}
