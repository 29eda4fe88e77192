import { quote, type FormRule, type Spec } from "../../form";
import { allOf, code } from "../../messages";
import { allowedBy, passes } from "../calls";
import { describeRule } from "../clauses";
import type { Model, Union } from "../model";
import {
  isBanned,
  isNeeded,
  isPickedByTags,
  lightlyPadded,
  type WrittenMember,
  type WrittenProp,
} from "../slots";
import { writeIntersection, type Part, type Tag, type Written } from "../write-file";
import { writeObject, writeUnion } from "../write-members";

const TAG_NAMES = ["kind", "mode", "variant", "layout", "source"];

const names = (slots: WrittenProp[]): string[] => slots.map(({ prop }) => prop.name);

/** The first candidate that is not taken, or else the first with a number. It then counts as taken. */
function claim(candidates: string[], taken: Set<string>): string {
  let name = candidates.find((wanted) => !taken.has(wanted));
  for (let count = 2; name === undefined || taken.has(name); count += 1) {
    name = `${candidates[0]}${count}`;
  }
  taken.add(name);
  return name;
}

/** Names each case after a prop that it requires, and that few of the others do. */
function nameCases(cases: WrittenMember[]): Tag["cases"] {
  const required = cases.map((member) => names(member.filter(isNeeded)));
  const uses = (name: string): number => required.filter((list) => list.includes(name)).length;
  const taken = new Set<string>();
  return cases.map((member) => {
    const own = names(member.filter(isNeeded));
    const candidates = own.length > 0 ? own.toSorted((a, b) => uses(a) - uses(b)) : ["none"];
    return {
      value: claim(candidates, taken),
      required: own,
      banned: names(member.filter(isBanned)),
    };
  });
}

function allowsMixing(spec: Spec, rule: FormRule, rules: FormRule[]): boolean {
  if (rule.kind !== "at-least-one") return false;
  return allowedBy(spec, rules).some(
    (call) =>
      rule.choices.filter((choice) => choice.every((prop) => passes(call, prop))).length > 1,
  );
}

/** The reader's own tags need no help. Where they leave a choice, padding settles it. */
function taggedPart({ rules, members }: Union): Part {
  const write = (member: WrittenMember): string =>
    writeObject(isPickedByTags(member, members) ? lightlyPadded(member) : member);
  return { rules, type: writeUnion(members.map(write)) };
}

export function writeDiscriminant(model: Model): Written {
  const { spec, unions } = model;
  const [mixing] = unions
    .filter(({ tags }) => tags.length === 0)
    .flatMap(({ rules }) => rules.filter((rule) => allowsMixing(spec, rule, rules)));
  if (mixing) {
    return {
      reason: `A discriminant selects one member, but “${describeRule(spec, mixing)}” allows several choices together. Each combination would need a value of its own.`,
    };
  }
  const taken = new Set(spec.props.map(({ name }) => name));
  const tags: Tag[] = [];
  const parts = unions.map((union) => {
    if (union.tags.length > 0) return taggedPart(union);
    const { rules, cases } = union;
    const tag = { name: claim(TAG_NAMES, taken), cases: nameCases(cases) };
    tags.push(tag);
    const members = cases.map((member, index) => {
      const value = quote(tag.cases[index]?.value ?? "");
      // A tag that is left out does not select a member for the excess property check: hence padding.
      if (!member.some(isNeeded)) return writeObject(member, `${tag.name}?: ${value}`);
      return writeObject(lightlyPadded(member), `${tag.name}: ${value}`);
    });
    return { rules, type: writeUnion(members) };
  });
  const added = allOf(tags.map(({ name }) => code(name)));
  const note = `This adds ${added}, which callers pass to select a member. You can rename the discriminants and their values.`;
  return { ...writeIntersection(model, parts), tags, note: added && note };
}
