// From what a comment claims to a clause of the rule model, and to the calls that break it.
import type { Clause, Condition } from "../../model";
import type { CallRequest } from "../../probe";
import type { Claim } from "./claims";
import { findLiteral, isFlag, type PropFacts, type Term } from "./terms";

export interface Violation {
  clause: Clause;
  /** Each breaks the clause. The first is the example call. */
  requests: CallRequest[];
}

/** A prop that is left out has its default, so that is where `orAbsent` goes. */
function toCondition({ prop, values, isNegated }: Term, facts: PropFacts): Condition | undefined {
  const named = values.map((word) => findLiteral(facts, word) ?? JSON.stringify(word));
  if (named.length === 0 && isFlag(facts)) named.push("true");
  // Said of `boolean | number`, "is true" means any value that turns it on.
  if (named.join() === "true" && facts.isOpen) named.pop();
  if (named.length === 0) {
    if (!/^(false|0)$/.test(facts.fallback ?? "false")) return undefined;
    return isNegated ? { prop, values: [], orAbsent: true } : { prop, values: [], isPassed: true };
  }
  if (isNegated && facts.isOpen) return undefined;
  const chosen = isNegated ? facts.literals.filter((each) => !named.includes(each)) : named;
  const fallback = findLiteral(facts, facts.fallback ?? "false");
  const orAbsent = fallback === undefined ? isNegated && isFlag(facts) : chosen.includes(fallback);
  return chosen.length > 0 || orAbsent ? { prop, values: chosen, orAbsent } : undefined;
}

function toClause(
  { kind, prop, joiner }: Claim,
  when: Condition[],
  facts: (prop: string) => PropFacts,
): Clause | undefined {
  const [props, others] = [[prop], when.map((each) => each.prop)];
  const isFlagWith = ({ prop: name, values, orAbsent }: Condition, value: string): boolean =>
    isFlag(facts(name)) && values.join() === value && orAbsent === (value === "false");
  const areOn = when.every((each) => each.isPassed || isFlagWith(each, "true"));
  const areOff = when.every(
    (each) => (each.orAbsent && each.values.length === 0) || isFlagWith(each, "false"),
  );
  const isAny = joiner === "or" || when.length === 1;
  if (kind === "only" && areOn)
    return {
      kind: joiner === "or" && when.length > 1 ? "requires-one" : "requires",
      props,
      needs: others,
    };
  if (kind === "forbidden" && areOn && isAny) return { kind: "excludes", props, others };
  if (kind === "required" && areOn && isAny)
    return { kind: "requires", props: others, needs: props };
  if (kind === "required" && areOff && (joiner === "and" || when.length === 1)) {
    return { kind: "at-least-one", choices: [prop, ...others].map((name) => [name]) };
  }
  if (joiner === "and" || when.length === 1) return { kind, props, when };
  // The model has no "or" between props. One side alone is still a rule, but not after "only".
  return kind === "only" ? undefined : { kind, props, when: when.slice(0, 1) };
}

/** "`a` is `x` or `a` is `y`" is one term. */
function merge(terms: Term[]): Term[] {
  const [first] = terms;
  const isOne =
    first &&
    terms.every(({ prop, isNegated }) => prop === first.prop && isNegated === first.isNegated);
  return isOne ? [{ ...first, values: terms.flatMap(({ values }) => values) }] : terms;
}

export function toViolation(
  claim: Claim,
  facts: (prop: string) => PropFacts,
): Violation | undefined {
  const { kind, prop, joiner } = claim;
  const terms = merge(claim.terms);
  const when = terms.flatMap((term) => toCondition(term, facts(term.prop)) ?? []);
  if (when.length < terms.length || (kind === "required" && facts(prop).fallback !== undefined))
    return undefined;
  const clause = toClause(claim, when, facts);
  // To break "only with A and B", one must fail. To break "not with A or B", one must hold.
  const isOneEnough = (kind === "only") === (joiner === "and");
  const statesOf = (condition: Condition): Choice[] => {
    const states = statesFor(condition, facts(condition.prop), kind !== "only");
    // "Must be used with `open`" may allow `open={false}`, so leaving it out is the surer example.
    const isBare = terms.some((term) => term.prop === condition.prop && term.values.length === 0);
    return isBare ? states.toReversed() : states;
  };
  const requests = toRequests([
    [prop, [kind === "required" ? LEAVE_OUT : undefined]],
    ...(isOneEnough ? when.slice(0, 1) : when).map((each): [string, Choice[]] => [
      each.prop,
      statesOf(each),
    ]),
  ]);
  return clause && requests.length > 0 ? { clause, requests } : undefined;
}

export const LEAVE_OUT = Symbol();
export type Choice = string | undefined | typeof LEAVE_OUT;

/** Ways to make a condition hold, or fail. A default may be undocumented, so a value comes first. */
function statesFor(condition: Condition, facts: PropFacts, holds: boolean): Choice[] {
  const { values, isPassed = false, orAbsent = false } = condition;
  if (values.length === 0) return isPassed === holds ? [undefined] : [LEAVE_OUT];
  const value = holds ? values[0] : facts.literals.find((each) => !values.includes(each));
  const isAbsenceSure = orAbsent === holds && (isFlag(facts) || value === undefined);
  return [
    ...(value === undefined ? [] : [value]),
    ...(isAbsenceSure ? ([LEAVE_OUT] as const) : []),
  ];
}

function toRequests(states: [string, Choice[]][]): CallRequest[] {
  const count = states.some(([, each]) => each.length === 0)
    ? 0
    : Math.max(...states.map(([, each]) => each.length));
  return Array.from({ length: count }, (_, turn) => {
    const chosen = states.map(
      ([prop, each]) => [prop, each[Math.min(turn, each.length - 1)]] as const,
    );
    return {
      pass: Object.fromEntries(
        chosen.flatMap(([prop, state]) => (state === LEAVE_OUT ? [] : [[prop, state]])),
      ),
      omit: chosen.flatMap(([prop, state]) => (state === LEAVE_OUT ? [prop] : [])),
    };
  });
}
