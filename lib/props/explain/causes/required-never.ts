import ts from "typescript";
import { definedPartsOf } from "../../read";
import { rewritten } from "../explanation";
import type { Diagnosis } from "../mismatch";

/** A member was meant to forbid a key, but lacks the `?`, so no call can fit it. */
export const requiredNever: Diagnosis = (mismatch) => {
  const { given, shape, checker } = mismatch;
  if (!given || mismatch.isAccepted) return undefined;
  for (const { slots } of shape.members) {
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
    const written = isWritten ? names.map((name) => name.getText()) : undefined;
    return rewritten(
      "required-never",
      { kind: "required-never", keys: empty.map(([key]) => key), type, written },
      isWritten ? names.map((node) => ({ node, text: `${node.getText()}?` })) : [],
    );
  }
  return undefined;
};
