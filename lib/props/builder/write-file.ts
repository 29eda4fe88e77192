import {
  conditionsOf,
  groupsOf,
  namesOf,
  ruledBy,
  typeTexts,
  type FormRule,
  type Group,
  type RuleKind,
  type Spec,
} from "../form";
import { asSentence, capitalize } from "../messages";
import { createNamer } from "../probe";
import { describeRule } from "./clauses";
import type { Model } from "./model";
import { writeImports } from "./react-imports";
import { writeBlock } from "./write-members";

/** A prop that an output adds, and the props that each of its values asks for. */
export interface Tag {
  name: string;
  cases: { value: string; required: string[]; banned: string[] }[];
}

/** What a pattern makes of the rules. In `reason` and `note`, code stands between backticks. */
export type Written =
  | { source: string; subject: string; tags?: Tag[]; note?: string; reason?: never }
  | { reason: string; source?: never };

/** One side of the intersection, and the rules that it keeps. */
export interface Part {
  rules: FormRule[];
  type: string;
}

export const propsName = ({ name }: Spec): string => `${name}Props`;

/** Every word in the reader's types, and so every name that generated code must not shadow. */
export function wordsIn(spec: Spec): string[] {
  const text = [spec.declarations, ...typeTexts(spec)].join(" ");
  return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

export function namerFor(spec: Spec): (wanted: string) => string {
  return createNamer([...wordsIn(spec), spec.name, propsName(spec)]);
}

/** Left out if its text is unusual, because text in a comment can end it or instruct the compiler. */
export function writeComment(spec: Spec, rules: FormRule[]): string {
  const names = namesOf(spec, ruledBy(rules));
  if (names.length === 0 || !names.every((name) => /^[\w$-]+$/.test(name))) return "";
  const lines = rules.map((rule) => asSentence(describeRule(spec, rule)));
  if (lines.some((line) => /\*\/|[@\n\r\u2028\u2029]/.test(line))) return "";
  if (lines.length === 1) return `/** ${lines.join()} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
}

export function writeFile(model: Model, blocks: string[], reactNames: string[] = []): string {
  const imports = writeImports([...model.reactNames, ...reactNames]);
  const all = [imports, model.spec.declarations, ...blocks].map((block) => block.trim());
  return `${all.filter((block) => block !== "").join("\n\n")}\n`;
}

export function writeShared(
  { spec, shared }: Model,
  nameFor: (wanted: string) => string,
): {
  name: string;
  code: string;
} {
  const name = nameFor(`${spec.name}BaseProps`);
  return { name, code: `type ${name} = ${writeBlock(shared)};` };
}

/** The exported props type: the shared props, and a named alias for each part. */
export function writeIntersection(
  model: Model,
  parts: Part[],
  { helpers = [], nameFor = namerFor(model.spec) }: Partial<Extras> = {},
): { source: string; subject: string } {
  const { spec, shared } = model;
  const subject = propsName(spec);
  const finish = (...blocks: string[]): { source: string; subject: string } => ({
    source: writeFile(model, [...helpers, ...blocks]),
    subject,
  });
  const [only] = parts;
  if (!only) return finish(`export type ${subject} = ${writeBlock(shared)};`);
  if (parts.length === 1 && shared.length === 0) {
    return finish(`${writeComment(spec, only.rules)}export type ${subject} = ${only.type};`);
  }
  const aliases = parts.map(({ rules, type }) => {
    const name = nameFor(partName(spec, rules));
    return { name, code: `${writeComment(spec, rules)}type ${name} = ${type};` };
  });
  if (shared.length > 0) aliases.unshift(writeShared(model, nameFor));
  return finish(
    ...aliases.map(({ code }) => code),
    `export type ${subject} = ${aliases.map(({ name }) => name).join(" & ")};`,
  );
}

interface Extras {
  /** Generic types that the parts use. */
  helpers: string[];
  /** The namer that named the helpers. */
  nameFor: (wanted: string) => string;
}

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
function partName(spec: Spec, rules: FormRule[]): string {
  const fallback = `${spec.name}Choice`;
  const [rule] = rules;
  if (!rule) return fallback;
  const [condition] = conditionsOf(rules);
  const parts = namesOf(spec, condition ? [condition.prop] : leadersOf(rule)).map(pascal);
  const name = (condition ? "By" : "") + parts.join(JOINERS[rule.kind] ?? "Or");
  const isGood = parts.every((part) => /^[A-Z]/.test(part)) && name.length <= MAX_NAME_LENGTH;
  return isGood ? name : fallback;
}
