// Clauses about what one prop's value decides.
import { compareRanks, groupBy, unique } from "../../../support/lists";
import type { Clause, Condition, Constraint } from "../../model";
import { ABSENT, labelOf, type Case, type Key, type SampleContext } from "../../probe";

export interface Space {
  keys: Key[];
  cases: Case[];
  context: SampleContext;
}

/** States of a key that the same cases admit. */
export interface Branch {
  states: number[];
  cases: Case[];
}

const admitted = (cases: Case[], key: number): number[] =>
  unique(cases.flatMap(({ admits }) => admits[key] ?? [])).sort((a, b) => a - b);

export function branchesOf(cases: Case[], key: number): Branch[] {
  const casesWith = (state: number): Case[] =>
    cases.filter(({ admits }) => admits[key]?.includes(state));
  return groupBy(admitted(cases, key), (state) =>
    casesWith(state)
      .map((each) => cases.indexOf(each))
      .join(),
  )
    .map((states) => ({ states, cases: casesWith(states[0]) }))
    .sort((a, b) => cases.indexOf(a.cases[0] as Case) - cases.indexOf(b.cases[0] as Case));
}

export function conditionOn({ name, states }: Key, chosen: number[]): Condition {
  const passed = states.filter((_, at) => at !== ABSENT && chosen.includes(at));
  const values = passed.flatMap(({ literals }) => literals);
  if (passed.length === states.length - 1 && values.length !== 1)
    return { prop: name, values: [], isPassed: true };
  const types = passed.flatMap(({ literals, sample }) =>
    sample && literals.length === 0 ? [sample.label] : [],
  );
  return {
    prop: name,
    values,
    ...(types.length > 0 && { types }),
    ...(chosen.includes(ABSENT) && { orAbsent: true }),
  };
}

function typeOf(key: Key, at: number, cases: Case[], context: SampleContext): Constraint {
  const states = admitted(cases, at)
    .flatMap((state) => key.states[state] ?? [])
    .filter(({ sample }) => sample);
  const declared = cases.flatMap(({ member }) => {
    const slot = key.slots[member];
    return slot && slot.need !== "forbidden" ? [labelOf(slot.type, context)] : [];
  });
  const isLiterals = states.every(({ literals }) => literals.length > 0);
  const labels = isLiterals
    ? states.flatMap(({ literals }) => literals)
    : unique(declared.flatMap((label) => (/[(<{]/.test(label) ? label : label.split(" | "))));
  const wrap = (label: string): string =>
    labels.length > 1 && label.includes("=>") ? `(${label})` : label;
  const fits = states.flatMap(({ literals, sample }) =>
    literals.length > 0 ? literals : (sample?.label ?? []),
  );
  return {
    kind: "typed",
    prop: key.name,
    type: labels.map(wrap).join(" | ").replace("true | false", "boolean"),
    fits,
  };
}

/**
 * What each branch of the tag says about each other key, taken one at a time. "Only with" speaks of
 * every call, so it is not said where the tag is itself under a condition.
 */
export function discriminantClauses(
  tag: number,
  others: number[],
  { keys, cases, context }: Space,
  isOutermost: boolean,
): Clause[] {
  const tagKey = keys[tag];
  if (!tagKey) return [];
  const branches = branchesOf(cases, tag);
  const when = (some: Branch[]): Condition[] => [
    conditionOn(
      tagKey,
      some.flatMap(({ states }) => states),
    ),
  ];
  const weight = (some: Branch[]): number =>
    some
      .flatMap(({ states }) => states)
      .reduce((sum, at) => sum + Math.max(1, tagKey.states[at]?.literals.length ?? 1), 0);

  const clauses = others.flatMap((at): Clause[] => {
    const key = keys[at];
    if (!key) return [];
    const valuesIn = (some: Case[]): number[] =>
      admitted(some, at).filter((state) => state !== ABSENT);
    const requiring = branches.filter((branch) => !admitted(branch.cases, at).includes(ABSENT));
    const taking = branches.filter((branch) => valuesIn(branch.cases).length > 0);
    const refusing = branches.filter((branch) => !taking.includes(branch));
    const found: Clause[] = [];
    if (requiring.length > 0 && requiring.length < branches.length) {
      found.push({ kind: "required", props: key.names, when: when(requiring) });
    }
    const narrow = taking.filter(
      (branch) => valuesIn(branch.cases).length < valuesIn(cases).length,
    );
    const typed = narrow.map((branch) => ({
      branch,
      constraint: typeOf(key, at, branch.cases, context),
    }));
    for (const alike of groupBy(typed, ({ constraint }) => JSON.stringify(constraint))) {
      found.push({ ...alike[0].constraint, when: when(alike.map(({ branch }) => branch)) });
    }
    if (refusing.length > 0 && taking.length > 0) {
      // Name the shorter list of values, and a value rather than the lack of one.
      const isDefault = (some: Branch[]): boolean =>
        some.some(({ states }) => states.includes(ABSENT));
      const isShorter = weight(taking) < weight(refusing) + Number(!isDefault(taking));
      const isOnly = isOutermost && (isDefault(refusing) || isShorter);
      found.push({
        kind: isOnly ? "only" : "forbidden",
        props: key.names,
        when: when(isOnly ? taking : refusing),
      });
    }
    return found;
  });
  const sameSense = (clause: Clause): unknown =>
    "props" in clause ? JSON.stringify([clause.kind, clause.when]) : clause;
  return groupBy(clauses, sameSense).map((alike) =>
    "props" in alike[0]
      ? { ...alike[0], props: alike.flatMap((each) => ("props" in each ? each.props : [])) }
      : alike[0],
  );
}

/** The most telling first, and the higher the better. */
function meritsOf(at: number, { keys, cases }: Space): number[] {
  const { names = [], states = [], slots = [] } = keys[at] ?? {};
  const values = states.slice(1);
  const literals = values.filter((state) => state.literals.length > 0);
  const branches = branchesOf(cases, at);
  const total = branches.reduce((sum, branch) => sum + branch.cases.length, 0);
  const isLiteral = literals.length === values.length;
  const isDisjoint = total === cases.length;
  return [
    names.length === 1,
    isLiteral && slots.every((slot) => slot && slot.need !== "forbidden"),
    isDisjoint && literals.length > 0,
    isDisjoint && values.length === 1,
    -total / branches.length,
    isLiteral,
    !values.some(({ sample }) => sample?.label.includes("=>")),
  ].map(Number);
}

/** The key that a reader would say decides the others. Among equals, the first. */
export function chooseDiscriminant(space: Space, tied: number[]): number {
  return tied.reduce((best, at) =>
    compareRanks(meritsOf(at, space), meritsOf(best, space)) > 0 ? at : best,
  );
}
