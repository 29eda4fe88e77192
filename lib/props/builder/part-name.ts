import {
  conditionsOf,
  groupsOf,
  namesOf,
  type FormRule,
  type Group,
  type RuleKind,
  type Spec,
} from "../form";
import { capitalize } from "../messages";

const MAX_NAME_LENGTH = 32;

const JOINERS: Partial<Record<RuleKind, string>> = {
  "all-or-none": "And",
  requires: "Needs",
  "requires-one": "Needs",
};

const pascal = (name: string): string =>
  name
    .split(/[\W_]+/)
    .map(capitalize)
    .join("");

/** A prop from each of the rule's groups, and if it can be, one that no other group has. */
function leadersOf(rule: FormRule): Group {
  if (rule.kind === "all-or-none") return rule.props;
  const groups = groupsOf(rule);
  return groups.flatMap((group) => {
    const isOwn = (prop: number): boolean =>
      groups.every((other) => other === group || !other.includes(prop));
    return group.find(isOwn) ?? group.slice(0, 1);
  });
}

/** A name for the union that keeps these rules, such as `HrefOrOnClick` or `ByTone`. */
export function partName(spec: Spec, rules: FormRule[]): string {
  const fallback = `${spec.name}Choice`;
  const [rule] = rules;
  if (!rule) return fallback;
  const [condition] = conditionsOf(rules);
  const parts = namesOf(spec, condition ? [condition.prop] : leadersOf(rule)).map(pascal);
  const name = (condition ? "By" : "") + parts.join(JOINERS[rule.kind] ?? "Or");
  const isGood = parts.every((part) => /^[A-Z]/.test(part)) && name.length <= MAX_NAME_LENGTH;
  return isGood ? name : fallback;
}
