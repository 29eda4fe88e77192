import { unique } from "../../support/lists";
import { COUNT_KINDS, PATTERN_SLUGS, type CountKind } from "../model";
import type { TypeFacts } from "./values";

export const PRESENCE_KINDS = [
  ...COUNT_KINDS,
  "all-or-none",
  "requires",
  "requires-one",
  "excludes",
] as const;
/** These say nothing without a condition. */
export const VALUE_KINDS = ["required", "forbidden", "typed", "only"] as const;
export type RuleKind = (typeof PRESENCE_KINDS | typeof VALUE_KINDS)[number];

export const OUTPUT_IDS = [...PATTERN_SLUGS, "runtime"] as const;
export type OutputId = (typeof OUTPUT_IDS)[number];

export const LIMITS = {
  props: 200,
  /** Each one at least doubles the table. */
  ruledProps: 10,
  combinations: 4096,
  rules: 30,
  conditions: 4,
  values: 100,
  nameLength: 100,
  typeLength: 1000,
  declarationsLength: 10_000,
} as const;

export interface Prop {
  name: string;
  /** As the reader typed it. Only `checkTypes` can say whether it is a type. */
  type: string;
  isRequired: boolean;
  /** For a `boolean`: `false` counts as not passed. */
  isFlag: boolean;
}

/** Positions in `Spec.props`. */
export type Group = number[];

/** Holds when the prop has one of these values: literals as source text, `ANY_VALUE` or `LEFT_OUT`. */
export interface FormCondition {
  prop: number;
  values: string[];
}

/** A `Clause` as the form holds it: by position, so that it outlasts a change of name. */
export type FormRule = { when?: FormCondition[] } & (
  | { kind: CountKind; choices: Group[] }
  | { kind: "all-or-none" | "required" | "forbidden" | "only"; props: Group }
  | { kind: "requires" | "requires-one"; props: Group; needs: Group }
  | { kind: "excludes"; props: Group; others: Group }
  | { kind: "typed"; props: Group; type: string }
);

export type TypedRule = Extract<FormRule, { kind: "typed" }>;

/** Everything that the reader has told the builder. */
export interface Spec {
  /** The component's name, such as `Dialog`. */
  name: string;
  props: Prop[];
  rules: FormRule[];
  /** Types and interfaces that the props' types use. */
  declarations: string;
  /** Added by `checkTypes`, for each valid type. Rules on values need them. */
  facts?: TypeFacts[];
}

export type Field =
  | "name"
  | "declarations"
  | `rule-${number}`
  | `rule-${number}-type`
  | `prop-${number}-${"name" | "type"}`;

export interface Issue {
  field: Field;
  /** Code stands between backticks. */
  message: string;
}

export const needsCondition = (kind: RuleKind): boolean => VALUE_KINDS.some((is) => is === kind);

/** The rows of props in a rule, leaving its conditions aside. */
export function groupsOf(rule: FormRule): Group[] {
  if ("choices" in rule) return rule.choices;
  if ("needs" in rule) return [rule.props, rule.needs];
  return "others" in rule ? [rule.props, rule.others] : [rule.props];
}

export const conditionsOf = (rules: FormRule[]): FormCondition[] =>
  rules.flatMap(({ when = [] }) => when);

/** The props that these rules name, in the order of the list of props. */
export function ruledBy(rules: FormRule[]): Group {
  const deciding = conditionsOf(rules).map(({ prop }) => prop);
  return unique([...deciding, ...rules.flatMap(groupsOf).flat()]).sort((a, b) => a - b);
}

export function typedRules({ rules }: Spec, prop?: number): TypedRule[] {
  return rules
    .filter((rule) => rule.kind === "typed")
    .filter(({ props }) => prop === undefined || props.includes(prop));
}

/** All the types that the reader wrote. */
export function typeTexts(spec: Spec): string[] {
  return [...spec.props, ...typedRules(spec)].map(({ type }) => type);
}

export function propAt({ props }: Spec, index: number): Prop {
  const prop = props[index];
  if (!prop) throw new RangeError(`There is no prop at position ${index}.`);
  return prop;
}

export function namesOf(spec: Spec, group: Group): string[] {
  return group.map((index) => propAt(spec, index).name.trim());
}

export function canBeFlag({ type, isRequired }: Prop): boolean {
  return type.trim() === "boolean" && !isRequired;
}

export function actsAsFlag(prop: Prop): boolean {
  return prop.isFlag && canBeFlag(prop);
}
