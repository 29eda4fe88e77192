import type ts from "typescript";
import { combinations, unique } from "../../support/lists";
import {
  allOf,
  alternatives,
  anyOf,
  asSentence,
  code,
  describeClause,
  describeCount,
  describeNeed,
  settingText,
  valueText,
} from "../messages";
import type { Cause, Constraint, Notation } from "../model";
import { isProps, isUndefined, literalOf, partsOf } from "../read";
import { FAULTS, openSlots, type Comparison, type Row, type Verdict } from "./compare";
import { NO_CHANGE, type PropsFix, type Setting } from "./explanation";

/** Keys that one rule ties together, with each distinct thing that members say about them. */
export interface Group {
  keys: string[];
  rows: Row[];
}

/** One way to satisfy a group: a member to aim at, and the edits that reach it. */
interface Choice {
  row: Row;
  fix: PropsFix;
  /** The given keys that this member has no place for, or not with their value. */
  clashes: string[];
}

/** A discriminant can have hundreds of values, and a sentence cannot list them. */
const MAX_CHOICES = 12;

const CLASHES: Verdict[] = ["remove", "tolerated", "unchecked", "set", "retype"];

export function keysWith(keys: string[], row: Row, ...verdicts: Verdict[]): string[] {
  return keys.filter((key) => verdicts.some((verdict) => row.get(key)?.verdict === verdict));
}

function choicesIn(keys: string[], row: Row): Choice[] {
  const wanted = keysWith(keys, row, "add", "set");
  const settingsOf = (key: string): Setting[] =>
    row.get(key)?.values.map((value) => ({ key, value })) ?? [];
  const add = wanted.filter((key) => settingsOf(key).length === 0);
  const remove = keysWith(keys, row, "remove", "tolerated");
  const clashes = keysWith(keys, row, ...CLASHES);
  const retype = keysWith(keys, row, "retype").map((key) => ({
    key,
    type: row.get(key)?.propTypeText?.() ?? "",
  }));
  const settings = wanted.map(settingsOf).filter((list) => list.length > 0);
  return combinations(settings, MAX_CHOICES + 1).map((set) => ({
    row,
    clashes,
    fix: { kind: "props", add, remove, set, retype },
  }));
}

/** The items whose list holds no other item's list and more. */
function smallest<T>(items: T[], listOf: (item: T) => string[]): T[] {
  const lists = items.map(listOf);
  const isBeaten = (list: string[]): boolean =>
    lists.some(
      (other) => other.length < list.length && other.every((entry) => list.includes(entry)),
    );
  return items.filter((item) => !isBeaten(listOf(item)));
}

/**
 * The choices that give up the least of what the reader wrote, and then add the least. There are
 * none if a value of the wrong type is as likely a cause as a broken rule.
 */
function bestChoices({ keys, rows }: Group): Choice[] {
  const nearest = smallest(rows, (row) => keysWith(keys, row, ...CLASHES));
  if (nearest.some((row) => keysWith(keys, row, "wrong").length > 0)) return [];
  const editsOf = ({ clashes, fix }: Choice): string[] => [
    ...clashes.map((key) => `-${key}`),
    ...fix.add.map((key) => `+${key}`),
    ...fix.set.map(({ key, value }) => `=${key} ${value}`),
    ...fix.retype.map(({ key, type }) => `:${key} ${type}`),
  ];
  const choices = nearest.flatMap((row) => choicesIn(keys, row));
  const distinct = new Map(choices.map((choice) => [JSON.stringify(editsOf(choice)), choice]));
  const position = ({ fix }: Choice): number => keys.indexOf(fix.set[0]?.key ?? fix.add[0] ?? "");
  return smallest([...distinct.values()], editsOf).sort((a, b) => position(a) - position(b));
}

/** A passed prop whose value picks members. */
interface Selector {
  /** The prop with its value, as a sentence quotes it. */
  text: string;
  /** Set if it is no plain discriminant, and so may not look like one to the reader. */
  cause?: Cause;
}

function nestedDiscriminant(
  key: string,
  type: ts.Type,
  slots: ts.Type[],
  checker: ts.TypeChecker,
): Selector | undefined {
  const valueIn = (holder: ts.Type, name: string): string | undefined => {
    const property = holder.getNonNullableType().getProperty(name);
    return property && literalOf(checker.getTypeOfSymbol(property), checker);
  };
  for (const { name } of isProps(type, checker) ? type.getProperties() : []) {
    const [value, values] = [valueIn(type, name), unique(slots.map((slot) => valueIn(slot, name)))];
    if (value !== undefined && values.length > 1 && values.includes(value))
      return { text: `${code(`${key}.${name}`)} set to ${valueText(value)}`, cause: "nested-tag" };
  }
  return undefined;
}

/** A discriminant, a value such as `null` or `false` that some members name, or an object that holds a discriminant. */
function selectorOf(
  key: string,
  { shape, given, notation, checker }: Comparison,
): Selector | undefined {
  const type = given.get(key)?.type;
  if (!type || isUndefined(type)) return undefined;
  const value = literalOf(type, checker);
  const text = value === undefined ? undefined : settingText({ key, value }, notation);
  if (shape.discriminants.has(key))
    return text ? { text, ...(value === "null" && { cause: "null-tag" }) } : undefined;
  if (!shape.typed.has(key)) return undefined;
  const slots = openSlots(key, shape.overloads.flat()).map((slot) => slot.type);
  if (!text) return nestedDiscriminant(key, type, slots, checker);
  const isNamed = slots.flatMap(partsOf).some((part) => literalOf(part, checker) === value);
  return isNamed ? { text, cause: "null-tag" } : undefined;
}

/** A broken rule, among the members that the given discriminants leave. */
interface Breach extends Group {
  choices: [Choice, ...Choice[]];
  notation: Notation;
  /** Whether the sentence opens with the discriminants, as in "With `mode="edit"`". */
  isSelected: boolean;
  /** The keys that the reader passed. */
  passed: string[];
  /** A passed prop as a sentence names it: a discriminant comes with its value. */
  name(key: string): string;
}

const wantedKeys = ({ add, set }: PropsFix): string[] => [...set.map(({ key }) => key), ...add];

function wantedText({ add, set }: PropsFix, notation: Notation): string[] {
  return [...set.map((setting) => settingText(setting, notation)), ...add.map(code)];
}

function steps({ fix, clashes }: Choice): string {
  const kept = [...wantedKeys(fix), ...fix.retype.map(({ key }) => key)];
  const dropped = clashes.filter((key) => !kept.includes(key));
  return allOf([
    ...(dropped.length > 0 ? [`remove ${allOf(dropped.map(code))}`] : []),
    ...fix.set.map(({ key, value }) => `set ${code(key)} to ${valueText(value)}`),
    ...fix.retype.map(({ key, type }) => `pass ${code(key)} as ${code(type)}`),
    ...(fix.add.length > 0 ? [`add ${allOf(fix.add.map(code))}`] : []),
  ]);
}

/** Each choice keeps a different part of what was passed. */
function rivals({ keys, choices, notation, name }: Breach): string {
  const contested = keys.filter((key) => choices.some(({ clashes }) => clashes.includes(key)));
  const keptBy = ({ clashes }: Choice): string[] =>
    contested.filter((key) => !clashes.includes(key));
  const isClean =
    choices.flatMap(keptBy).length === contested.length &&
    choices.every(
      (choice) =>
        keptBy(choice).length > 0 &&
        choice.fix.retype.length === 0 &&
        !choice.fix.set.some(({ key }) => choice.clashes.includes(key)),
    );
  if (!isClean) {
    const ways = choices.map(steps);
    const fixes = ways.some((way) => way.includes(" and ")) ? ways.join("; or ") : anyOf(ways);
    return `${allOf(contested.map(name))} ${contested.length > 2 ? "cannot all" : "do not"} go together: ${fixes}`;
  }
  const position = (choice: Choice): number => keys.indexOf(keptBy(choice)[0] ?? "");
  const sides = choices
    .toSorted((a, b) => position(a) - position(b))
    .map((choice) => unique([...keptBy(choice).map(name), ...wantedText(choice.fix, notation)]));
  return sides.length === 2
    ? `pass either ${alternatives(sides)}, not both`
    : `pass only one of ${alternatives(sides)}`;
}

const needOf = (row: Row, key: string): string | undefined => row.get(key)?.need;

/** The rule model's own words, for names that are already marked as code. */
const stated = (constraint: Constraint): string =>
  describeClause(constraint, { mark: (text) => text, isExhaustive: true });

function sidesOf({ choices, notation }: Breach): string[][] {
  return choices.map(({ fix }) => wantedText(fix, notation));
}

function isInclusive({ choices, rows }: Breach): boolean {
  const wanted = unique(choices.flatMap(({ fix }) => wantedKeys(fix)));
  const allowsAll = (row: Row): boolean => wanted.every((key) => needOf(row, key) !== "forbidden");
  return choices.every(({ fix }) => fix.set.length === 0) && rows.some(allowsAll);
}

/** A call with none of them shows only that one is needed, so this never says "exactly one". */
function oneOf(breach: Breach): string {
  const sides = sidesOf(breach);
  if (isInclusive(breach)) return describeCount("at-least-one", sides);
  const isPairOfGroups = sides.length === 2 && sides.some((side) => side.length > 1);
  return `${isPairOfGroups ? "either" : "one of"} ${alternatives(sides)}`;
}

/** Props are missing, and all that was passed can stay. */
function missing(breach: Breach): string | undefined {
  const { keys, rows, choices, passed, notation, isSelected, name } = breach;
  const [{ row, fix }] = choices;
  const [wanted, text] = [wantedKeys(fix), wantedText(fix, notation)];
  const isAlwaysRequired = (key: string): boolean =>
    rows.every((each) => needOf(each, key) === "required");
  const causes = passed.filter(
    (key) =>
      !wanted.includes(key) &&
      rows.some(
        (each) => keysWith([key], each, "remove", "tolerated", "unchecked", "retype").length > 0,
      ),
  );
  const needs = (what: string): string => describeNeed(causes.map(name), what, "together");

  if (choices.length > 1) return causes.length > 0 ? needs(oneOf(breach)) : `pass ${oneOf(breach)}`;
  if (isSelected && (causes.length === 0 || wanted.every(isAlwaysRequired))) {
    return stated({ kind: "required", props: text });
  }
  if (causes.length === 0) return undefined;
  const partners = causes.filter((key) => needOf(row, key) === "required");
  const isMutual = rows.every(
    (each) =>
      wanted.every((key) => needOf(each, key) === "forbidden") ||
      [...partners, ...wanted].every((key) => needOf(each, key) === "required"),
  );
  if (
    partners.length > 0 &&
    isMutual &&
    rows.some(
      (each) =>
        wanted.every((key) => needOf(each, key) === "forbidden") &&
        partners.every((key) => needOf(each, key) !== "required"),
    ) &&
    fix.set.length === 0
  ) {
    const together = keys.filter((key) => partners.includes(key) || wanted.includes(key));
    return `${allOf(together.map(code))} go together: add ${allOf(text)}`;
  }
  return `${needs(allOf(text))}: add ${text.length === 1 ? "it" : "them"}`;
}

/** The discriminants settle it: every choice drops the same props, or changes their type. */
function foreign(breach: Breach): string | undefined {
  const { choices, isSelected, notation } = breach;
  const [{ fix }] = choices;
  const isAgreed =
    unique(choices.map(({ fix }) => JSON.stringify([fix.remove, fix.retype]))).length === 1;
  if (!isSelected || !isAgreed) return undefined;
  const faults = [
    ...(fix.remove.length > 0 ? [stated({ kind: "forbidden", props: fix.remove.map(code) })] : []),
    ...fix.retype.map(({ key, type }) => `${code(key)} must be ${code(type)}`),
  ];
  if (choices.length > 1) return `${allOf(faults)}: pass ${oneOf(breach)}`;
  const props = wantedText(fix, notation);
  return allOf(props.length > 0 ? [stated({ kind: "required", props }), ...faults] : faults);
}

/** The rule and its fix, without a capital or a full stop. Missing if this is no rule between props. */
function clauseFor(breach: Breach): string | undefined {
  const { choices } = breach;
  if (unique(choices.map(({ clashes }) => JSON.stringify(clashes))).length > 1)
    return rivals(breach);
  const [{ clashes, fix }] = choices;
  if (fix.set.some(({ key }) => clashes.includes(key))) return undefined;
  return fix.remove.length + fix.retype.length > 0 ? foreign(breach) : missing(breach);
}

export interface BrokenRule {
  cause: Cause;
  sentences: string[];
  fixes: PropsFix[];
}

function causeOf(choices: Choice[]): Cause {
  if (choices.some(({ fix }) => fix.retype.length > 0)) return "tag-decides-type";
  if (unique(choices.map(({ clashes }) => clashes.join())).length > 1) return "rival-props";
  return choices.some(({ fix }) => fix.remove.length > 0) ? "forbidden-prop" : "missing-prop";
}

/** A value can be of the wrong type only because its discriminant was left out. The type may be the mistake. */
function otherWay({ keys, rows }: Group): PropsFix | undefined {
  const [row, ...others] = rows.filter((each) => {
    const faults = keysWith(keys, each, ...FAULTS, "tolerated");
    return faults.length > 0 && faults.every((key) => each.get(key)?.verdict === "retype");
  });
  return row && others.length === 0 ? bestChoices({ keys, rows: [row] })[0]?.fix : undefined;
}

/** Words one rule that the props break. Missing if the fault is no rule between props. */
export function judgeGroup(group: Group, comparison: Comparison): BrokenRule | undefined {
  const { keys } = group;
  const { given, notation } = comparison;
  const selectors = new Map(keys.map((key) => [key, selectorOf(key, comparison)]));
  const name = (key: string): string => selectors.get(key)?.text ?? code(key);
  // The reader meant the discriminants that they wrote, unless those contradict each other.
  const matches = (row: Row, key: string): boolean => row.get(key)?.verdict === "fits";
  const selecting = keys.filter(
    (key) => selectors.get(key) && !group.rows.every((row) => matches(row, key)),
  );
  const plain = selecting.filter((key) => comparison.shape.discriminants.has(key));
  const discriminants = plain.length > 0 ? plain : selecting;
  const selected = group.rows.filter((row) => discriminants.every((key) => matches(row, key)));
  const isSelected = discriminants.length > 0 && selected.length > 0;
  const rows = isSelected ? selected : group.rows;

  const [first, ...others] = bestChoices({ keys, rows });
  if (!first || others.length >= MAX_CHOICES) return undefined;
  const choices: [Choice, ...Choice[]] = [first, ...others];
  const passed = keys.filter((key) => given.has(key));
  const clause = clauseFor({ keys, rows, choices, notation, isSelected, passed, name });
  if (!clause) return undefined;
  const sentences = [
    asSentence(isSelected ? `with ${allOf(discriminants.map(name))}, ${clause}` : clause),
  ];
  const fixes = choices.map(({ fix }) => fix);
  const cause = causeOf(choices);
  if (isSelected)
    return { cause: selectors.get(discriminants[0] ?? "")?.cause ?? cause, sentences, fixes };

  const other = (cause === "missing-prop" && otherWay(group)) || NO_CHANGE;
  const isDecided =
    first.fix.set.length > 0 && rows.some((row) => keysWith(keys, row, "retype").length > 0);
  if (other.retype.length > 0) {
    const types = other.retype.map(({ key, type }) => `${code(key)} must be ${code(type)}`);
    sentences.push(`Otherwise ${allOf(types)}.`);
    fixes.push(other);
  }
  return { cause: isDecided ? "tag-decides-type" : cause, sentences, fixes };
}
