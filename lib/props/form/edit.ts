// The changes that the form can make to a spec.
import {
  groupsOf,
  needsCondition,
  propAt,
  ruledBy,
  type FormCondition,
  type FormRule,
  type Group,
  type Prop,
  type RuleKind,
  type Spec,
} from "./spec";
import { ANY_VALUE, type ValueOffer } from "./values";

function constraintFrom(kind: RuleKind, groups: Group[], type: string): FormRule {
  const [props = [], ...rest] = groups;
  switch (kind) {
    case "exactly-one":
    case "at-most-one":
    case "at-least-one":
      return { kind, choices: groups.filter(({ length }) => length > 0) };
    case "requires":
    case "requires-one":
      return { kind, props, needs: rest.flat() };
    case "excludes":
      return { kind, props, others: rest.flat() };
    case "typed":
      return { kind, props: groups.flat().slice(0, 1), type };
    default:
      return { kind, props: groups.flat() };
  }
}

/** The rule with other parts. */
export function reshape(
  rule: FormRule,
  parts: { kind?: RuleKind; groups?: Group[]; when?: FormCondition[] },
): FormRule {
  const { kind = rule.kind, groups = groupsOf(rule), when = rule.when ?? [] } = parts;
  const constraint = constraintFrom(kind, groups, "type" in rule ? rule.type : "");
  return when.length > 0 ? { ...constraint, when } : constraint;
}

export function offerFor(spec: Spec, prop: number, offers: ValueOffer[]): ValueOffer | undefined {
  return offers.find(({ type }) => type === propAt(spec, prop).type);
}

export function conditionOn(spec: Spec, prop: number, offers: ValueOffer[]): FormCondition {
  const { values = [], isOpen = false } = offerFor(spec, prop, offers) ?? {};
  const [first = ""] = isOpen && values.includes("true") ? [] : values;
  return { prop, values: [first || (propAt(spec, prop).isRequired ? "" : ANY_VALUE)] };
}

/** A condition on the likeliest of these props: one that lists its values, as a tag does. */
export function suggestCondition(spec: Spec, props: Group, offers: ValueOffer[]): FormCondition[] {
  const cost = (prop: number): number => {
    const { values = [], isOpen = false } = offerFor(spec, prop, offers) ?? {};
    return values.length === 0 || isOpen ? 2 : Number(values.includes("true"));
  };
  const [best] = props.toSorted((a, b) => cost(a) - cost(b));
  return best === undefined ? [] : [conditionOn(spec, best, offers)];
}

/** Keeps the rule's props, and their grouping where the new kind has a use for it. */
export function changeKind(
  spec: Spec,
  rule: FormRule,
  kind: RuleKind,
  offers: ValueOffer[],
): FormRule {
  const own = groupsOf(rule);
  let groups = own.length === 1 ? own.flat().map((prop) => [prop]) : own;
  let when = rule.when ?? [];
  if (needsCondition(kind) && when.length === 0) {
    when = suggestCondition(spec, [...own.flat(), ...suggestProps(spec, own.flat())], offers);
    groups = groups.map((group) => group.filter((prop) => prop !== when[0]?.prop));
  } else if (needsCondition(rule.kind) && !needsCondition(kind)) {
    groups = [...when.map(({ prop }) => [prop]), ...groups];
    when = [];
  }
  const next = reshape(rule, { kind, groups, when });
  if (next.kind !== "typed") return next;
  return { ...next, type: next.props.map((prop) => propAt(spec, prop).type).join() };
}

/** The props not in `taken`, the likeliest first: named, optional, and in no rule yet. */
export function suggestProps(spec: Spec, taken: Group): Group {
  const ruled = ruledBy(spec.rules);
  const cost = (prop: Prop, index: number): number =>
    Number(prop.name.trim() === "") * 4 +
    Number(prop.isRequired) * 2 +
    Number(ruled.includes(index));
  return spec.props
    .map((prop, index) => ({ index, cost: cost(prop, index) }))
    .filter(({ index }) => !taken.includes(index))
    .sort((a, b) => a.cost - b.cost)
    .map(({ index }) => index);
}

export function addRule(spec: Spec): Spec {
  const choices = suggestProps(spec, [])
    .slice(0, 2)
    .sort((a, b) => a - b)
    .map((prop) => [prop]);
  return { ...spec, rules: [...spec.rules, { kind: "exactly-one", choices }] };
}

/** Rules follow their props to new positions. A rule goes with its last prop, or with a condition's. */
function withProps(spec: Spec, props: Prop[], moved: (index: number) => number): Spec {
  const follow = (group: Group): Group => group.map(moved).filter((index) => index >= 0);
  const rules = spec.rules.flatMap((rule) => {
    const groups = groupsOf(rule).map(follow);
    const when = (rule.when ?? []).map((each) => ({ ...each, prop: moved(each.prop) }));
    const isGone = groups.flat().length === 0 || when.some(({ prop }) => prop < 0);
    return isGone ? [] : reshape(rule, { groups, when });
  });
  return { ...spec, props, rules };
}

export function removeProp(spec: Spec, removed: number): Spec {
  const moved = (index: number): number =>
    index === removed ? -1 : index - Number(index > removed);
  return withProps(spec, spec.props.toSpliced(removed, 1), moved);
}

/** Rules carry over to the new props of the same names. */
export function replaceProps(spec: Spec, props: Prop[]): Spec {
  const moved = (index: number): number =>
    props.findIndex(({ name }) => name === spec.props[index]?.name.trim());
  const isWhole = (rule: FormRule): boolean => ruledBy([rule]).every((index) => moved(index) >= 0);
  return withProps({ ...spec, rules: spec.rules.filter(isWhole) }, props, moved);
}
