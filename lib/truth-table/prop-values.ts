import ts from "typescript";
import { isOptional, type Prop } from "./find-props";
import type { Subject } from "./resolve-subject";
import { isUndefined, partsOf, passedTypeText, typeText } from "./type-text";

/** Something to pass for a prop: an expression, or else a constant of the given type. */
export type Value = { label: string } & (
  { code: string; type?: never } | { type: string; code?: never }
);

export interface PropValues {
  values: [Value, ...Value[]];
  /** Members disagree about the prop's type. */
  differs: boolean;
}

export const SAMPLE_TEXT = "text";
const TEXT = { label: "string", code: JSON.stringify(SAMPLE_TEXT) };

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

function fits(from: Shape, to: Shape, checker: ts.TypeChecker): boolean {
  return from.parts.every((part) => checker.isTypeAssignableTo(part, to.type));
}

const isAny = ({ type }: Shape): boolean => (type.flags & ts.TypeFlags.Any) !== 0;
const isLiteral = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Unit) !== 0;

function literalValues({ parts }: Shape, subject: Subject): Value[] {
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

/** A sample stands for a type only if every member takes the one exactly when it takes the other. */
function typedValue(shape: Shape, shapes: Shape[], subject: Subject): Value {
  const { checker } = subject;
  const { text, label } = passedTypeText(shape.type, subject);
  // A constant of type `any` would slip through `?: never`.
  if (isAny(shape)) return { label, code: TEXT.code };
  if (text === "() => void") return { label, code: "() => {}" };
  const samples: [string, ts.Type, ts.Type][] = [
    [TEXT.code, checker.getStringLiteralType(SAMPLE_TEXT), checker.getStringType()],
    ["1", checker.getNumberLiteralType(1), checker.getNumberType()],
  ];
  const sample = samples.find(([, ...types]) =>
    types.every((type) =>
      shapes.every(
        (other) => checker.isTypeAssignableTo(type, other.type) === fits(shape, other, checker),
      ),
    ),
  );
  return sample ? { label, code: sample[0] } : { label, type: text };
}

export function valuesOf({ symbols }: Prop, subject: Subject): PropValues {
  const { checker } = subject;
  const isSame = (a: Shape, b: Shape): boolean =>
    a.type === b.type || (isAny(a) === isAny(b) && fits(a, b, checker) && fits(b, a, checker));
  const shapes: Shape[] = [];
  for (const shape of symbols.map((symbol) => shapeOf(symbol, checker))) {
    if (shape.parts.length > 0 && !shapes.some((seen) => isSame(seen, shape))) shapes.push(shape);
  }
  const all = shapes.flatMap((shape) =>
    shape.parts.every(isLiteral)
      ? literalValues(shape, subject)
      : [typedValue(shape, shapes, subject)],
  );
  // A prop that every member forbids has no type to go by, and any value shows the ban.
  const [first = TEXT, ...rest] = new Map(all.map((value) => [value.label, value])).values();
  const differs = shapes.length > 1;
  const isData = !differs && all.length > MAX_SHARED_LITERALS;
  return { values: isData ? [first] : [first, ...rest], differs };
}

/** True of the sample for any string, and false of a literal type that happens to read the same. */
export function isSampleText({ code, label }: Value): boolean {
  return code === TEXT.code && label !== code;
}
