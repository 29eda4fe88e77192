import { combinations, countCombinations, groupBy, unique } from "../../support/lists";
import { factsOf, LEFT_OUT, propAt, ruledBy, typedRules, type Group, type Spec } from "../form";
import { callsOver, testFor, type FormCall } from "./calls";
import { goesByValue, statesOf, tagsOf, type FormState } from "./states";

/** Past this, one value is tried for all that behave alike, and no flag is tried as `false`. */
const MAX_ROWS_WITH_EVERY_VALUE = 256;

/** What a trial passes for a prop. With neither `value` nor `type`, any value will do. */
export interface Given {
  prop: number;
  state: FormState;
  /** A literal, as source text. */
  value?: string;
  /** One of the types that the rules give the prop. */
  type?: string;
}

export interface FormTrial {
  given: Given[];
  isAllowed: boolean;
}

/** The props in rules, in the order in which a row shows them. */
export const triedProps = ({ rules }: Spec): Group => unique([...tagsOf(rules), ...ruledBy(rules)]);

function waysToGive(prop: number, state: FormState, types: string[], isThorough: boolean): Given[] {
  const values = isThorough ? state.values : state.values.slice(0, 1);
  if (values.length > 0) return values.map((value) => ({ prop, state, value }));
  return types.length > 0 ? types.map((type) => ({ prop, state, type })) : [{ prop, state }];
}

/** The types that a prop has in one call or another, if a rule has a say in that. */
export function typesOf(spec: Spec, prop: number): string[] {
  const rules = goesByValue(spec, prop) ? [] : typedRules(spec, prop);
  const calls = rules.length > 0 ? callsOver(spec, ruledBy(rules)) : [];
  const used = calls.flatMap(({ types }) => types.get(prop) ?? []);
  const all = [...rules, propAt(spec, prop)].map(({ type }) => type);
  return unique(all).filter((type) => used.includes(type));
}

export function countTrials(spec: Spec, isThorough = false): number {
  return countCombinations(
    ruledBy(spec.rules).map((prop) => {
      const types = typesOf(spec, prop);
      return statesOf(spec, prop).flatMap((state) => waysToGive(prop, state, types, isThorough));
    }),
  );
}

/** Every combination of the props that the rules cover: by tag, and then the fewest props first. */
export function listTrials(spec: Spec): FormTrial[] {
  const isThorough = countTrials(spec, true) <= MAX_ROWS_WITH_EVERY_VALUE;
  const props = triedProps(spec);
  const types = new Map(props.map((prop) => [prop, typesOf(spec, prop)]));
  const tests = spec.rules.map((rule) => testFor(spec, rule));
  const trialsOf = (call: FormCall): FormTrial[] => {
    const keepsRules = tests.every((test) => test(call));
    const fits = ({ prop, type }: Given): boolean =>
      type === undefined || factsOf(spec, type).fits.includes(call.types.get(prop) ?? "");
    const ways = [...call.states].map(([prop, state]) =>
      waysToGive(prop, state, types.get(prop) ?? [], isThorough),
    );
    return combinations(ways).map((all) => ({
      given: all.filter(({ value }) => value !== LEFT_OUT),
      isAllowed: keepsRules && all.every(fits),
    }));
  };
  const tags = tagsOf(spec.rules);
  const tagging = ({ given }: FormTrial): string =>
    JSON.stringify(given.filter(({ prop }) => tags.includes(prop)));
  const off = ({ given }: FormTrial): number => given.filter(({ state }) => !state.isPassed).length;
  return groupBy(callsOver(spec, props).flatMap(trialsOf), tagging).flatMap((trials) =>
    trials.sort((a, b) => off(a) - off(b) || a.given.length - b.given.length),
  );
}

/** What a row shows beside the props whose value or type matters. */
export function labelsOf(spec: Spec, given: Given[]): Record<string, string> {
  const tags = tagsOf(spec.rules);
  return Object.fromEntries(
    given.flatMap(({ prop, value, type }) => {
      const label = value ?? type ?? (tags.includes(prop) ? "another value" : undefined);
      return label === undefined ? [] : [[propAt(spec, prop).name, label]];
    }),
  );
}
