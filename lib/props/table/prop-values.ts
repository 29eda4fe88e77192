import ts from "typescript";
import { SAMPLE_TEXT } from "../probe";
import {
  isOptional,
  isUndefined,
  partsOf,
  passedTypeText,
  typeText,
  type TypeContext,
} from "../read";
import type { Prop } from "./find-props";
import type { TableSubject } from "./resolve-subject";

/** Something to pass for a prop: an expression, or else a constant of the given type. */
export type Value = { label: string } & (
  { code: string; type?: never } | { type: string; code?: never }
);

export interface PropValues {
  values: [Value, ...Value[]];
  /** Members disagree about the prop's type. */
  differs: boolean;
}
const TEXT = { label: "string", code: '"text"' };

/** A longer list that all members share, such as icon names, is data rather than a tag. */
const MAX_SHARED_LITERALS = 12;

/** One member's type for a prop, with the parts that can really be passed. */
interface Shape {
  type: ts.Type;
  parts: ts.Type[];
}

function shapeOf(symbol: ts.Symbol, checker: ts.TypeChecker): Shape {
  const type = checker.getTypeOfSymbol(symbol);
  // `key?: undefined` is padding, but a required `key: undefined` has to be written out.
  if (isUndefined(type) && !isOptional(symbol)) return { type, parts: [type] };
  return { type, parts: partsOf(type).filter((part) => !isUndefined(part)) };
}

function shapeFits(from: Shape, to: Shape, checker: ts.TypeChecker): boolean {
  return from.parts.every((part) => checker.isTypeAssignableTo(part, to.type));
}

const isAnyShape = ({ type }: Shape): boolean => (type.flags & ts.TypeFlags.Any) !== 0;
const isLiteral = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Unit) !== 0;

function literalValues(parts: ts.Type[], subject: TableSubject): Value[] {
  const values = parts.map((part): Value => {
    const text = typeText(part, subject);
    const isNamed = part.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol);
    if (isNamed) return { label: text, type: text };
    const code = part.isStringLiteral() ? JSON.stringify(part.value) : text;
    return { label: code, code };
  });
  // The checker lists a union in the order in which it met the literals, in any file.
  const rank = ({ label }: Value): number => {
    if (label === "true") return -2;
    const index = /^["\d-]/.test(label) ? subject.source.text.indexOf(label) : -1;
    return index < 0 && label !== "false" ? subject.source.end : index;
  };
  return values.sort((a, b) => rank(a) - rank(b));
}

/** A sample stands for a type only if each member takes the one exactly when it takes the other. */
export function typedValue(shape: Shape, shapes: Shape[], subject: TypeContext): Value {
  const { checker } = subject;
  const { text, label } = passedTypeText(shape.type, subject);
  const isEquivalent = (sample: ts.Type): boolean =>
    shapes.every(({ type }) => {
      const isTaken = checker.isTypeAssignableTo(sample, type);
      return shape.parts.every((part) => checker.isTypeAssignableTo(part, type) === isTaken);
    });
  const isText =
    ["string", "ReactNode", "unknown"].includes(label) &&
    [checker.getStringLiteralType(SAMPLE_TEXT), checker.getStringType()].every(isEquivalent);
  // A constant of type `any` would slip through `?: never`.
  if (isText || isAnyShape(shape)) return { label, code: TEXT.code };
  if (text === "number" && isEquivalent(checker.getNumberLiteralType(1)))
    return { label, code: "1" };
  return text === "() => void" ? { label, code: "() => {}" } : { label, type: text };
}

export function columnValues({ symbols }: Prop, subject: TableSubject): PropValues {
  const { checker } = subject;
  const isSame = (a: Shape, b: Shape): boolean =>
    a.type === b.type ||
    (isAnyShape(a) === isAnyShape(b) && shapeFits(a, b, checker) && shapeFits(b, a, checker));
  const shapes: Shape[] = [];
  for (const shape of symbols.map((symbol) => shapeOf(symbol, checker))) {
    if (shape.parts.length > 0 && !shapes.some((seen) => isSame(seen, shape))) shapes.push(shape);
  }
  const differs = shapes.length > 1;
  const all = shapes.flatMap((shape) => {
    if (!shape.parts.every(isLiteral)) return [typedValue(shape, shapes, subject)];
    const isData = !differs && shape.parts.length > MAX_SHARED_LITERALS;
    return literalValues(isData ? shape.parts.slice(0, 1) : shape.parts, subject);
  });
  // A prop that every member forbids has no type to go by, and any value shows the ban.
  const [first = TEXT, ...rest] = new Map(all.map((value) => [value.label, value])).values();
  return { values: [first, ...rest], differs };
}

/**
 * For a prop that does not vary, though members give it different types: one member's value would
 * get every row of the others rejected. A tag has no such value, and the table shows which it has.
 */
export function valueForAll({ symbols }: Prop, subject: TableSubject): Value | undefined {
  const shapes = symbols.map((symbol) => shapeOf(symbol, subject.checker));
  if (shapes.some(({ parts }) => parts.every(isLiteral))) return undefined;
  const texts = new Set(shapes.map(({ type }) => `(${passedTypeText(type, subject).text})`));
  return { label: "any member's", type: [...texts].join(" & ") };
}

/** True of the sample for any string, and false of a literal type that happens to read the same. */
export function isSampleText({ code, label }: Value): boolean {
  return code === TEXT.code && label !== code;
}
