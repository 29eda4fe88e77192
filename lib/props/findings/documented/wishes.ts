import type { Condition } from "../../model/rules";
import type { Wish } from "../../rules/complete-call";
import { isFlag, type PropFacts } from "./prop-facts";

export const LEAVE_OUT = Symbol();
export type State = string | undefined | typeof LEAVE_OUT;

/** Ways to make a condition hold, or fail. A default may be undocumented, so a value comes first. */
export function statesFor(condition: Condition, facts: PropFacts, holds: boolean): State[] {
  const { values, isPassed = false, orAbsent = false } = condition;
  if (values.length === 0) return isPassed === holds ? [undefined] : [LEAVE_OUT];
  const value = holds ? values[0] : facts.literals.find((each) => !values.includes(each));
  const isAbsenceSure = orAbsent === holds && (isFlag(facts) || value === undefined);
  return [
    ...(value === undefined ? [] : [value]),
    ...(isAbsenceSure ? ([LEAVE_OUT] as const) : []),
  ];
}

export function toWishes(states: [string, State[]][]): Wish[] {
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
