import { groupBy, subsetsOf } from "../../../support/lists";
import { satisfies, tiedKeys, type Clause } from "../../model";
import { ABSENT, type Case } from "../../probe";
import {
  branchesOf,
  chooseDiscriminant,
  conditionOn,
  discriminantClauses,
  type Space,
} from "./discriminants";
import { presenceConstraints, type Unit } from "./presence";

/** A sentence with more conditions than this is not worth reading. */
const MAX_CONDITIONS = 3;
const MAX_COMPARED = 8;

function isPresenceOnly(cases: Case[], key: number): boolean {
  const branches = branchesOf(cases, key);
  return (
    branches.length === 2 &&
    branches.some(({ states }) => states.length === 1 && states[0] === ABSENT)
  );
}

function toUnit({ keys, cases }: Space, key: number): Unit {
  const bits = (test: (states: number[]) => boolean): bigint =>
    cases.reduce(
      (all, { admits }, at) => (test(admits[key] ?? []) ? all | (1n << BigInt(at)) : all),
      0n,
    );
  const names = keys[key]?.names ?? [];
  return {
    names,
    isLoose: names.length > 1,
    can: bits((states) => states.some((state) => state !== ABSENT)),
    must: bits((states) => !states.includes(ABSENT)),
  };
}

/** Whether the clauses refuse every combination of these props that the cases do. */
function saysAll(clauses: Clause[], tied: number[], { keys, cases }: Space): boolean {
  if (tied.length > MAX_COMPARED) return true;
  return subsetsOf(tied).every((some) => {
    const fits = ({ admits }: Case): boolean =>
      tied.every((key) => admits[key]?.some((state) => (state !== ABSENT) === some.includes(key)));
    const passed = new Map(some.map((key) => [keys[key]?.name ?? "", ""]));
    return cases.some(fits) || !clauses.every((clause) => satisfies(clause, passed));
  });
}

/** A prop's type is also told with and without one more prop, so the union of the two adds nothing. */
function isSpeltOut(clause: Clause, nested: Clause[]): boolean {
  if (clause.kind !== "typed") return false;
  const further = nested.flatMap((each) => {
    const [outer, inner, ...more] = each.when ?? [];
    const isSame = each.kind === "typed" && each.prop === clause.prop && more.length === 0;
    const isUnder = JSON.stringify([outer]) === JSON.stringify(clause.when);
    return inner && isSame && isUnder && inner.values.length === 0 && !inner.types ? [inner] : [];
  });
  return further.some((a) => a.isPassed && further.some((b) => !b.isPassed && b.prop === a.prop));
}

function clausesAmong(tied: number[], space: Space, depth: number): Clause[] {
  const { keys, cases } = space;
  if (tied.every((key) => isPresenceOnly(cases, key))) {
    const plain = presenceConstraints(
      tied.map((key) => toUnit(space, key)),
      cases.length,
    );
    if (depth === MAX_CONDITIONS || saysAll(plain, tied, space)) return plain;
  }
  if (depth === MAX_CONDITIONS) return [];
  const tag = chooseDiscriminant(space, tied);
  const others = tied.filter((key) => key !== tag);
  const branches = branchesOf(cases, tag);
  const inner = branches.flatMap(({ states, cases: own }) =>
    proposeClauses({ ...space, cases: own }, others, depth + 1).map((clause) => ({
      clause,
      states,
    })),
  );
  const nested = groupBy(inner, ({ clause }) => JSON.stringify(clause)).flatMap(
    (alike): Clause[] => {
      const [{ clause }] = alike;
      const tagKey = keys[tag];
      if (alike.length === branches.length || !tagKey) return [clause];
      const outer = conditionOn(
        tagKey,
        alike.flatMap(({ states }) => states),
      );
      return [{ ...clause, when: [outer, ...(clause.when ?? [])] }];
    },
  );
  const outer = discriminantClauses(tag, others, space, depth === 0);
  return [...outer.filter((clause) => !isSpeltOut(clause, nested)), ...nested];
}

/** Says in clauses what the cases admit. Nothing here is confirmed. */
export function proposeClauses(
  space: Space,
  among = space.keys.map((_, at) => at),
  depth = 0,
): Clause[] {
  const { cases } = space;
  return tiedKeys(among, (key) => cases.map(({ admits }) => String(admits[key]?.toSorted())))
    .filter(({ keys }) => keys.length > 1)
    .flatMap(({ keys, rows }) =>
      clausesAmong(keys, { ...space, cases: rows.flatMap((row) => cases[row] ?? []) }, depth),
    );
}
