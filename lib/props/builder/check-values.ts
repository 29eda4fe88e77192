import { unique } from "../../support/lists";
import {
  ANY_VALUE,
  codesOf,
  conditionsOf,
  factsOf,
  isAllLiterals,
  isLiteral,
  LEFT_OUT,
  propAt,
  readLiteral,
  typedRules,
  type FormCondition,
  type FormRule,
  type Issue,
  type Spec,
  type TypeFacts,
  type ValueOffer,
} from "../form";
import { anyOf, code, fewOf } from "../messages";
import { goesByValue, tagsOf } from "./states";

const findFacts = ({ facts }: Spec, type: string): TypeFacts | undefined =>
  facts?.find((each) => each.type === type);

export function valueOffers(given: Spec, checked: Spec): ValueOffer[] {
  return given.props.flatMap(({ type }, index) => {
    const facts = findFacts(checked, propAt(checked, index).type);
    if (!facts) return [];
    return { type, values: codesOf(facts), isOpen: facts.takesAnyString || facts.takesAnyNumber };
  });
}

/** Whether every type is valid that a rule on a value depends on. */
export function hasFacts(spec: Spec): boolean {
  const typed = typedRules(spec);
  const props = [...tagsOf(spec.rules), ...typed.flatMap((rule) => rule.props)];
  return [...typed, ...props.map((prop) => propAt(spec, prop))].every(({ type }) =>
    findFacts(spec, type),
  );
}

function readValue(spec: Spec, { prop }: FormCondition, value: string): string | undefined {
  if (!isLiteral(value)) return value;
  return readLiteral(value, factsOf(spec, propAt(spec, prop).type))?.code;
}

function judgeCondition(spec: Spec, condition: FormCondition): string | undefined {
  const { values } = condition;
  const { name, type, isRequired } = propAt(spec, condition.prop);
  if (values.length === 0 || values.some((value) => value.trim() === "")) {
    return `Give a value of ${code(name)}.`;
  }
  if (isRequired && !values.every(isLiteral)) {
    return `${code(name)} is required, so it is always passed. Choose a value, or uncheck Required.`;
  }
  if (values.includes(ANY_VALUE) && values.some((value) => value !== ANY_VALUE)) {
    const effect = values.includes(LEFT_OUT) ? "is always true" : "already includes every value";
    return `With “passed”, this condition ${effect}. Remove one of its choices.`;
  }
  const unknown = values.find((value) => readValue(spec, condition, value) === undefined);
  if (unknown === undefined) return undefined;
  const known = codesOf(factsOf(spec, type)).map(code);
  const advice =
    known.length > 0
      ? `Choose ${anyOf(fewOf(known))}.`
      : 'Give it a type that lists its values, such as `"info" | "error"`.';
  return `${code(unknown)} is not a value of ${code(name)}. ${advice}`;
}

/** A prop whose values other rules name can be narrowed to some of them, but not given new ones. */
function judgeNarrowing(spec: Spec, rule: FormRule): string | undefined {
  const index = rule.kind === "typed" ? rule.props.find((p) => goesByValue(spec, p)) : undefined;
  if (index === undefined || rule.kind !== "typed") return undefined;
  const { name, type } = propAt(spec, index);
  const facts = factsOf(spec, rule.type);
  if (isAllLiterals(facts) && facts.fits.includes(type)) return undefined;
  return `Other rules depend on the value of ${code(name)}, so this type must list some of the values of ${code(type)}.`;
}

/** Where there are no issues, every value in the spec that it returns is a literal that we wrote. */
export function checkValues(spec: Spec): { spec: Spec; issues: Issue[] } {
  if (!hasFacts(spec)) return { spec, issues: [] };
  const issues = spec.rules.flatMap((rule, index): Issue[] => {
    const faults = conditionsOf([rule]).map((condition) => judgeCondition(spec, condition));
    const message = faults.find(Boolean) ?? judgeNarrowing(spec, rule);
    return message ? [{ field: `rule-${index}`, message }] : [];
  });
  const tidy = (condition: FormCondition): FormCondition => ({
    ...condition,
    values: unique(condition.values.flatMap((value) => readValue(spec, condition, value) ?? [])),
  });
  const rules = spec.rules.map((rule) =>
    rule.when ? { ...rule, when: rule.when.map(tidy) } : rule,
  );
  return { spec: { ...spec, rules }, issues };
}
