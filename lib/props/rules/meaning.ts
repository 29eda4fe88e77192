// What a clause means. Pages import this file, so it must not import the compiler.
import { unique } from "../../support/lists";
import type { Clause, Condition, Constraint, Passed } from "../model/rules";

export function meets(condition: Condition, passed: Passed): boolean {
  const { prop, values, types = [], isPassed = false, orAbsent = false } = condition;
  const value = passed.get(prop);
  return value === undefined ? orAbsent : isPassed || [...values, ...types].includes(value);
}

function keeps(constraint: Constraint, passed: Passed): boolean {
  const has = (prop: string): boolean => passed.has(prop);
  switch (constraint.kind) {
    case "all-or-none":
      return constraint.props.every(has) || !constraint.props.some(has);
    case "requires":
      return constraint.needs.every(has) || !constraint.props.some(has);
    case "requires-one":
      return constraint.needs.some(has) || !constraint.props.some(has);
    case "excludes":
      return !constraint.props.some(has) || !constraint.others.some(has);
    case "required":
      return constraint.props.every(has);
    case "forbidden":
    case "only":
      return !constraint.props.some(has);
    case "typed": {
      const value = passed.get(constraint.prop);
      return value === undefined || (constraint.fits ?? [constraint.type]).includes(value);
    }
    case "element":
      return !has(constraint.example) || passed.get(constraint.prop) !== constraint.refuses;
  }
  const whole = constraint.choices.filter((choice) => choice.every(has));
  // Choices may share a prop, so what counts is whether each passed prop completes some choice.
  const isStray = (prop: string): boolean => has(prop) && !whole.flat().includes(prop);
  if (constraint.choices.flat().some(isStray)) return false;
  if (constraint.kind === "exactly-one") return whole.length === 1;
  return constraint.kind === "at-most-one" ? whole.length <= 1 : whole.length >= 1;
}

/** A flag that is `false` counts as not passed, so leave it out of `passed`. */
export function satisfies(clause: Clause, passed: Passed): boolean {
  const applies = (clause.when ?? []).every((condition) => meets(condition, passed));
  return (clause.kind === "only" ? applies : !applies) || keeps(clause, passed);
}

/** The props that a clause names, those of its conditions first. */
export function propsIn(clause: Clause): string[] {
  return unique([
    ...(clause.when ?? []).map(({ prop }) => prop),
    ...("choices" in clause ? clause.choices.flat() : []),
    ...("prop" in clause ? [clause.prop] : []),
    ...("props" in clause ? clause.props : []),
    ...("needs" in clause ? clause.needs : []),
    ...("others" in clause ? clause.others : []),
    ...("example" in clause ? [clause.example] : []),
  ]);
}
