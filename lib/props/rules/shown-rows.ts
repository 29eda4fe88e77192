import { anchorsOf, isTag, sizeOf, toPassed, type Case } from "../probe/cases";
import { compareRanks, groupBy } from "../../support/lists";
import type { Key } from "../probe/groups";
import { satisfies } from "./meaning";
import type { Clause } from "../model/rules";
import { isComplete, type Outcome } from "./points";
import { ABSENT } from "../probe/states";

const MAX_SHOWN = 16;

function inReadingOrder(outcomes: Outcome[], keys: Key[], leadsWithValid = false): Outcome[] {
  const rank = ({ point, inline }: Outcome): number[] => [
    ...point.filter(
      (_, at) =>
        keys[at] && (isTag(keys[at]) || (at === 0 && keys.some(({ states }) => states.length > 2))),
    ),
    Number(leadsWithValid && !inline),
    sizeOf(point),
    ...point.map((state) => (state === ABSENT ? Number.MAX_SAFE_INTEGER : state)),
  ];
  return outcomes.toSorted((a, b) => compareRanks(rank(a), rank(b)));
}

/** Everything, or else each member's least call and the plainest ways to break each clause. */
export function outcomesToShow(
  outcomes: Outcome[],
  keys: Key[],
  cases: Case[],
  clauses: Clause[],
): Outcome[] {
  if (isComplete(keys, cases)) return inReadingOrder(outcomes, keys);
  const anchors = new Set(cases.flatMap((each) => anchorsOf(each, keys).slice(0, 1)).map(String));
  const broken = new Map(
    outcomes.map((each) => [
      each,
      clauses.filter((clause) => !satisfies(clause, toPassed(each.point, keys))),
    ]),
  );
  const cost = (each: Outcome): number =>
    (broken.get(each)?.length ?? 0) * 100 - Number(each.variable) * 50 + sizeOf(each.point);
  const breaking = clauses.flatMap((clause) => {
    const all = outcomes
      .filter((each) => broken.get(each)?.includes(clause))
      .sort((a, b) => cost(a) - cost(b));
    if (clause.kind !== "exactly-one") return all.slice(0, 1);
    const passesNone = ({ point }: Outcome): boolean =>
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
