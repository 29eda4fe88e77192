// Turns the calls that the rules allow into the members of a union: first by tag, then by presence.
import { groupBy, unique } from "../../support/lists";
import { propAt, type Group, type Spec } from "../form";
import { passes, type FormCall } from "./calls";
import type { Cube } from "./cover";
import { slotFor, type WrittenMember, type WrittenProp } from "./slots";
import { tagsOf, type FormState } from "./states";

/** Finds members for combinations, which are bit masks. Each list is sorted by itself. */
export type Coverer = (masks: number[]) => Cube[][];

export const typesIn = (calls: FormCall[], prop: number): string[] =>
  unique(calls.flatMap(({ types }) => types.get(prop) ?? []));

/** The distinct things that these calls do with these props, as texts to compare. */
export function choicesIn(calls: FormCall[], props: Group): string[] {
  const describe = ({ states, types }: FormCall): string =>
    JSON.stringify(props.map((prop) => [states.get(prop)?.values[0], types.get(prop)]));
  return unique(calls.map(describe)).sort();
}

/** The states of a prop, grouped where they leave the same choices for the other props. */
export function statesAlike(calls: FormCall[], prop: number, all: Group): FormState[][] {
  const others = all.filter((other) => other !== prop);
  const byState = groupBy(calls, ({ states }) => states.get(prop));
  return groupBy(byState, (own) => choicesIn(own, others).join()).map((group) =>
    group.flatMap(([first]) => first.states.get(prop) ?? []),
  );
}

const RANKS = { required: 0, optional: 1, banned: 2 };
const rank = (member: WrittenMember): string => member.map(({ need }) => RANKS[need]).join("");

function byPresence(
  spec: Spec,
  calls: FormCall[],
  props: Group,
  coverer: Coverer,
): WrittenMember[] {
  const maskOf = (call: FormCall): number =>
    props.reduce((mask, prop, bit) => (passes(call, prop) ? mask | (1 << bit) : mask), 0);
  const types = props.map((prop) => typesIn(calls, prop)[0]);
  const toMember = ({ required, optional }: Cube): WrittenMember =>
    props.map((index, bit): WrittenProp => {
      const need = required & (1 << bit) ? "required" : optional & (1 << bit) && "optional";
      return { prop: propAt(spec, index), need: need || "banned", type: types[bit] };
    });
  return coverer(unique(calls.map(maskOf)).sort((a, b) => a - b)).flatMap((cubes) =>
    cubes.map(toMember).sort((a, b) => rank(a).localeCompare(rank(b))),
  );
}

/** `deciders` are split first, with no overlap. */
export function split(
  spec: Spec,
  allowed: FormCall[],
  { deciders, props }: { deciders: Group; props: Group },
  coverer: Coverer,
): WrittenMember[] {
  const descend = (calls: FormCall[], picked: [number, FormState[]][]): WrittenMember[] => {
    const next = deciders[picked.length];
    if (next !== undefined) {
      return statesAlike(calls, next, [...deciders, ...props]).flatMap((alike) => {
        const own = calls.filter(({ states }) => alike.some((is) => is === states.get(next)));
        return descend(own, [...picked, [next, alike]]);
      });
    }
    const slots = picked.map(([prop, states]) => ({
      type: typesIn(calls, prop)[0],
      isTag: tagsOf(spec.rules).includes(prop),
      ...slotFor(spec, prop, states),
    }));
    return byPresence(spec, calls, props, coverer).map((member) => [...slots, ...member]);
  };
  return descend(allowed, []);
}
