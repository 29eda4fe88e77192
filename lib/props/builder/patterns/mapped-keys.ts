import { groupsOf, propAt, ruledBy, type FormRule } from "../../form";
import type { CountKind } from "../../model";
import { describeRule } from "../clauses";
import type { Model } from "../model";
import type { WrittenProp } from "../slots";
import { tagsOf } from "../states";
import { namerFor, writeIntersection, type Written } from "../write-file";
import { writeBlock } from "../write-members";
import { findInherited } from "./never-padding";
import { FLAGS_NOTE, hasFlags } from "./xor";

type MappedRule = FormRule & { kind: CountKind | "all-or-none" };

const OTHERS_BANNED = "{ [Other in Exclude<keyof T, K>]?: never }";
const eachKey = (member: string): string => `{\n  [K in keyof T]-?: ${member};\n}[keyof T]`;

const HELPERS: Record<MappedRule["kind"], { name: string; type: string }> = {
  "exactly-one": { name: "ExactlyOne", type: eachKey(`Required<Pick<T, K>> & ${OTHERS_BANNED}`) },
  "at-most-one": { name: "AtMostOne", type: eachKey(`Partial<Pick<T, K>> & ${OTHERS_BANNED}`) },
  "at-least-one": {
    name: "AtLeastOne",
    type: eachKey("Required<Pick<T, K>> & Partial<Omit<T, K>>"),
  },
  "all-or-none": { name: "AllOrNone", type: "Required<T> | { [K in keyof T]?: never }" },
};

function isMappable(rule: FormRule): rule is MappedRule {
  if (rule.when?.length) return false;
  return rule.kind === "all-or-none" || ("choices" in rule && rule.choices.every(isSingle));
}

const isSingle = ({ length }: number[]): boolean => length === 1;

function faultOf(rule: FormRule): string {
  if (tagsOf([rule]).length > 0) return "depends on the value of a prop";
  return "choices" in rule && !rule.when?.length
    ? "has a group of keys"
    : "gives keys different roles";
}

export function writeMappedKeys(model: Model): Written {
  const { spec } = model;
  const awkward = spec.rules.find((rule) => !isMappable(rule));
  if (awkward) {
    return {
      reason: `A mapped type makes one member for each key and treats them all alike, but “${describeRule(spec, awkward)}” ${faultOf(awkward)}.`,
    };
  }
  const inherited = findInherited(model);
  if (inherited) return { reason: `${inherited} A mapped type would write exactly that.` };

  const nameFor = namerFor(spec);
  const names = new Map<MappedRule["kind"], string>();
  const parts = spec.rules.filter(isMappable).map((rule) => {
    const name = names.get(rule.kind) ?? nameFor(HELPERS[rule.kind].name);
    names.set(rule.kind, name);
    const slots = groupsOf(rule)
      .flat()
      .map((index): WrittenProp => ({ prop: propAt(spec, index), need: "required" }));
    return { rules: [rule], type: `${name}<${writeBlock(slots)}>` };
  });
  const helpers = [...names].map(([kind, name]) => `type ${name}<T> = ${HELPERS[kind].type};`);
  const ruled = ruledBy(spec.rules).map((index) => propAt(spec, index));
  const shared = model.shared.filter(({ prop }) => !ruled.includes(prop));
  const note = hasFlags(model) ? FLAGS_NOTE : undefined;
  return { ...writeIntersection({ ...model, shared }, parts, { helpers, nameFor }), note };
}
