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
  "The helper adds `?: never`, so callers must omit a flag. They cannot set it to `false`.";

export function hasFlags({ unions }: Model): boolean {
  return unions.some(({ members }) => members.flat().some(({ prop }) => actsAsFlag(prop)));
}

export function writeXor(model: Model): Written {
  const { spec, unions } = model;
  if (!unions.some(isExclusive)) {
    return {
      reason:
        "XOR forbids each side's props on the other side, and your rules never forbid a prop.",
    };
  }
  const inherited = findInherited(model);
  if (inherited) return { reason: `${inherited} XOR would write exactly that.` };
  const most = Math.max(...unions.filter(isExclusive).map(({ members }) => members.length));
  if (most > MAX_CHOICES) {
    return {
      reason: `XOR takes two types, and your rules need ${most} members. You would have to nest it ${most - 1} levels deep.`,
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
