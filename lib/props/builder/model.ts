// The shape that every pattern starts from: shared props, and one union for each set of rules.
import { unique } from "../../support/lists";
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
import { allowedBy, independentSets, type FormCall } from "./calls";
import { cover, partition } from "./cover";
import { selectsByTrue, slotFor, type WrittenMember, type WrittenProp } from "./slots";
import { choicesIn, split, statesAlike, typesIn, type Coverer } from "./split";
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
