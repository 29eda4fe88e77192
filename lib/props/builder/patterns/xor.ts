import { actsAsFlag } from "../../form";
import type { Model, Union } from "../model";
import { isBanned, unpadded } from "../slots";
import { namerFor, writeIntersection, type Written } from "../write-file";
import { writeObject } from "../write-members";
import { findInherited, paddedPart } from "./never-padding";

/** Nesting deeper than this is no longer code that anyone would want to read. */
const MAX_CHOICES = 6;

const isExclusive = ({ members }: Union): boolean => members.flat().some(isBanned);

export const FLAGS_NOTE =
  "The helper pads with `never`, so a flag is left out, not set to `false`.";

export function hasFlags({ unions }: Model): boolean {
  return unions.some(({ members }) => members.flat().some(({ prop }) => actsAsFlag(prop)));
}

export function writeXor(model: Model): Written {
  const { spec, unions } = model;
  if (!unions.some(isExclusive)) {
    return {
      reason: "XOR keeps one side's keys off the other side, and your rules never forbid a prop.",
    };
  }
  const inherited = findInherited(model);
  if (inherited) return { reason: `${inherited} That is the padding that XOR writes.` };
  const most = Math.max(...unions.filter(isExclusive).map(({ members }) => members.length));
  if (most > MAX_CHOICES) {
    return {
      reason: `XOR takes two sides, and your rules have ${most} cases. That would nest ${most - 1} deep.`,
    };
  }
  const nameFor = namerFor(spec);
  const [without, xor] = [nameFor("Without"), nameFor("Xor")];
  const helpers = [
    `type ${without}<A, B> = { [K in Exclude<keyof A, keyof B>]?: never };\n` +
      `type ${xor}<A, B> = (A & ${without}<B, A>) | (B & ${without}<A, B>);`,
  ];
  const parts = unions.map((union) => {
    if (!isExclusive(union)) return paddedPart(union);
    const sides = union.members.map((member) => writeObject(unpadded(member)));
    const type = sides.reduceRight((right, left) => `${xor}<${left}, ${right}>`);
    return { rules: union.rules, type };
  });
  const note = hasFlags(model) ? FLAGS_NOTE : undefined;
  return { ...writeIntersection(model, parts, { helpers, nameFor }), note };
}
