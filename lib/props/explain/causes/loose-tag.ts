import ts from "typescript";
import { unique } from "../../../support/lists";
import { anyOf, code, fewOf, valueText } from "../../messages";
import { definedPartsOf, literalsOf } from "../../read";
import { isReference } from "../narrowing";
import { openSlots } from "../shape";
import type { Diagnosis } from "../site";

/** A tag whose value was never a literal, such as one from `useState("view")` or a URL. */
export const looseTag: Diagnosis = (site) => {
  const {
    variants: [given, ...others],
    shape,
    checker,
  } = site;
  for (const [key, prop] of given && others.length === 0 ? given : []) {
    if (
      site.isAccepted ||
      !shape.tags.has(key) ||
      !(prop.type.getNonNullableType().flags & (ts.TypeFlags.String | ts.TypeFlags.Number))
    )
      continue;
    const types = unique(
      openSlots(key, shape.overloads.flat()).flatMap(({ type }) => definedPartsOf(type)),
    );
    const fitting = types.filter(
      (type) =>
        checker.isTypeAssignableTo(type, prop.type) &&
        site.accepts(new Map(given).set(key, { ...prop, type, isOptional: false })),
    );
    if (fitting.length === 0) continue;
    const values = anyOf(fewOf((literalsOf(types, checker) ?? []).map(valueText)));
    const name =
      !prop.source && prop.node && isReference(prop.node) ? prop.node.getText() : undefined;
    const conditions = name
      ? (literalsOf(fitting, checker) ?? []).map((value) => `${name} === ${value}`)
      : [];
    const wide = code(checker.typeToString(prop.type.getNonNullableType()));
    return {
      cause: "widened-tag",
      sentence: `${code(key)} may be any ${wide} here, but must be ${values}: give it that type where it is declared${name ? ", or check it first" : ""}.`,
      mends: conditions.map((condition) => ({ kind: "check", condition })),
    };
  }
  return undefined;
};
