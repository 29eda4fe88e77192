import { countCombinations, unique } from "../../support/lists";
import {
  groupsOf,
  LIMITS,
  namesOf,
  needsCondition,
  propAt,
  ruledBy,
  type FormRule,
  type Issue,
  type Spec,
} from "../form";
import { code } from "../messages";
import { formatCount } from "../../support/text/format-count";
import { hasFacts } from "./check-values";
import { listProps } from "./clauses";
import { findContradiction } from "./contradictions";
import { statesOf } from "./states";
import { countTrials } from "./trials";

export function checkPropNames(spec: Spec): Issue[] {
  const ruled = ruledBy(spec.rules);
  const names = spec.props.map(({ name }) => name.trim());
  return names.flatMap((name, index): Issue[] => {
    const field = `prop-${index}-name` as const;
    // A row with no name is one that the reader has yet to fill in.
    if (name === "") {
      return ruled.includes(index) ? [{ field, message: "A rule uses this prop. Name it." }] : [];
    }
    if (names.indexOf(name) === index) return [];
    return [{ field, message: `There is already a prop named ${code(name)}. Rename one.` }];
  });
}

function findMalformed(spec: Spec, rule: FormRule): string | undefined {
  const groups = groupsOf(rule);
  if (rule.kind === "all-or-none" && rule.props.length < 2) return "Add at least two props.";
  if (groups.some(({ length }) => length === 0)) {
    return groups.length > 1 ? "Add a prop on each side." : "Add a prop.";
  }
  const deciding = (rule.when ?? []).map(({ prop }) => prop);
  if (needsCondition(rule.kind) && deciding.length === 0) return "Add a condition.";
  if ("choices" in rule && groups.length < 2) return "Add at least two choices.";

  for (const own of "choices" in rule ? groups : [groups.flat()]) {
    const group = [...deciding, ...own];
    const twice = group.find((prop, index) => group.indexOf(prop) !== index);
    if (twice !== undefined) return `${listProps(spec, [twice])} is here twice. Change one.`;
  }
  const keys = groups.map((group) => group.toSorted((a, b) => a - b).join());
  const repeated = groups[keys.findIndex((key, index) => keys.indexOf(key) !== index)];
  if (repeated) return `Two choices are the same: ${listProps(spec, repeated)}. Change one.`;

  const required = unique(groups.flat()).filter((prop) => propAt(spec, prop).isRequired);
  if (required.length === 0 || rule.kind === "typed") return undefined;
  const [is, it] = required.length > 1 ? ["are", "them"] : ["is", "it"];
  return `${listProps(spec, required)} ${is} always required, so this rule has no effect. Uncheck Required, or remove ${it} from the rule.`;
}

const SPLIT_UP = "Build unrelated rules separately, and join the types with `&`.";

function findExcess(spec: Spec): Issue[] {
  const { rules } = spec;
  const overflow = rules.findIndex(
    (_, index) => ruledBy(rules.slice(0, index + 1)).length > LIMITS.ruledProps,
  );
  if (overflow >= 0) {
    const message = `The rules cover ${ruledBy(rules).length} props, and the limit is ${LIMITS.ruledProps}, because every combination is compiled. ${SPLIT_UP}`;
    return [{ field: `rule-${overflow}`, message }];
  }
  if (!hasFacts(spec)) return [];
  // Counting trials lists some calls, so first see that there are few enough of those.
  const calls = countCombinations(ruledBy(rules).map((prop) => statesOf(spec, prop)));
  if (calls <= LIMITS.combinations && countTrials(spec) <= LIMITS.combinations) return [];
  const message = `These props and values make over ${formatCount(LIMITS.combinations)} combinations. That is the limit, because each one is compiled. ${SPLIT_UP}`;
  return [{ field: `rule-${rules.length - 1}`, message }];
}

export function checkRules(spec: Spec): Issue[] {
  const { rules } = spec;
  const names = namesOf(spec, ruledBy(rules));
  if (names.includes("")) return [];
  const malformed = rules.flatMap((rule, index): Issue[] => {
    const message = findMalformed(spec, rule);
    return message ? [{ field: `rule-${index}`, message }] : [];
  });
  if (malformed.length > 0) return malformed;
  const excess = findExcess(spec);
  // A repeated name or a wrong type has a message of its own, and leaves the rules with no meaning.
  const isClear = hasFacts(spec) && unique(names).length === names.length;
  return excess.length > 0 || !isClear ? excess : findContradiction(spec);
}
