// Puts the clauses that the model found into the form, as far as the builder can keep them.
import { unique } from "../../../support/lists";
import { LIMITS, ruledBy, type FormRule, type Spec } from "../../form";
import { describeClause } from "../../messages";
import { propsIn, type Clause } from "../../model";
import { checkRules } from "../check-rules";
import { checkValues } from "../check-values";
import { describeRule } from "../clauses";

export const describeLoss = (words: string, why: string): string => `The rule “${words}”: ${why}.`;

export function describeUnsayable(clause: Clause): string {
  const why =
    clause.kind === "element"
      ? "the builder writes no generic types"
      : "a condition can name values, but not types";
  return describeLoss(describeClause(clause), why);
}

/** So many stand for a list that has none of the reader's own. The best known come first. */
const SAMPLE_ATTRIBUTES = 2;

/** These say the same of each prop by itself, so leaving one prop out changes nothing for the rest. */
function shortened(clause: Clause, isOwn: (prop: string) => boolean): Clause {
  const shorten = (props: string[]): string[] =>
    props.some(isOwn) ? props.filter(isOwn) : props.slice(0, SAMPLE_ATTRIBUTES);
  if (!("props" in clause) || clause.kind === "all-or-none") return clause;
  const props = shorten(clause.props);
  return "others" in clause
    ? { ...clause, props, others: shorten(clause.others) }
    : { ...clause, props };
}

/** DOM attributes come by the dozen. Where there is no room for all, the reader's own props stay. */
export function trimInherited(clauses: Clause[], isOwn: (prop: string) => boolean): Clause[] {
  const fits = unique(clauses.flatMap(propsIn)).length <= LIMITS.ruledProps;
  return fits ? clauses : clauses.map((clause) => shortened(clause, isOwn));
}

function findObstacle(spec: Spec): string | undefined {
  if (spec.rules.length > LIMITS.rules) return `the limit is ${LIMITS.rules} rules`;
  if (ruledBy(spec.rules).length > LIMITS.ruledProps) {
    return `the limit is ${LIMITS.ruledProps} props in rules`;
  }
  const lists = spec.rules.flatMap(({ when = [] }) => when.map(({ values }) => values));
  if (lists.some(({ length }) => length > LIMITS.values)) return "it names too many values";
  const values = checkValues(spec);
  const [issue] = values.issues.length > 0 ? values.issues : checkRules(values.spec);
  return issue?.message.replace(/\. .*|\.$/s, "").replace(/^[A-Z]/, (first) => first.toLowerCase());
}

/** Keeps each rule that the builder accepts along with the earlier ones. The spec has its facts. */
export function keepWhatFits(spec: Spec): { kept: number[]; losses: string[] } {
  if (!findObstacle(spec)) return { kept: [...spec.rules.keys()], losses: [] };
  const rules: FormRule[] = [];
  const losses: string[] = [];
  for (const rule of spec.rules) {
    const obstacle = findObstacle({ ...spec, rules: [...rules, rule] });
    if (obstacle) losses.push(describeLoss(describeRule(spec, rule), obstacle));
    else rules.push(rule);
  }
  return { kept: rules.map((rule) => spec.rules.indexOf(rule)), losses };
}
