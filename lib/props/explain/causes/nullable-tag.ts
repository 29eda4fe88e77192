import { code } from "../../messages";
import { partsOf } from "../../read";
import type { Mend } from "../explanation";
import { isReference } from "../narrowing";
import { openSlots } from "../shape";
import type { Diagnosis } from "../site";

/** A prop's value may be `null`, which picks one member, or anything else, which picks another. */
export const nullableTag: Diagnosis = ({ variants, shape, checker, isAccepted, judge }) => {
  const [given, ...others] = variants;
  if (!given || others.length > 0 || isAccepted) return undefined;
  const nullType = checker.getNullType();
  for (const [key, prop] of given) {
    const isNamed = openSlots(key, shape.overloads.flat()).some(({ type }) =>
      partsOf(type).includes(nullType),
    );
    const isOpen = prop.type.isUnion() && prop.type.types.includes(nullType);
    if (!shape.typed.has(key) || !isNamed || !isOpen) continue;
    const outcomes = [nullType, prop.type.getNonNullableType()].map((type) =>
      judge(new Map(given).set(key, { ...prop, type })),
    );
    const broken = outcomes.filter((outcome) => outcome.kind === "broken");
    const accepted = outcomes.findIndex(({ kind }) => kind === "accepted");
    if (accepted < 0 || !broken[0]) continue;
    const name = !prop.source && prop.node && isReference(prop.node) && prop.node.getText();
    const mends: Mend[] = name
      ? [{ kind: "check", condition: `${name} ${accepted === 0 ? "===" : "!="} null` }]
      : [];
    return {
      cause: "null-tag",
      sentence: `${code(key)} may or may not be \`null\` here, and that picks the member: check which first. ${broken[0].sentences[0]}`,
      mends,
    };
  }
  return undefined;
};
