import ts from "typescript";
import {
  createTypeNumbers,
  definedPartsOf,
  fits,
  literalOf,
  passedTypeText,
  typeText,
  type Reading,
} from "../../props/read";
import { groupBy, unique } from "../../support/lists";

/** The model reads a file through a copy that exports everything under other names. */
export const plainText = (text: string): string =>
  text
    .replace(/(import\("[./]*snippet"\)\.)?\$scope_+/g, "")
    .replace(/import\("[^"]*\breact(\/index)?"\)\./g, "React.")
    .replaceAll("<unknown, string | React.JSXElementConstructor<any>>", "")
    .replaceAll("; }", " }");

export const textOf = (type: ts.Type, reading: Reading): string =>
  plainText(typeText(type, reading));

/** For a constant: never `undefined`, even inside an alias. */
export const passedTextOf = (type: ts.Type, reading: Reading): string =>
  plainText(passedTypeText(type, reading).text);

/** For after `?:`, where `undefined` goes without saying. */
export const optionalTextOf = (type: ts.Type, reading: Reading): string =>
  passedTextOf(type, reading).replace(/^Exclude<(.*), undefined>$/, "$1");

export function unionText(texts: string[]): string {
  const parts = unique(texts);
  const isFlag = parts.includes("true") && parts.includes("false");
  const merged = unique(
    parts.map((text) => (isFlag && /^(true|false)$/.test(text) ? "boolean" : text)),
  );
  const wrap = (text: string): string =>
    merged.length > 1 && text.includes("=>") ? `(${text})` : text;
  return merged.map(wrap).join(" | ") || "never";
}

export function distinctTypes(types: ts.Type[], { checker }: Reading): ts.Type[] {
  return groupBy(unique(types), createTypeNumbers(checker)).map(([type]) => type);
}

/** All that a prop can be in any member, without `undefined`. */
export function wholeText(types: ts.Type[], reading: Reading): string {
  const { checker } = reading;
  const literals = types.flatMap(definedPartsOf).map((part) => literalOf(part, checker));
  const widest = types.find((type) => types.every((other) => fits(other, type, checker)));
  if (widest && (types.length === 1 || literals.every(Boolean)))
    return optionalTextOf(widest, reading);
  const isPlain = types
    .flatMap(definedPartsOf)
    .every((part) => !(part.flags & ts.TypeFlags.StructuredType));
  if (!isPlain) return unionText(types.map((type) => optionalTextOf(type, reading)));
  return unionText(types.flatMap(definedPartsOf).map((part) => textOf(part, reading)));
}
