// Clauses about which props are passed together, whatever their values.
import { groupBy } from "../../../support/lists";
import type { Constraint } from "../../model";

/** A prop, or several that stand or fall together, with a bit for each case. */
export interface Unit {
  names: string[];
  /** Its names are alike but separate, as against passed all at once. */
  isLoose: boolean;
  can: bigint;
  must: bigint;
}

const MAX_SETS = 64;

const implies = (a: Unit, b: Unit): boolean => a !== b && (a.can & ~b.must) === 0n;
const exclude = (a: Unit, b: Unit): boolean => a !== b && (a.can & b.can) === 0n;
const namesOf = (units: Unit[]): string[] => units.flatMap(({ names }) => names);

/** The smallest sets of units of which each of these cases requires one. */
function covers(units: Unit[], cases: bigint): Unit[][] {
  let sets: Unit[][] = [[]];
  for (let bit = 1n; bit <= cases; bit <<= 1n) {
    if (!(cases & bit)) continue;
    const grown = sets.flatMap((set) =>
      set.some(({ must }) => must & bit)
        ? [set]
        : units.filter(({ must }) => must & bit).map((unit) => [...set, unit]),
    );
    const holds = (a: Unit[], b: Unit[]): boolean => b.every((unit) => a.includes(unit));
    sets = grown
      .filter(
        (set, at) =>
          !grown.some(
            (other, index) => holds(set, other) && (index < at || other.length < set.length),
          ),
      )
      .slice(0, MAX_SETS);
  }
  const follows = (set: Unit[], from: Unit[]): boolean =>
    set !== from && from.every((a) => set.some((b) => a === b || implies(a, b)));
  return sets
    .filter((set) => !sets.some((other) => follows(set, other)))
    .map((set) => units.filter((unit) => set.includes(unit)));
}

function exclusions(units: Unit[], stated: Unit[][]): Constraint[] {
  const said = [...stated];
  const isInherited = (a: Unit, b: Unit): boolean =>
    units.some((other) => implies(a, other) && exclude(other, b));
  const isUnsaid = (a: Unit, b: Unit): boolean =>
    exclude(a, b) &&
    !isInherited(a, b) &&
    !isInherited(b, a) &&
    !said.some((set) => set.includes(a) && set.includes(b));
  const found: Constraint[] = [];
  for (const unit of units) {
    const excluded = units.filter((other) => isUnsaid(unit, other));
    if (excluded.length === 0) continue;
    const twins = units.filter((other) =>
      units.every((each) => isUnsaid(other, each) === excluded.includes(each)),
    );
    const set = [unit, ...excluded];
    if (
      twins.length === 1 &&
      set.every((a) => !a.isLoose && set.every((b) => a === b || exclude(a, b)))
    ) {
      found.push({ kind: "at-most-one", choices: set.map(({ names }) => names) });
      said.push(set);
    } else {
      found.push({ kind: "excludes", props: namesOf(twins), others: namesOf(excluded) });
      said.push(...twins.flatMap((twin) => excluded.map((other) => [twin, other])));
    }
  }
  return found;
}

function requirements(units: Unit[], counted: Unit[][]): Constraint[] {
  const direct = units.map((unit) => {
    const needs = units.filter((other) => implies(unit, other));
    const eitherOf = covers(
      units.filter((other) => other !== unit && !needs.includes(other)),
      unit.can,
    ).filter(
      (set) =>
        set.length > 1 &&
        !counted.some((known) =>
          known.every((each) => set.includes(each) || exclude(unit, each)),
        ) &&
        !needs.some((need) => (need.can & ~set.reduce((all, { must }) => all | must, 0n)) === 0n),
    );
    return {
      unit,
      eitherOf,
      needs: needs.filter((need) => !needs.some((other) => implies(other, need))),
    };
  });
  const lists = direct.flatMap(({ unit, needs, eitherOf }) => [
    ...(needs.length > 0 ? [{ kind: "requires" as const, unit, needs: namesOf(needs) }] : []),
    ...eitherOf.map((set) => ({ kind: "requires-one" as const, unit, needs: namesOf(set) })),
  ]);
  return groupBy(lists, ({ kind, needs }) => [kind, ...needs].join()).map((alike) => ({
    kind: alike[0].kind,
    props: namesOf(alike.map(({ unit }) => unit)),
    needs: alike[0].needs,
  }));
}

export function presenceConstraints(props: Unit[], caseCount: number): Constraint[] {
  const units = groupBy(props, (unit) => (unit.can === unit.must ? unit.can : unit)).map(
    (together): Unit => ({ ...together[0], names: namesOf(together) }),
  );
  const counted = covers(units, (1n << BigInt(caseCount)) - 1n).filter(({ length }) => length > 1);
  const isExclusive = (set: Unit[]): boolean =>
    set.every((a) => set.every((b) => a === b || exclude(a, b)));
  const counts = [
    ...counted.map((set): Constraint => ({
      kind: isExclusive(set) ? "exactly-one" : "at-least-one",
      choices: set.map(({ names }) => names),
    })),
    ...exclusions(units, counted.filter(isExclusive)),
  ];
  const chosen = counts.flatMap((each) => ("choices" in each ? each.choices : []));
  const bundles = units
    .filter(({ names, isLoose }) => names.length > 1 && !isLoose && !chosen.includes(names))
    .map(({ names }): Constraint => ({ kind: "all-or-none", props: names }));
  return [...counts, ...bundles, ...requirements(units, counted)];
}
