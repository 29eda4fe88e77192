import { groupBy } from "../../support/lists";
import type { Passed } from "../model";
import { isImpossible } from "../read";
import type { Group, Key } from "./groups";
import { ABSENT } from "./states";

/** One combination of a group's props: the position of each key's state. */
export type Point = number[];

/** What one member admits: for each key, the positions of some states. */
export interface Case {
  member: number;
  admits: number[][];
}

/** Absence comes first, and then the member's own type, ahead of others that happen to fit it. */
function admittedBy(member: number, { states, slots }: Key): number[] {
  const rank = (at: number): number =>
    at === ABSENT ? 0 : states[at]?.sample?.of === slots[member]?.type ? 1 : 2;
  return states
    .flatMap(({ admits }, at) => (admits[member] ? [at] : []))
    .sort((a, b) => rank(a) - rank(b));
}

/** As the author meant them: a member admits no prop that it does not mention. */
export function casesOf({ keys, members }: Group): Case[] {
  return members
    .map((_, member) => ({
      member,
      admits: keys.map((key) => admittedBy(member, key)),
    }))
    .filter(({ member, admits }) => {
      return (
        admits.every(({ length }) => length > 0) &&
        !keys.some(({ slots }) => isImpossible(slots[member]))
      );
    });
}

/** The keys whose state the case does not admit. */
export function misfits(point: Point, { admits }: Case): number[] {
  return point.flatMap((state, key) => (admits[key]?.includes(state) ? [] : [key]));
}

export const isAdmitted = (point: Point, cases: Case[]): boolean =>
  cases.some(({ admits }) => point.every((state, key) => admits[key]?.includes(state)));

/** The least that a call needs to fit the case. */
export const leastOf = ({ admits }: Case): Point => admits.map(([first = ABSENT]) => first);

export const withState = (point: Point, key: number, state: number): Point =>
  point.with(key, state);

export const sizeOf = (point: Point): number => point.filter((state) => state !== ABSENT).length;

export const distinct = (points: Point[]): Point[] =>
  groupBy(points, String).map(([point]) => point);

/** Its literal value selects members. */
export function isDiscriminant({ states }: Key): boolean {
  return states.length > 2 && states.slice(1).every(({ literals }) => literals.length > 0);
}

/** The least call for each value of a tag: the compiler treats a missing tag apart from a written one. */
export function anchorsOf(each: Case, keys: Key[]): Point[] {
  const least = leastOf(each);
  const variants = keys.flatMap((key, at) =>
    isDiscriminant(key) ? (each.admits[at] ?? []).map((state) => withState(least, at, state)) : [],
  );
  return distinct([least, ...variants]);
}

export function toPassed(point: Point, keys: Key[]): Passed {
  return new Map(
    keys.flatMap(({ name, states }, at) => {
      const sample = states[point[at] ?? ABSENT]?.sample;
      return sample ? [[name, sample.label]] : [];
    }),
  );
}
