// The ways in which a call can treat a prop, as far as the rules can tell them apart.
import { groupBy, unique } from "../../support/lists";
import {
  actsAsFlag,
  codesOf,
  conditionsOf,
  factsOf,
  isAllLiterals,
  isLiteral,
  LEFT_OUT,
  propAt,
  typedRules,
  type FormRule,
  type Group,
  type Spec,
} from "../form";

export interface FormState {
  isPassed: boolean;
  /** Values that behave alike. With none, it is any value that no other state lists. */
  values: string[];
}

const ABSENT: FormState = { isPassed: false, values: [LEFT_OUT] };
const PASSED: FormState = { isPassed: true, values: [] };
const FLAG_STATES: FormState[] = [
  { isPassed: true, values: ["true"] },
  { isPassed: false, values: [LEFT_OUT, "false"] },
];

/** The props whose values these rules turn on. */
export function tagsOf(rules: FormRule[]): Group {
  const onValues = conditionsOf(rules).filter(({ values }) => values.some(isLiteral));
  return unique(onValues.map(({ prop }) => prop));
}

/** A prop that is told apart by value has no need to be told apart by type. */
export function goesByValue(spec: Spec, prop: number): boolean {
  return tagsOf(spec.rules).includes(prop) || actsAsFlag(propAt(spec, prop));
}

function tagStates(spec: Spec, prop: number): FormState[] {
  const facts = factsOf(spec, propAt(spec, prop).type);
  const named = conditionsOf(spec.rules)
    .filter((condition) => condition.prop === prop)
    .map(({ values }) => values.filter(isLiteral));
  const narrowed = typedRules(spec, prop).map(({ type }) => codesOf(factsOf(spec, type)));
  const lists = [codesOf(facts), ...named, ...narrowed];
  const alike = groupBy(unique(lists.flat()), (value) =>
    lists.map((list) => list.includes(value)).join(),
  );
  const states = alike.map((values) => ({ isPassed: true, values }));
  return isAllLiterals(facts) ? states : [...states, PASSED];
}

export function statesOf(spec: Spec, index: number): FormState[] {
  const prop = propAt(spec, index);
  if (actsAsFlag(prop)) return FLAG_STATES;
  const passed = tagsOf(spec.rules).includes(index) ? tagStates(spec, index) : [PASSED];
  return prop.isRequired ? passed : [...passed, ABSENT];
}
