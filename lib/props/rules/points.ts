// Which combinations of a group's props to try.
import { combinations, compareRanks, countCombinations, groupBy } from "../../support/lists";
import { propsIn, satisfies, type Clause } from "../model";
import {
  ABSENT,
  anchorsOf,
  distinct,
  isAdmitted,
  isDiscriminant,
  sizeOf,
  toPassed,
  withState,
  type Case,
  type Key,
  type Point,
} from "../probe";

/** Up to this many combinations, all are tried and shown. */
const MAX_COMPLETE = 12;
const MAX_TRIED = 400;

export interface Tried {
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
  // A member that lacks the discriminant may be chosen despite its value, by rules too odd to predict.
  const undiscriminated = cases.flatMap(({ member, admits }) => {
    const lacks = ({ slots, states }: Key): boolean =>
      !slots[member] && states.some(({ literals }) => literals.length > 0);
    const ways = keys.map(({ slots }, key) => (slots[member] ? admits : domains)[key] ?? []);
    return keys.some(lacks) ? combinations(ways, MAX_TRIED) : [];
  });
  const nothing = keys.map((_, key) => domains[key]?.[0] ?? ABSENT);
  return distinct([
    ...anchors,
    ...eachValueOnce.map(({ point }) => point),
    nothing,
    ...invalid,
    ...pairs,
    ...undiscriminated,
  ]).slice(0, MAX_TRIED);
}

const MAX_SHOWN = 16;

function inReadingOrder(outcomes: Tried[], keys: Key[], leadsWithValid = false): Tried[] {
  const rank = ({ point, inline }: Tried): number[] => [
    ...point.filter(
      (_, at) =>
        keys[at] &&
        (isDiscriminant(keys[at]) || (at === 0 && keys.some(({ states }) => states.length > 2))),
    ),
    Number(leadsWithValid && !inline),
    sizeOf(point),
    ...point.map((state) => (state === ABSENT ? Number.MAX_SAFE_INTEGER : state)),
  ];
  return outcomes.toSorted((a, b) => compareRanks(rank(a), rank(b)));
}

/** Everything, or else each member's least call and the plainest ways to break each clause. */
export function outcomesToShow(
  outcomes: Tried[],
  keys: Key[],
  cases: Case[],
  clauses: Clause[],
): Tried[] {
  if (isComplete(keys, cases)) return inReadingOrder(outcomes, keys);
  const anchors = new Set(cases.flatMap((each) => anchorsOf(each, keys).slice(0, 1)).map(String));
  const broken = new Map(
    outcomes.map((each) => [
      each,
      clauses.filter((clause) => !satisfies(clause, toPassed(each.point, keys))),
    ]),
  );
  const cost = (each: Tried): number =>
    (broken.get(each)?.length ?? 0) * 100 - Number(each.variable) * 50 + sizeOf(each.point);
  const breaking = clauses.flatMap((clause) => {
    const all = outcomes
      .filter((each) => broken.get(each)?.includes(clause))
      .sort((a, b) => cost(a) - cost(b));
    if (clause.kind !== "exactly-one") return all.slice(0, 1);
    const passesNone = ({ point }: Tried): boolean =>
      !clause.choices.flat().some((name) => toPassed(point, keys).has(name));
    return groupBy(all, passesNone).map(([first]) => first);
  });
  const valid = outcomes.filter(({ point }) => anchors.has(String(point)));
  // An optional prop that is refused in one row should be seen to compile in another.
  const seen = (key: number, state: number): boolean =>
    valid.some(({ point }) => point[key] === state);
  for (const { point } of breaking) {
    point.forEach((state, key) => {
      const example =
        state !== ABSENT &&
        !seen(key, state) &&
        outcomes.find((each) => each.inline && each.point[key] === state);
      if (example) valid.push(example);
    });
  }
  const bad = [...new Set(breaking)].slice(0, Math.max(MAX_SHOWN / 2, MAX_SHOWN - valid.length));
  return inReadingOrder([...valid.slice(0, MAX_SHOWN - bad.length), ...bad], keys, true);
}
