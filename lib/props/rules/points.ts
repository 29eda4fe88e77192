// Which combinations of a group's props to try.
import {
  anchorsOf,
  distinct,
  isAdmitted,
  toPassed,
  withState,
  type Case,
  type Point,
} from "../probe/cases";
import { combinations, countCombinations, groupBy } from "../../support/lists";
import type { Key } from "../probe/groups";
import { propsIn, satisfies } from "./meaning";
import type { Clause } from "../model/rules";
import { ABSENT } from "../probe/states";

/** Up to this many combinations, all are tried and shown. */
const MAX_COMPLETE = 12;
const MAX_TRIED = 400;

export interface Outcome {
  point: Point;
  inline: boolean;
  variable: boolean;
}

/** A prop that every member requires is never left out. */
function domainsOf(keys: Key[], cases: Case[]): number[][] {
  return keys.map(({ states }, key) =>
    states
      .map((_, at) => at)
      .filter(
        (state) => state !== ABSENT || cases.some(({ admits }) => admits[key]?.includes(state)),
      ),
  );
}

export const isComplete = (keys: Key[], cases: Case[]): boolean =>
  countCombinations(domainsOf(keys, cases)) <= MAX_COMPLETE;

/** Each member's least call, each single change to it, and each pair of props said to clash. */
export function pointsToTry(keys: Key[], cases: Case[], clauses: Clause[]): Point[] {
  const domains = domainsOf(keys, cases);
  if (isComplete(keys, cases)) return combinations(domains);
  const changesTo = (point: Point): { point: Point; key: number; state: number }[] =>
    domains.flatMap((states, key) =>
      states
        .filter((state) => state !== point[key])
        .map((state) => ({ point: withState(point, key, state), key, state })),
    );
  const anchors = cases.flatMap((each) => anchorsOf(each, keys));
  const changes = anchors.flatMap(changesTo);
  const valid = changes.filter(({ point }) => isAdmitted(point, cases));
  const eachValueOnce = groupBy(valid, ({ key, state }) => `${key} ${state}`).map(
    ([first]) => first,
  );
  const invalid = changes.filter((change) => !valid.includes(change)).map(({ point }) => point);

  const paired = clauses.filter(({ kind }) =>
    ["exactly-one", "at-most-one", "excludes"].includes(kind),
  );
  const pairs = paired.flatMap((clause) => {
    const isNamed = ({ key, state }: { key: number; state: number }): boolean =>
      state !== ABSENT && propsIn(clause).includes(keys[key]?.name ?? "");
    const firsts = [...anchors, ...valid.filter(isNamed).map(({ point }) => point)];
    // A choice of several props breaks the clause only once it is whole, so members are also joined.
    const joined = anchors.flatMap((a) =>
      anchors.map((b) => a.map((state, key) => state || (b[key] ?? ABSENT))),
    );
    return [
      ...firsts.flatMap((first) =>
        changesTo(first)
          .filter(isNamed)
          .map(({ point }) => point),
      ),
      ...joined,
    ].filter((point) => !satisfies(clause, toPassed(point, keys)));
  });
  const nothing = keys.map((_, key) => domains[key]?.[0] ?? ABSENT);
  return distinct([
    ...anchors,
    ...eachValueOnce.map(({ point }) => point),
    nothing,
    ...invalid,
    ...pairs,
  ]).slice(0, MAX_TRIED);
}
