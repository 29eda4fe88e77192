import ts from "typescript";
import { allOf, code } from "../../messages";
import { definedPartsOf, partsOf } from "../../read";
import { rewritten } from "../explanation";
import type { Diagnosis } from "../mismatch";

/** A member was meant to forbid a key, but lacks the `?`, so no call can fit it. */
export const requiredNever: Diagnosis = (mismatch) => {
  const {
    variants: [given, ...others],
    shape,
    checker,
  } = mismatch;
  if (!given || others.length > 0 || mismatch.isAccepted) return undefined;
  for (const { slots } of shape.overloads.flat()) {
    const empty = [...slots].filter(
      ([key, { need, type }]) =>
        need === "required" && definedPartsOf(type).length === 0 && !given.has(key),
    );
    const filled = empty.map(([key, { type }]) => [key, { type, isOptional: false }] as const);
    const [first] = empty;
    if (!first || !mismatch.accepts(new Map([...given, ...filled]))) continue;
    const type = checker.typeToString(first[1].type);
    const names = empty.flatMap(([, { declaration }]) =>
      declaration && ts.isPropertySignature(declaration) ? [declaration.name] : [],
    );
    const isWritten = names.length === empty.length;
    const [is, it] = empty.length === 1 ? ["is", "it"] : ["are", "them"];
    const fault =
      partsOf(first[1].type).length === 0 ? `no value fits ${it}` : "must be written out";
    const advice = isWritten
      ? `write ${allOf(names.map((name) => code(`${name.getText()}?: ${type}`)))} in the type`
      : `make ${it} optional in the type`;
    return rewritten(
      "required-never",
      `${allOf(empty.map(([key]) => code(key)))} ${is} ${code(type)} without a \`?\`, so ${empty.length === 1 ? "it is" : "they are"} required and ${fault}: ${advice}.`,
      isWritten ? names.map((node) => ({ node, text: `${node.getText()}?` })) : [],
    );
  }
  return undefined;
};
