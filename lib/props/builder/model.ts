// The shape that every pattern starts from: shared props, and one union for each set of rules.
import { groupBy, unique } from "../../support/lists";
import {
  codesOf,
  conditionsOf,
  factsOf,
  propAt,
  ruledBy,
  type FormRule,
  type Group,
  type Prop,
  type Spec,
} from "../form";
import { allowedBy, independentSets, passes, type FormCall } from "./calls";
import { cover, partition, type Cube } from "./cover";
import { selectsByTrue, slotFor, type WrittenMember, type WrittenProp } from "./slots";
import { tagsOf, type FormState } from "./states";

export interface Union {
  rules: FormRule[];
  /** The props whose values pick a member. */
  tags: Prop[];
  /** As few as were found. Those with the same tags may overlap. */
  members: WrittenMember[];
  /** The same combinations, with no overlap. */
  cases: WrittenMember[];
  /** The same again, with those where a flag is on kept apart from those where none is. */
  byFlag: WrittenMember[];
}

/** A value that a member cannot leave out, because its type is as wide as `string`. */
export interface Inseparable {
  prop: Prop;
  value: string;
}

export interface Model {
  /** Has passed every check. */
  spec: Spec;
  reactNames: string[];
  shared: WrittenProp[];
  unions: Union[];
  /** If there is one, no type can keep the rules. */
  inseparable?: Inseparable;
}

function toUnion(spec: Spec, rules: FormRule[], calls: FormCall[], varying: Group): Union {
  const tags = tagsOf(rules).filter((tag) => varying.includes(tag));
  const typing = conditionsOf(rules.filter(({ kind }) => kind === "typed")).map(({ prop }) => prop);
  const deciders = unique([...tags, ...typing]).filter((prop) => varying.includes(prop));
  const props = varying.filter((prop) => !deciders.includes(prop));
  const members = (coverer: Coverer): WrittenMember[] =>
    split(spec, calls, { deciders, props }, coverer);
  const isFlagged = (mask: number): boolean =>
    props.some((index, bit) => mask & (1 << bit) && selectsByTrue(propAt(spec, index)));
  return {
    rules,
    tags: tags.map((tag) => propAt(spec, tag)),
    members: members((masks) => [cover(masks, props.length)]),
    cases: members((masks) => [partition(masks, props.length)]),
    byFlag: members((masks) =>
      [masks.filter(isFlagged), masks.filter((mask) => !isFlagged(mask))].map((some) =>
        cover(some, props.length),
      ),
    ),
  };
}

/** A member for "any other string" also takes the named ones, so those must allow all that it does. */
function findInseparable(spec: Spec, rules: FormRule[], calls: FormCall[]): Inseparable[] {
  return tagsOf(rules).flatMap((tag) => {
    const prop = propAt(spec, tag);
    const listed = codesOf(factsOf(spec, prop.type));
    const others = ruledBy(rules).filter((index) => index !== tag);
    const choicesWith = (state?: FormState): string[] =>
      choicesIn(
        calls.filter(({ states }) => states.get(tag) === state),
        others,
      );
    const passed = unique(calls.flatMap(({ states }) => states.get(tag) ?? [])).filter(
      ({ isPassed }) => isPassed,
    );
    const forRest = choicesWith(passed.find(({ values }) => values.length === 0));
    return passed.flatMap((state) => {
      const [value] = state.values;
      if (value === undefined || listed.includes(value)) return [];
      const own = new Set(choicesWith(state));
      return forRest.every((choice) => own.has(choice)) ? [] : { prop, value };
    });
  });
}

export function buildModel(spec: Spec, reactNames: string[]): Model {
  const shared = new Map<Prop, WrittenProp>(
    spec.props.map((prop) => [prop, { prop, need: prop.isRequired ? "required" : "optional" }]),
  );
  const inseparables: Inseparable[] = [];
  const unions = independentSets(spec.rules).flatMap((rules): Union[] => {
    const ruled = ruledBy(rules);
    const calls = allowedBy(spec, rules);
    const varying: Group = [];
    for (const index of ruled) {
      const [states = [], ...unlike] = statesAlike(calls, index, ruled);
      const [type, ...otherTypes] = typesIn(calls, index);
      const prop = propAt(spec, index);
      // A prop that the rules always demand, or never restrict, is shared like any other.
      if (unlike.length + otherTypes.length === 0) {
        shared.set(prop, { type, ...slotFor(spec, index, states) });
      } else {
        shared.delete(prop);
        varying.push(index);
      }
    }
    inseparables.push(...findInseparable(spec, rules, calls));
    return varying.length > 0 ? [toUnion(spec, rules, calls, varying)] : [];
  });
  const named = [...shared.values()].filter(({ prop }) => prop.name !== "");
  return { spec, reactNames, shared: named, unions, inseparable: inseparables[0] };
}

/** Finds members for combinations, which are bit masks. Each list is sorted by itself. */
export type Coverer = (masks: number[]) => Cube[][];

const typesIn = (calls: FormCall[], prop: number): string[] =>
  unique(calls.flatMap(({ types }) => types.get(prop) ?? []));

/** The distinct things that these calls do with these props, as texts to compare. */
function choicesIn(calls: FormCall[], props: Group): string[] {
  const describe = ({ states, types }: FormCall): string =>
    JSON.stringify(props.map((prop) => [states.get(prop)?.values[0], types.get(prop)]));
  return unique(calls.map(describe)).sort();
}

/** The states of a prop, grouped where they leave the same choices for the other props. */
function statesAlike(calls: FormCall[], prop: number, all: Group): FormState[][] {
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
function split(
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
