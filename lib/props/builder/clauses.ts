// Between the form's rules and the model's clauses, which give them their meaning and their words.
import {
  actsAsFlag,
  ANY_VALUE,
  isLiteral,
  LEFT_OUT,
  namesOf,
  propAt,
  type FormCondition,
  type FormRule,
  type Group,
  type Spec,
} from "../form";
import { allOf, anyOf, code, describeClause, type Voice } from "../messages";
import type { Clause, Condition, Constraint } from "../model";

function toCondition(spec: Spec, { prop, values }: FormCondition): Condition {
  const isOff = actsAsFlag(propAt(spec, prop)) && values.includes("false");
  return {
    prop: propAt(spec, prop).name.trim(),
    values: values.filter(isLiteral),
    isPassed: values.includes(ANY_VALUE),
    orAbsent: isOff || values.includes(LEFT_OUT),
  };
}

function toConstraint(spec: Spec, rule: FormRule): Constraint {
  const names = (group: Group): string[] => namesOf(spec, group);
  if ("choices" in rule) return { kind: rule.kind, choices: rule.choices.map(names) };
  const props = names(rule.props);
  if ("needs" in rule) return { kind: rule.kind, props, needs: names(rule.needs) };
  if ("others" in rule) return { kind: rule.kind, props, others: names(rule.others) };
  if ("type" in rule) return { kind: rule.kind, prop: props.join(), type: rule.type };
  return { kind: rule.kind, props };
}

export function toClause(spec: Spec, rule: FormRule): Clause {
  return { ...toConstraint(spec, rule), when: rule.when?.map((each) => toCondition(spec, each)) };
}

/** `undefined` if the form cannot say it. The clause must name only these props. */
export function fromClause(names: string[], clause: Clause): FormRule | undefined {
  const { when: conditions = [] } = clause;
  if (clause.kind === "element" || conditions.some(({ types }) => types?.length)) return undefined;
  const at = (group: string[]): Group => group.map((name) => names.indexOf(name));
  const when = conditions.map(({ prop, values, isPassed, orAbsent }) => ({
    prop: names.indexOf(prop),
    values: [...(isPassed ? [ANY_VALUE] : values), ...(orAbsent ? [LEFT_OUT] : [])],
  }));
  const rest = when.length > 0 ? { when } : {};
  if ("choices" in clause) return { kind: clause.kind, choices: clause.choices.map(at), ...rest };
  if ("type" in clause)
    return { kind: clause.kind, props: at([clause.prop]), type: clause.type, ...rest };
  const props = at(clause.props);
  if ("needs" in clause) return { kind: clause.kind, props, needs: at(clause.needs), ...rest };
  if ("others" in clause) return { kind: clause.kind, props, others: at(clause.others), ...rest };
  return { kind: clause.kind, props, ...rest };
}

/** Such as "pass exactly one of `href` or `onClick`". */
export function describeRule(spec: Spec, rule: FormRule, mark?: Voice["mark"]): string {
  return describeClause(toClause(spec, rule), { mark, isExhaustive: true });
}

export function listProps(spec: Spec, group: Group, word: "and" | "or" = "and"): string {
  return (word === "and" ? allOf : anyOf)(namesOf(spec, group).map(code));
}
