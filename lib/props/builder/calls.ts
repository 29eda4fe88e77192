// The calls that the rules can tell apart, and which of them the rules allow.
import { combinations } from "../../support/lists";
import {
  codesOf,
  factsOf,
  propAt,
  ruledBy,
  typedRules,
  type FormRule,
  type Group,
  type Spec,
} from "../form";
import { meets, satisfies, type Clause, type Passed } from "../model";
import { toClause } from "./clauses";
import { goesByValue, statesOf, type FormState } from "./states";

export interface FormCall {
  states: ReadonlyMap<number, FormState>;
  /** For each passed prop whose type is up to a rule: the type that it must have here. */
  types: ReadonlyMap<number, string>;
  passed: Passed;
}

export const passes = ({ states }: FormCall, prop: number): boolean => !!states.get(prop)?.isPassed;

export const applies = ({ when = [] }: Clause, passed: Passed): boolean =>
  when.every((condition) => meets(condition, passed));

/** Every call over these props. Each passes the types that the rules ask for. */
export function callsOver(spec: Spec, props: Group): FormCall[] {
  const typed = props.flatMap((prop) => {
    const rules = goesByValue(spec, prop) ? [] : typedRules(spec, prop);
    const deciders = rules.map((rule) => ({ type: rule.type, clause: toClause(spec, rule) }));
    return rules.length > 0 ? [{ prop, deciders, ...propAt(spec, prop) }] : [];
  });
  const entries = props.map((prop) => statesOf(spec, prop).map((state) => [prop, state] as const));
  return combinations(entries).map((picks) => {
    const passed = new Map<string, string>();
    for (const [prop, { isPassed, values }] of picks) {
      if (isPassed) passed.set(propAt(spec, prop).name, values[0] ?? "");
    }
    const types = new Map<number, string>();
    for (const { prop, deciders, name, type: own } of typed) {
      if (!passed.has(name)) continue;
      const type = deciders.find(({ clause }) => applies(clause, passed))?.type ?? own;
      types.set(prop, type);
      passed.set(name, type);
    }
    return { states: new Map(picks), types, passed };
  });
}

/** Whether a call keeps the rule. Every output is judged against this. */
export function testFor(spec: Spec, rule: FormRule): (call: FormCall) => boolean {
  const clause = toClause(spec, rule);
  if (clause.kind === "typed" && "type" in rule && rule.props.some((p) => goesByValue(spec, p))) {
    clause.fits = codesOf(factsOf(spec, rule.type));
  }
  return ({ passed }) => satisfies(clause, passed);
}

/** The calls that keep these rules, over the props that they name. */
export function allowedBy(spec: Spec, rules: FormRule[]): FormCall[] {
  const tests = rules.map((rule) => testFor(spec, rule));
  return callsOver(spec, ruledBy(rules)).filter((call) => tests.every((test) => test(call)));
}

/** Splits the rules into sets that share no prop, each in the reader's order. */
export function independentSets(rules: FormRule[]): FormRule[][] {
  let sets: FormRule[][] = [];
  for (const rule of rules) {
    const props = ruledBy([rule]);
    const touched = sets.filter((set) => ruledBy(set).some((prop) => props.includes(prop)));
    const joined = rules.filter((each) => each === rule || touched.flat().includes(each));
    sets = [...sets.filter((set) => !touched.includes(set)), joined];
  }
  const start = (set: FormRule[]): number => rules.findIndex((rule) => set.includes(rule));
  return sets.sort((a, b) => start(a) - start(b));
}
