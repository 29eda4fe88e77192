import { unique } from "../../../support/lists";
import {
  actsAsFlag,
  ANY_VALUE,
  factsOf,
  LEFT_OUT,
  namesOf,
  propAt,
  quote,
  ruledBy,
  typedRules,
  valueOf,
  type FormCondition,
  type FormRule,
  type Group,
  type Literal,
  type Spec,
} from "../../form";
import { allOf } from "../../messages";
import { describeRule } from "../clauses";
import type { Model } from "../model";
import { typesOf } from "../trials";
import { propsName, type Written } from "../write-file";

const VALUES = `  const values = new Map<string, unknown>(Object.entries(props));\n`;

const HELPERS = {
  has: `  const has = (key: string): boolean => passed.includes(key);\n`,
  is: `  const is = (key: string, ...wanted: unknown[]): boolean => wanted.includes(values.get(key));\n`,
  isA: `  const isA = (key: string, ...kinds: string[]): boolean => {
    const value = values.get(key);
    return value !== null && kinds.includes(Array.isArray(value) ? "array" : typeof value);
  };\n`,
};

const TYPES_NOTE =
  "Types do not exist at run time, so this check can only tell values apart by comparing literals, and with `typeof` and `Array.isArray`.";

export function writeRuntimeCheck({ spec }: Model): Written {
  const subject = `assert${propsName(spec)}`;
  const flags = ruledBy(spec.rules).filter((index) => actsAsFlag(propAt(spec, index)));
  const isOff = ` && !(value === false && ${keys(spec, flags)}.includes(key))`;
  const guards = listGuards(spec);
  const withoutStrings = guards
    .flatMap(({ tests }) => tests)
    .join()
    .replace(/"(\\.|[^"\\])*"/g, "");
  const used = Object.entries(HELPERS).filter(([name]) =>
    withoutStrings.split(/\W+/).includes(name),
  );
  const helpers = used.map(([, helper]) => helper).join("");
  const checks = guards.map(
    ({ tests, words }) => `  if (${tests.join(" && ")}) {\n    fail(${quote(words)});\n  }\n`,
  );
  // Reading `props[key]` would find `constructor` and its like on every object.
  const source = `/** Throws if the props break a rule. \`undefined\` counts as not passed. */
export function ${subject}(props: object): void {
  const passed = Object.entries(props)
    .filter(([${flags.length > 0 ? "key" : ""}, value]) => value !== undefined${flags.length > 0 ? isOff : ""})
    .map(([key]) => key);
${helpers.includes("values.") ? VALUES : ""}${helpers}  const fail = (rule: string): never => {
    const received = passed.join(", ") || "no props";
    throw new TypeError(\`${spec.name}: \${rule}. Received: \${received}.\`);
  };

${checks.join("")}}
`;
  return { source, subject, note: typedRules(spec).length > 0 ? TYPES_NOTE : undefined };
}

export interface Guard {
  /** The rule is broken if all of these expressions are true. */
  tests: string[];
  words: string;
}

const BROKEN_COUNT = { "exactly-one": "!== 1", "at-most-one": "> 1", "at-least-one": "=== 0" };

const plain = (name: string): string => name;
const write = (value: Literal["value"]): string =>
  typeof value === "string" ? quote(value) : String(value);
const either = (tests: string[]): string =>
  tests.length > 1 ? `(${tests.join(" || ")})` : tests.join();
const not = (tests: string[]): string => `!(${tests.join(" && ")})`;

const keys = (spec: Spec, group: Group): string =>
  `[${namesOf(spec, group).map(quote).join(", ")}]`;

const ask = (helper: string, spec: Spec, prop: number, values: Literal["value"][]): string[] =>
  values.length > 0
    ? [`${helper}(${[propAt(spec, prop).name, ...values].map(write).join(", ")})`]
    : [];

function has(spec: Spec, group: Group, method: "some" | "every" = "some"): string {
  if (group.length > 1) return `${keys(spec, group)}.${method}(has)`;
  return `has(${namesOf(spec, group).map(quote).join()})`;
}

function writeCondition(spec: Spec, { prop, values }: FormCondition): string {
  const isFlag = actsAsFlag(propAt(spec, prop));
  const [on, off] = isFlag ? ["true", "false"] : [];
  const passed = values.filter((value) => value === ANY_VALUE || value === on);
  const absent = values.filter((value) => value === LEFT_OUT || value === off);
  const literals = values.filter((value) => ![...passed, ...absent].includes(value));
  return either([
    ...ask(
      "is",
      spec,
      prop,
      literals.map((value) => valueOf(spec, prop, value)),
    ),
    ...(passed.length > 0 ? [has(spec, [prop])] : []),
    ...(absent.length > 0 ? [`!${has(spec, [prop])}`] : []),
  ]);
}

const conditionsFor = (spec: Spec, { when = [] }: FormRule): string[] =>
  when.map((condition) => writeCondition(spec, condition));

/** None, if any value could be of this type. */
function typeTests(spec: Spec, prop: number, type: string): string[][] {
  const { literals, kinds } = factsOf(spec, type);
  if (kinds === "any") return [];
  const values = literals.map(({ value }) => value);
  const fits = [...ask("is", spec, prop, values), ...ask("isA", spec, prop, kinds)];
  return [[has(spec, [prop]), `!${either(fits)}`]];
}

/** Catches a prop that was passed without the rest of any choice that it belongs to. */
function groupGuards(spec: Spec, choices: Group[]): Guard[] {
  const ownersOf = (prop: number): Group[] => choices.filter((choice) => choice.includes(prop));
  const grouped = unique(choices.flat()).filter((prop) =>
    ownersOf(prop).every(({ length }) => length > 1),
  );
  const keyOf = (prop: number): string => JSON.stringify(ownersOf(prop));
  return grouped.flatMap((prop) => {
    const alike = grouped.filter((other) => keyOf(other) === keyOf(prop));
    if (alike[0] !== prop) return [];
    const owners = ownersOf(prop);
    const noneWhole = owners.map((choice) => `!${has(spec, choice, "every")}`);
    const ways = owners.map((choice) => `${allOf(namesOf(spec, choice))} together`);
    return [{ tests: [has(spec, alike), ...noneWhole], words: `pass ${ways.join(", or ")}` }];
  });
}

/** The ways to break a rule where it applies. */
function breaches(spec: Spec, rule: FormRule): string[][] {
  if ("choices" in rule) {
    const given = rule.choices.every(({ length }) => length === 1)
      ? `${keys(spec, rule.choices.flat())}.filter(has)`
      : `[${rule.choices.map((choice) => keys(spec, choice)).join(", ")}].filter((group) => group.every(has))`;
    return [[`${given}.length ${BROKEN_COUNT[rule.kind]}`]];
  }
  const [some, notAll] = [has(spec, rule.props), `!${has(spec, rule.props, "every")}`];
  if (rule.kind === "typed") return rule.props.flatMap((prop) => typeTests(spec, prop, rule.type));
  if (rule.kind === "excludes") return [[some, has(spec, rule.others)]];
  if ("needs" in rule) {
    return [[some, `!${has(spec, rule.needs, rule.kind === "requires" ? "every" : "some")}`]];
  }
  if (rule.kind === "all-or-none") return [[some, notAll]];
  return [[rule.kind === "required" ? notAll : some]];
}

function guardsFor(spec: Spec, rule: FormRule): Guard[] {
  const when = conditionsFor(spec, rule);
  const words = describeRule(spec, rule, plain);
  return [
    ...("choices" in rule ? groupGuards(spec, rule.choices) : []),
    ...breaches(spec, rule).map((tests) => ({ tests, words })),
  ].map((guard) => ({
    ...guard,
    tests: rule.kind === "only" ? [...guard.tests, not(when)] : [...when, ...guard.tests],
  }));
}

/** Where no rule decides a prop's type it has its own, which some decided type may not fit. */
function ownTypeGuards(spec: Spec, prop: number): Guard[] {
  const { name, type } = propAt(spec, prop);
  const types = typesOf(spec, prop);
  const isWidest = types.every((other) => factsOf(spec, other).fits.includes(type));
  if (isWidest || !types.includes(type)) return [];
  const undecided = typedRules(spec, prop).map((rule) => not(conditionsFor(spec, rule)));
  const words = `with these props, ${name} is ${type}`;
  return typeTests(spec, prop, type).map((tests) => ({ tests: [...undecided, ...tests], words }));
}

function listGuards(spec: Spec): Guard[] {
  const typed = unique(typedRules(spec).flatMap(({ props }) => props));
  return [
    ...spec.rules.flatMap((rule) => guardsFor(spec, rule)),
    ...typed.flatMap((prop) => ownTypeGuards(spec, prop)),
  ];
}
