// From clauses to the members of a union that allows just the calls that keep them. The builder does
// this for a form. Real props also have `false` and `null`, which may or may not count as passed.
import ts from "typescript";
import { combinations, compareRanks, countCombinations, unique } from "../../support/lists";
import { propsIn, satisfies, type Clause } from "../model";
import { inWrittenOrder } from "../probe";
import { definedPartsOf, literalOf, slotOf, type Reading, type Slot } from "../read";
import { Unfixable } from "./rewrite";

/** Values of a prop that the rules treat alike. With no parts and no literals, the prop is left out. */
export interface State {
  /** Source text. Missing where some of the values are not literals. */
  literals?: string[];
  parts: ts.Type[];
  /** No condition names these values, and they all count as passed. */
  isRest?: boolean;
}

export interface RuledProp {
  name: string;
  /** What the members that take it say of it. */
  slots: Slot[];
  /** Its literals, as they are ordered in the source. */
  order: string[];
  states: State[];
  /** A condition names values of it other than `true`, `false` and `null`. */
  isDiscriminant: boolean;
}

export interface Rules {
  clauses: Clause[];
  props: RuledProp[];
  /** Every combination: a state for each prop. */
  calls: State[][];
  isAllowed(call: State[]): boolean;
}

/** For each prop, the states that one member of the union accepts. */
export type UnionMember = State[][];

export const LEFT_OUT: State = { parts: [], literals: [] };
const OFF = ["false", "null"];
const MAX_CALLS = 2048;

const offValueOf = ({ literals }: State): string | undefined =>
  OFF.find((off) => literals?.join() === off);

const isOn = (state: State): boolean => state !== LEFT_OUT && !offValueOf(state);

const namedValues = (name: string, clauses: Clause[]): string[] =>
  clauses.flatMap(({ when = [] }) =>
    when.flatMap((each) => (each.prop === name ? each.values : [])),
  );

function readProp(name: string, clauses: Clause[], reading: Reading): RuledProp {
  const { members, file, checker } = reading;
  const all = members.map(({ type }) => slotOf(type, name, file, checker));
  const slots = all.filter((slot): slot is Slot => !!slot && slot.need !== "forbidden");
  const parts = inWrittenOrder(
    unique(slots.flatMap(({ type }) => definedPartsOf(type))),
    slots.flatMap(({ declaration }) => declaration ?? []),
    reading,
  );
  const textOf = (part: ts.Type): string => literalOf(part, checker) ?? "";
  const order = parts.map(textOf);
  // Nobody writes `false` or `null` in place of leaving out a `ReactNode`.
  const isNode =
    order.includes("true") &&
    [checker.getStringType(), checker.getNumberType()].every((type) => parts.includes(type)) &&
    parts.some(({ flags }) => flags & ts.TypeFlags.Object);
  const named = namedValues(name, clauses);
  const apart = unique([...named, ...(isNode ? [] : OFF.filter((off) => order.includes(off)))]);
  const rest = parts.filter((part) => !apart.includes(textOf(part)));
  const states: State[] = [
    ...(all.every((slot) => slot?.need === "required") ? [] : [LEFT_OUT]),
    ...apart.map((literal) => ({
      literals: [literal],
      parts: parts.filter((part) => textOf(part) === literal),
    })),
  ];
  const literals = rest.every(textOf) ? rest.map(textOf) : undefined;
  if (rest.length > 0) states.push({ parts: rest, literals, isRest: true });
  const isDiscriminant = named.some((each) => ![...OFF, "true"].includes(each));
  return { name, slots, order: unique([...order, ...named]), states, isDiscriminant };
}

/** What is known of the props besides the clauses. */
export interface Usage {
  /** For these flags, `false` does not satisfy a clause that requires them. */
  mustBeOn: string[];
  /** Defaults that the clauses do not account for: a literal's source text, or else "". */
  defaults: ReadonlyMap<string, string>;
}

/**
 * `false`, `null` and a default count as passed or as left out, whichever keeps a clause, so that no
 * sensible call is lost. The exceptions are a condition that names values, and `mustBeOn`.
 */
function keeps(
  clause: Clause,
  props: RuledProp[],
  call: State[],
  { mustBeOn, defaults }: Usage,
): boolean {
  const readings = props.map(({ name, order }, at): [string, string][][] => {
    const state = call[at] ?? LEFT_OUT;
    const value = state === LEFT_OUT ? defaults.get(name) : (state.literals?.[0] ?? "");
    if (value === undefined || !propsIn(clause).includes(name)) return [[]];
    const passed: [string, string][] = [[name, value]];
    if (isOn(state) || namedValues(name, [clause]).length > 0) return [passed];
    const isNeeded = "needs" in clause && clause.needs.includes(name) && order.every(Boolean);
    return isNeeded && mustBeOn.includes(name) && value === "false" ? [[]] : [[], passed];
  });
  return combinations(readings).some((entries) => satisfies(clause, new Map(entries.flat())));
}

export function readRules(clauses: Clause[], usage: Usage, reading: Reading): Rules {
  const isUnknown = ([name, value]: [string, string]): boolean =>
    value === "" && namedValues(name, clauses).length > 0;
  if ([...usage.defaults].some(isUnknown)) throw new Unfixable();
  const props = unique(clauses.flatMap(propsIn)).map((name) => readProp(name, clauses, reading));
  const place = ({ isDiscriminant, slots }: RuledProp): number[] => [
    Number(!isDiscriminant),
    slots[0]?.declaration?.pos ?? 0,
  ];
  props.sort((a, b) => compareRanks(place(a), place(b)));
  const states = props.map((prop) => prop.states);
  if (countCombinations(states) > MAX_CALLS) throw new Unfixable({ kind: "too-many" });
  const keyOf = (call: State[]): string =>
    call.map((state, at) => states[at]?.indexOf(state)).join();
  const calls = combinations(states);
  const allowed = new Set(
    calls.filter((call) => clauses.every((each) => keeps(each, props, call, usage))).map(keyOf),
  );
  return { clauses, props, calls, isAllowed: (call) => allowed.has(keyOf(call)) };
}

export const countPassed = (call: State[]): number => call.filter(isOn).length;

/**
 * "separate": each value of a discriminant is in one case, as people write it.
 * "overlap": it is in every member that allows it.
 * "catch-all": as "separate", and one more member takes every value with the fewest other props.
 */
export const SHAPES = ["separate", "overlap", "catch-all"] as const;

/** Each member is as wide as it can be, so that a value that is only known at run time fits one whole. */
export function unionFor(
  { props, calls, isAllowed }: Rules,
  shape: (typeof SHAPES)[number],
): UnionMember[] {
  const allowed = calls.filter(isAllowed);
  const isUsable = ({ states }: RuledProp, at: number): boolean =>
    states.filter(isOn).every((state) => allowed.some((call) => call[at] === state));
  if (!props.every(isUsable)) throw new Unfixable({ kind: "contradiction" });

  const areAlike = (at: number, a: State, b: State): boolean =>
    calls.every((call) => call[at] !== a || isAllowed(call) === isAllowed(call.with(at, b)));
  function widen(seed: State[]): UnionMember {
    let member = seed.map((state) => [state]);
    // Discriminants come first, and are widened last.
    for (const [at, { states, isDiscriminant }] of [...props.entries()].reverse()) {
      const isClosed = states.every(({ literals }) => literals);
      const fits = (state: State): boolean =>
        combinations(member.with(at, [state])).every(isAllowed) &&
        (!(shape !== "overlap" && isDiscriminant && isClosed) ||
          areAlike(at, seed[at] ?? state, state));
      member = member.with(at, states.filter(fits));
    }
    return member;
  }
  const takes = (member: UnionMember, call: State[]): boolean =>
    call.every((state, at) => member[at]?.includes(state));

  let members: UnionMember[] = [];
  for (const call of allowed.toSorted((a, b) => countPassed(b) - countPassed(a))) {
    if (!members.some((member) => takes(member, call))) members.push(widen(call));
  }
  for (const member of members.toReversed()) {
    const others = members.filter((each) => each !== member);
    if (allowed.every((call) => others.some((each) => takes(each, call)))) members = others;
  }
  const rank = (member: UnionMember): number[] =>
    props.map(({ isDiscriminant, order }, at) => {
      const states = member[at] ?? [];
      if (!isDiscriminant) return Number(states.includes(LEFT_OUT)) + Number(!states.some(isOn));
      const places = states.flatMap(({ literals = [] }) =>
        literals.map((each) => order.indexOf(each)),
      );
      return Math.min(order.length, ...places);
    });
  members.sort((a, b) => compareRanks(rank(a), rank(b)));

  // A literal with no part of its own is one of `string`'s or `number`'s, and cannot be taken out of them.
  const open = props.find(({ states }, at) =>
    members.some(
      ({ [at]: own = [] }) =>
        own.some(({ literals }) => !literals) &&
        states.some(
          (state) => state !== LEFT_OUT && state.parts.length === 0 && !own.includes(state),
        ),
    ),
  );
  if (open) throw new Unfixable({ kind: "open-type", prop: open.name });

  const [least = []] = allowed.toSorted((a, b) => countPassed(a) - countPassed(b));
  const catchAll = props.map(({ states, isDiscriminant }, at) =>
    isDiscriminant ? states : least.slice(at, at + 1),
  );
  const isUseful = shape === "catch-all" && props.some(({ isDiscriminant }) => isDiscriminant);
  return isUseful && combinations(catchAll).every(isAllowed) ? [...members, catchAll] : members;
}
