import type ts from "typescript";
import { combinations, unique } from "../../support/lists";
import { settingSource } from "../messages";
import type { BrokenRule, Cause, Notation, OneOf, Setting } from "../model";
import { isProps, isUndefined, literalOf, partsOf } from "../read";
import { FAULTS, openSlots, type Comparison, type Row, type Verdict } from "./compare";
import { NO_CHANGE, type PropsFix } from "./explanation";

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
  /** The prop with its value, as it is written. */
  text: string;
  /** Set if it is no plain discriminant, and so may not look like one to the reader. */
  cause?: Cause;
}

function nestedDiscriminant(
  key: string,
  type: ts.Type,
  slots: ts.Type[],
  { notation, checker }: Comparison,
): Selector | undefined {
  const valueIn = (holder: ts.Type, name: string): string | undefined => {
    const property = holder.getNonNullableType().getProperty(name);
    return property && literalOf(checker.getTypeOfSymbol(property), checker);
  };
  for (const { name } of isProps(type, checker) ? type.getProperties() : []) {
    const [value, values] = [valueIn(type, name), unique(slots.map((slot) => valueIn(slot, name)))];
    if (value !== undefined && values.length > 1 && values.includes(value))
      return {
        text: settingSource(key, `{ ${settingSource(name, value, "object")} }`, notation),
        cause: "nested-tag",
      };
  }
  return undefined;
}

/** A discriminant, an object that holds one, or a value such as `null` that some members name. */
function selectorOf(key: string, comparison: Comparison): Selector | undefined {
  const { shape, given, notation, checker } = comparison;
  const type = given.get(key)?.type;
  if (!type || isUndefined(type)) return undefined;
  const value = literalOf(type, checker);
  const text = value === undefined ? undefined : settingSource(key, value, notation);
  if (shape.discriminants.has(key))
    return text ? { text, ...(value === "null" && { cause: "null-tag" }) } : undefined;
  if (!shape.typed.has(key)) return undefined;
  const slots = openSlots(key, shape.members).map((slot) => slot.type);
  if (!text) return nestedDiscriminant(key, type, slots, comparison);
  const isNamed = slots.flatMap(partsOf).some((part) => literalOf(part, checker) === value);
  return isNamed ? { text, cause: "null-tag" } : undefined;
}

/** A group that no member satisfies, among the members that the given discriminants select. */
interface Unmet extends Group {
  choices: [Choice, ...Choice[]];
  notation: Notation;
  isSelected: boolean;
  /** The keys that the reader passed. */
  passed: string[];
  /** A passed prop as it is quoted: a discriminant comes with its value. */
  name(key: string): string;
}

const wantedKeys = ({ add, set }: PropsFix): string[] => [...set.map(({ key }) => key), ...add];

function wantedProps({ add, set }: PropsFix, notation: Notation): string[] {
  return [...set.map(({ key, value }) => settingSource(key, value, notation)), ...add];
}

/** Each choice keeps a different part of what was passed. */
function conflictIn({ keys, choices, notation, name }: Unmet): BrokenRule {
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
    const changes = choices.map(({ fix, clashes }) => {
      const kept = [...wantedKeys(fix), ...fix.retype.map(({ key }) => key)];
      return { ...fix, remove: clashes.filter((key) => !kept.includes(key)) };
    });
    return { kind: "conflict", props: contested.map(name), changes };
  }
  const position = (choice: Choice): number => keys.indexOf(keptBy(choice)[0] ?? "");
  const sides = choices
    .toSorted((a, b) => position(a) - position(b))
    .map((choice) => unique([...keptBy(choice).map(name), ...wantedProps(choice.fix, notation)]));
  return { kind: "either", sides };
}

const needOf = (row: Row, key: string): string | undefined => row.get(key)?.need;

/** The props that each choice adds. */
function oneOf({ choices, rows, notation }: Unmet): OneOf {
  const wanted = unique(choices.flatMap(({ fix }) => wantedKeys(fix)));
  const allowsAll = (row: Row): boolean => wanted.every((key) => needOf(row, key) !== "forbidden");
  return {
    sides: choices.map(({ fix }) => wantedProps(fix, notation)),
    isInclusive: choices.every(({ fix }) => fix.set.length === 0) && rows.some(allowsAll),
  };
}

/** Props are missing, and all that was passed can stay. */
function missingIn(unmet: Unmet): BrokenRule | undefined {
  const { keys, rows, choices, passed, notation, isSelected, name } = unmet;
  const [{ row, fix }] = choices;
  const [wanted, add] = [wantedKeys(fix), wantedProps(fix, notation)];
  const isAlwaysRequired = (key: string): boolean =>
    rows.every((each) => needOf(each, key) === "required");
  const causes = passed.filter(
    (key) =>
      !wanted.includes(key) &&
      rows.some(
        (each) => keysWith([key], each, "remove", "tolerated", "unchecked", "retype").length > 0,
      ),
  );

  if (choices.length > 1)
    return { kind: "one-of", oneOf: oneOf(unmet), neededBy: causes.map(name) };
  if (isSelected && (causes.length === 0 || wanted.every(isAlwaysRequired)))
    return { kind: "selected", add, remove: [], retype: [] };
  if (causes.length === 0) return undefined;
  const partners = causes.filter((key) => needOf(row, key) === "required");
  const isMutual = rows.every(
    (each) =>
      wanted.every((key) => needOf(each, key) === "forbidden") ||
      [...partners, ...wanted].every((key) => needOf(each, key) === "required"),
  );
  const isByType = causes.every((key) => rows.some((each) => each.get(key)?.verdict === "retype"));
  const mayAllBeAbsent = rows.some(
    (each) =>
      wanted.every((key) => needOf(each, key) === "forbidden") &&
      partners.every((key) => needOf(each, key) !== "required"),
  );
  return partners.length > 0 && isMutual && mayAllBeAbsent && fix.set.length === 0
    ? { kind: "together", props: keys.filter((key) => [...partners, ...wanted].includes(key)), add }
    : { kind: "requires", props: causes.map(name), add, isByType };
}

/** Missing if this is no rule between props. */
function ruleIn(unmet: Unmet): BrokenRule | undefined {
  const { choices, isSelected, notation } = unmet;
  const differ = (partOf: (choice: Choice) => unknown): boolean =>
    unique(choices.map((choice) => JSON.stringify(partOf(choice)))).length > 1;
  if (differ(({ clashes }) => clashes)) return conflictIn(unmet);
  const [{ clashes, fix }] = choices;
  const { remove, retype, set } = fix;
  if (set.some(({ key }) => clashes.includes(key))) return undefined;
  if (remove.length + retype.length === 0) return missingIn(unmet);
  // The discriminants settle it only if every choice drops the same props, or changes their type.
  if (!isSelected || differ(({ fix }) => [fix.remove, fix.retype])) return undefined;
  return choices.length > 1
    ? { kind: "selected", add: [], remove, retype, oneOf: oneOf(unmet) }
    : { kind: "selected", add: wantedProps(fix, notation), remove, retype };
}

export interface JudgedRule {
  cause: Cause;
  rule: BrokenRule;
  fixes: PropsFix[];
}

function causeOf(choices: Choice[]): Cause {
  if (choices.some(({ fix }) => fix.retype.length > 0)) return "tag-decides-type";
  if (unique(choices.map(({ clashes }) => clashes.join())).length > 1) return "rival-props";
  return choices.some(({ fix }) => fix.remove.length > 0) ? "forbidden-prop" : "missing-prop";
}

/** A value can be of the wrong type only because its discriminant was left out, or by mistake. */
function otherWay({ keys, rows }: Group): PropsFix | undefined {
  const [row, ...others] = rows.filter((each) => {
    const faults = keysWith(keys, each, ...FAULTS, "tolerated");
    return faults.length > 0 && faults.every((key) => each.get(key)?.verdict === "retype");
  });
  return row && others.length === 0 ? bestChoices({ keys, rows: [row] })[0]?.fix : undefined;
}

/** One rule that the props break. Missing if the fault is no rule between props. */
export function judgeGroup(group: Group, comparison: Comparison): JudgedRule | undefined {
  const { keys } = group;
  const { given, notation } = comparison;
  const selectors = new Map(keys.map((key) => [key, selectorOf(key, comparison)]));
  const name = (key: string): string => selectors.get(key)?.text ?? key;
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
  const rule = ruleIn({ keys, rows, choices, notation, isSelected, passed, name });
  if (!rule) return undefined;
  const fixes = choices.map(({ fix }) => fix);
  const cause = causeOf(choices);
  if (isSelected) {
    const own = selectors.get(discriminants[0] ?? "")?.cause;
    return { cause: own ?? cause, rule: { ...rule, when: discriminants.map(name) }, fixes };
  }

  const other = (cause === "missing-prop" && otherWay(group)) || NO_CHANGE;
  const isDecided =
    first.fix.set.length > 0 && rows.some((row) => keysWith(keys, row, "retype").length > 0);
  if (other.retype.length > 0 && (rule.kind === "requires" || rule.kind === "together")) {
    rule.orRetype = other.retype;
    fixes.push(other);
  }
  return { cause: isDecided ? "tag-decides-type" : cause, rule, fixes };
}
