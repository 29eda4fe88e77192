// The sentences for a call that breaks a rule.
import type { BrokenRule, Note, OneOf, PropsChange, Source } from "../model";
import { describeClause, describeCount, describeNeed } from "./rules";
import { allOf, alternatives, asSentence, code, valueText } from "./words";

export const all = (names: string[]): string => allOf(names.map(code));
export const itOrThem = (items: unknown[]): string => (items.length === 1 ? "it" : "them");

export function sourceText({ name, isSpread }: Source): string {
  return name ? code(name) : isSpread ? "a spread" : "this value";
}

const stated = (kind: "required" | "forbidden", props: string[]): string[] =>
  props.length > 0 ? [describeClause({ kind, props }, { isExhaustive: true })] : [];

const retyped = (retype: PropsChange["retype"]): string[] =>
  retype.map(({ key, type }) => `${code(key)} must be ${code(type)}`);

const marked = (sides: string[][]): string[][] => sides.map((side) => side.map(code));

/** A call with none of them shows only that one is needed, so this never says "exactly one". */
function oneOfText({ sides, isInclusive }: OneOf): string {
  if (isInclusive) return describeCount("at-least-one", marked(sides));
  const isPairOfGroups = sides.length === 2 && sides.some((side) => side.length > 1);
  return `${isPairOfGroups ? "either" : "one of"} ${alternatives(marked(sides))}`;
}

function stepsOf({ add, remove, set, retype }: PropsChange): string[] {
  return [
    ...(remove.length > 0 ? [`remove ${all(remove)}`] : []),
    ...set.map(({ key, value }) => `set ${code(key)} to ${valueText(value)}`),
    ...retype.map(({ key, type }) => `pass ${code(key)} as ${code(type)}`),
    ...(add.length > 0 ? [`add ${all(add)}`] : []),
  ];
}

function clauseOf(rule: BrokenRule): string {
  switch (rule.kind) {
    case "either": {
      const sides = alternatives(marked(rule.sides));
      return rule.sides.length === 2
        ? `pass either ${sides}, not both`
        : `pass only one of ${sides}`;
    }
    case "conflict": {
      const ways = rule.changes.map((change) => allOf(stepsOf(change)));
      const advice = asSentence(ways.join(ways.length > 2 ? "; or " : ", or "));
      return `${all(rule.props)} do not match the same member of the union. ${advice.slice(0, -1)}`;
    }
    case "one-of":
      return rule.neededBy.length > 0
        ? describeNeed(rule.neededBy.map(code), oneOfText(rule.oneOf), "together")
        : `pass ${oneOfText(rule.oneOf)}`;
    case "selected": {
      const { add, remove, retype, oneOf } = rule;
      const faults = allOf([
        ...stated("required", add),
        ...stated("forbidden", remove),
        ...retyped(retype),
      ]);
      return oneOf ? `${faults}. Pass ${oneOfText(oneOf)}` : faults;
    }
    case "together":
    case "requires": {
      const { props, add, isByType, orRetype = [] } = rule;
      const otherwise = orRetype.length > 0 ? `. Otherwise, ${allOf(retyped(orRetype))}` : "";
      if (rule.kind === "together")
        return `${all(props)} must be passed together. Add ${all(add)}${otherwise}`;
      const need = isByType
        ? `the type that you passed for ${all(props)} requires`
        : describeNeed(props.map(code), "", "together").trimEnd();
      return `${need} ${all(add)}. Add ${all(add)}${otherwise}`;
    }
    case "required":
    case "forbidden": {
      const verb = rule.kind === "required" ? "add" : "remove";
      return rule.isExtra
        ? `also ${verb} ${all(rule.props)}`
        : `${stated(rule.kind, rule.props).join()}, so ${verb} ${itOrThem(rule.props)}`;
    }
  }
}

export function describeBrokenRule(rule: BrokenRule): string {
  const { when = [], without } = rule;
  const opening =
    when.length > 0 ? `with ${all(when)}, ` : without ? `without ${code(without)}, ` : "";
  return asSentence(opening + clauseOf(rule));
}

export function describeNote(note: Note): string {
  const [props, isOne] = [all(note.props), note.props.length === 1];
  switch (note.kind) {
    case "comes-from":
      return `${props} ${isOne ? "comes" : "come"} from ${sourceText(note.source)}.`;
    case "may-come-from":
      return `${props} may come from ${sourceText(note.source)}.`;
    case "may-be-missing":
      return `${props} may be missing from ${sourceText(note.source)}.`;
    case "may-be-undefined":
      return `${props} may be \`undefined\` here.`;
    case "may-be-set":
      return `${props} may have a value here, so ${isOne ? "it counts" : "they count"} as passed.`;
    case "counts":
      return `${props} ${isOne ? "counts as passed even when it is" : "count as passed even when they are"} ${code(note.value)}.`;
  }
}
