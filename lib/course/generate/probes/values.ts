import ts from "typescript";
import { unknownTypeOf } from "../../../compiler/unknown-type";
import { isIdentifier } from "../../../props/messages";
import { literalSample, type Sample } from "../../../props/probe";
import {
  definedPartsOf,
  isAny,
  isOptional,
  isProps,
  isUnit,
  type Reading,
} from "../../../props/read";
import { passedTextOf, textOf } from "../type-words";

const MAX_LITERALS = 24;
const MAX_PARTS = 5;

/** A constant that may be any value of the type. */
export function wholeValue(of: ts.Type, reading: Reading): Sample {
  const [only, other] = definedPartsOf(of);
  if (only && !other && isUnit(only)) return literalSample(only, reading);
  const type = isAny(of) ? "unknown" : passedTextOf(of, reading);
  return { label: type, type, isLiteral: false, of };
}

/** Values that between them cover the type. Overloads would refuse a union of tags as one value. */
export function valuesOf(type: ts.Type, reading: Reading): Sample[] {
  const parts = definedPartsOf(type);
  const units = parts.filter(isUnit);
  if (units.length > MAX_LITERALS || parts.length - units.length > MAX_PARTS) {
    return [wholeValue(type, reading)];
  }
  return parts.map((part) => wholeValue(part, reading));
}

export function written(code: string, { checker }: Reading): Sample {
  return { label: code, code, isLiteral: false, of: unknownTypeOf(checker) };
}

/** An object that lacks an optional key still fits, so each such key is written out. */
export function spelledOut(type: ts.Type, reading: Reading): Sample[] {
  const { checker, source } = reading;
  return definedPartsOf(type).flatMap((part) => {
    const [item] = checker.isArrayType(part)
      ? checker.getTypeArguments(part as ts.TypeReference)
      : [];
    const of = item ?? part;
    const keys = (isProps(of, checker) ? of.getProperties() : [])
      .filter((key) => isOptional(key) && isIdentifier(key.name))
      .filter((key) => key.declarations?.[0]?.getSourceFile() === source)
      .map(({ name }) => `${name}: $value.${name}`);
    const object = `{ ...$value, ${keys.join(", ")} }`;
    const text = textOf(of, reading);
    const sample = { label: text, type: text, isLiteral: false, of: part };
    return keys.length > 0 ? [{ ...sample, code: item ? `[${object}]` : object }] : [];
  });
}

/** Values that probably do not fit, the nearest misses first. The original has the last word. */
export function wrongValues(type: ts.Type, reading: Reading): Sample[] {
  const { checker } = reading;
  const parts = definedPartsOf(type);
  const plain: [string, ts.Type][] = [
    ['"something else"', checker.getStringLiteralType("something else")],
    ["4321", checker.getNumberLiteralType(4321)],
    ["true", checker.getTrueType()],
    ["false", checker.getFalseType()],
    ["null", checker.getNullType()],
  ];
  const near = parts.flatMap((part) => {
    if (part.flags & ts.TypeFlags.EnumLiteral && part.isStringLiteral())
      return JSON.stringify(part.value);
    if (parts.length === 1 && part.flags & ts.TypeFlags.BooleanLiteral) {
      return String(checker.typeToString(part) === "false");
    }
    if (checker.isArrayLikeType(part)) return "[Symbol()]";
    return part.getCallSignatures().length > 0 ? "(other: symbol) => {}" : [];
  });
  const misfits = plain.filter(([, value]) => !checker.isTypeAssignableTo(value, type));
  const codes = [...near.slice(0, 1), ...misfits.map(([code]) => code), "Symbol()"];
  return codes.map((code) => written(code, reading));
}
