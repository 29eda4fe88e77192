// From what a body does with each prop to clauses of the rule model: one clause for one rule.
import { groupBy, unique } from "../../support/lists";
import type { Clause, Condition, IgnoredWhen } from "../model";
import { isOff, type BodyRule, type Gate, type PropState } from "../read";

export interface BodyClause {
  clause: Clause;
  /** The first is the one that the message and the example call show. */
  rules: [BodyRule, ...BodyRule[]];
  /** The props that the message is about, and when. */
  subjects: string[];
  when: IgnoredWhen;
}

/** `""` and `0` count as neither passed nor left out. */
const counted = (states: PropState[]): PropState[] => states.filter(({ kind }) => kind !== "empty");

const breaksExactly = ({ all, breaking }: Gate, test: (state: PropState) => boolean): boolean =>
  counted(all).every((state) => breaking.includes(state) === test(state));

/** `null` may go either way, as it does in `=== undefined` and `== null`. */
function breaksWhenOff(gate: Gate, isBroken: boolean): boolean {
  const all = gate.all.filter(({ literal }) => literal !== "null");
  const hasAbsent = all.some(({ kind }) => kind === "absent");
  return hasAbsent && breaksExactly({ ...gate, all }, (state) => isOff(state) === isBroken);
}

const isNeeded = (gate: Gate): boolean => breaksWhenOff(gate, true);
const breaksIfAbsent = ({ breaking }: Gate): boolean =>
  breaking.some(({ kind }) => kind === "absent");
const isConflicting = (gate: Gate): boolean => breaksWhenOff(gate, false);

/** `undefined` if the states cannot be listed, such as every string but one. */
function conditionOn({ prop }: Gate, states: PropState[]): Condition | undefined {
  if (states.length === 0 || states.some(({ kind }) => kind === "set" || kind === "empty"))
    return undefined;
  const values = states.flatMap(({ literal }) => literal ?? []);
  const orAbsent = states.some(({ kind }) => kind === "absent");
  return { prop: prop.name, values, ...(orAbsent && { orAbsent }) };
}

function breakingCondition(gate: Gate): Condition | undefined {
  const { name: prop, isFlag } = gate.prop;
  if (isNeeded(gate)) return { prop, values: [], orAbsent: true };
  if (isConflicting(gate))
    return isFlag ? { prop, values: ["true"] } : { prop, values: [], isPassed: true };
  return conditionOn(gate, counted(gate.breaking));
}

/** For a discriminant, "only with this value" is often shorter than "not with those". */
function keepingCondition(gate: Gate): Condition | undefined {
  const keeping = gate.all.filter((state) => !gate.breaking.includes(state));
  const isShorter =
    gate.breaking.some(({ kind }) => kind !== "literal") || keeping.length < gate.breaking.length;
  const isByValue = !gate.prop.isFlag && !isNeeded(gate) && !isConflicting(gate);
  const hasValue = keeping.some(({ literal }) => literal !== undefined);
  return isByValue && isShorter && hasValue ? conditionOn(gate, keeping) : undefined;
}

function clauseOf(rules: [BodyRule, ...BodyRule[]]): BodyClause | undefined {
  const [{ gates, isMissing }] = rules;
  const props = unique(rules.map(({ prop }) => prop.name));
  const others = gates.map(({ prop }) => prop.name);
  const [gate, second] = gates;
  const keeping = gate && !second && !isMissing ? keepingCondition(gate) : undefined;
  if (keeping) {
    const clause: Clause = { kind: "only", props, when: [keeping] };
    return { clause, rules, subjects: props, when: { unless: keeping } };
  }
  const when = gates.flatMap((each) => breakingCondition(each) ?? []);
  if (when.length < gates.length) return undefined;
  const said = (clause: Clause): BodyClause => ({
    clause,
    rules,
    subjects: props,
    when: { all: when },
  });
  if (isMissing) {
    if (gates.every(isNeeded))
      return said({ kind: "at-least-one", choices: [...props, ...others].map((name) => [name]) });
    return said({ kind: "required", props, when });
  }
  if (gates.every(isNeeded))
    return said({ kind: second ? "requires-one" : "requires", props, needs: others });
  return said(
    gates.every(isConflicting)
      ? { kind: "excludes", props, others }
      : { kind: "forbidden", props, when },
  );
}

const gateText = ({ prop, breaking }: Gate): unknown[] => [
  prop.name,
  breaking.map(({ kind, literal }) => literal ?? kind),
];

/** Whether the rule is that `prop` needs, or conflicts with, `other` alone. */
const relates = (
  rule: BodyRule,
  prop: string,
  other: string,
  how: (gate: Gate) => boolean,
): boolean =>
  !rule.isMissing &&
  rule.prop.name === prop &&
  rule.gates.length === 1 &&
  rule.gates.every((gate) => gate.prop.name === other && how(gate));

/** If `iconSize` needs `icon`, then all that is said of `icon` goes for `iconSize` without saying. */
function isImplied(rule: BodyRule, all: BodyRule[]): boolean {
  const needs = (a: string, b: string): boolean =>
    all.some((each) => relates(each, a, b, isNeeded));
  const own = rule.prop.name;
  const gates = JSON.stringify(rule.gates.map(gateText));
  // Of props that all need each other, one must be left to stand for the rest.
  const standsFor = (name: string, { prop }: Gate): boolean =>
    !needs(prop.name, name) || name < prop.name;
  return all.some(
    ({ prop: { name }, gates: others, isMissing }) =>
      !isMissing &&
      needs(own, name) &&
      !needs(name, own) &&
      rule.gates.every((gate) => standsFor(name, gate)) &&
      JSON.stringify(others.map(gateText)) === gates,
  );
}

/** Takes out the largest sets of props in which every two are linked. */
function takeSets(
  rules: BodyRule[],
  areLinked: (a: string, b: string) => boolean,
  how: (gate: Gate) => boolean,
): { props: string[]; rules: BodyRule[] }[] {
  const names = unique(
    rules.flatMap(({ prop, gates }) => [...gates.map((gate) => gate.prop.name), prop.name]),
  );
  const sets: string[][] = [];
  for (const first of names) {
    const set = [first];
    for (const name of names) if (set.every((each) => areLinked(each, name))) set.push(name);
    if (set.length > 1) sets.push(set);
  }
  const taken = new Set<string>();
  return sets
    .sort((a, b) => b.length - a.length)
    .flatMap((props) => {
      if (props.some((name) => taken.has(name))) return [];
      for (const name of props) taken.add(name);
      const isInside = (rule: BodyRule): boolean =>
        props.some((a) => props.some((b) => relates(rule, a, b, how)));
      return [
        { props: names.filter((name) => props.includes(name)), rules: rules.filter(isInside) },
      ];
    });
}

function ofSet(clause: Clause, rules: BodyRule[]): BodyClause[] {
  // The prop that wins over the most others gives the plainest sentence.
  const [most] = groupBy(rules, ({ effect, gates }) => `${effect} ${gates[0]?.prop.name}`).sort(
    (a, b) => b.length - a.length,
  );
  const shown = most && clauseOf(most);
  if (!shown) return [];
  return [{ ...shown, clause, rules: [most[0], ...rules.filter((rule) => rule !== most[0])] }];
}

export function bodyClauses(found: BodyRule[]): BodyClause[] {
  const keyOf = ({ prop, gates, isMissing }: BodyRule): string =>
    JSON.stringify([prop.name, isMissing, gates.map(gateText)]);
  // "`b` is missing with `a`" is found as "`a` is passed without `b`" too.
  const isMirror = (rule: BodyRule): boolean =>
    !!rule.isMissing &&
    rule.gates.some((gate) =>
      found.some((each) => relates(each, gate.prop.name, rule.prop.name, breaksIfAbsent)),
    );
  // "`id` or `as` is needed" says less than "`id` is needed unless `as` is something else".
  const isWeaker = ({ prop, gates: [gate, second], isMissing }: BodyRule): boolean =>
    !!isMissing &&
    !second &&
    !!gate &&
    isNeeded(gate) &&
    found.some(
      (each) =>
        each.isMissing &&
        each.prop === gate.prop &&
        each.gates.some((one) => one.prop === prop && breaksIfAbsent(one) && !isNeeded(one)),
    );
  const distinct = groupBy(found, keyOf)
    .map(([first]) => first)
    .filter((rule) => !isMirror(rule) && !isWeaker(rule));
  const rules = distinct.filter((rule) => rule.effect !== "ignored" || !isImplied(rule, distinct));

  const has = (a: string, b: string, how: (gate: Gate) => boolean): boolean =>
    rules.some((rule) => relates(rule, a, b, how));
  const choices = takeSets(
    rules,
    (a, b) => has(a, b, isConflicting) || has(b, a, isConflicting),
    isConflicting,
  )
    // A prop that overrides several unrelated ones is no alternative to any of them.
    .filter(
      ({ props }) =>
        props.length > 2 ||
        !rules.some(
          ({ prop }) =>
            !props.includes(prop.name) && props.some((name) => has(prop.name, name, isConflicting)),
        ),
    );
  const pairs = takeSets(rules, (a, b) => has(a, b, isNeeded) && has(b, a, isNeeded), isNeeded);
  const inSets = new Set([...choices, ...pairs].flatMap((set) => set.rules));
  const rest = groupBy(
    rules.filter((rule) => !inSets.has(rule)),
    (rule) =>
      rule.isMissing && rule.gates.every(isNeeded)
        ? rule
        : JSON.stringify([rule.effect, rule.isMissing, rule.gates.map(gateText)]),
  );
  const clauses = [
    ...choices.flatMap((set) =>
      ofSet({ kind: "at-most-one", choices: set.props.map((name) => [name]) }, set.rules),
    ),
    ...pairs.flatMap((set) => ofSet({ kind: "all-or-none", props: set.props }, set.rules)),
    ...rest.flatMap((same) => clauseOf(same) ?? []),
  ];
  // "At least one" is found once from each of its props.
  return groupBy(clauses, (each) =>
    each.clause.kind === "at-least-one" ? each.clause.choices.flat().sort().join() : each,
  ).map(([first]) => first);
}
