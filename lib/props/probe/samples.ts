import ts from "typescript";
import {
  definedPartsOf,
  isAny,
  isOptional,
  literalOf,
  passedTypeText,
  reveal,
  typeText,
  type TypeContext,
} from "../read";
import { typedValue } from "../table";

/** Something to pass for a prop: an expression, or else a constant of a type. */
export interface Sample {
  /** A literal's source text, or the name of a type. */
  label: string;
  code?: string;
  type?: string;
  isLiteral: boolean;
  of: ts.Type;
}

export interface SampleContext extends TypeContext {
  /** The reader's file. */
  source: ts.SourceFile;
}

export const SAMPLE_TEXT = "text";
export const TEXT_CODE = JSON.stringify(SAMPLE_TEXT);

const LABEL_FLAGS =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** A passed value's type as its author would write it. */
export function labelOf(type: ts.Type, { checker }: TypeContext): string {
  const text = checker.typeToString(type, undefined, LABEL_FLAGS);
  const defined = type.isUnion() ? text.replace(/ \| undefined$/, "") : text;
  const isWrapped =
    definedPartsOf(type).length === 1 && defined !== text && /^\(.*\)$/.test(defined);
  return reveal(isWrapped ? defined.slice(1, -1) : defined)
    .replaceAll("<unknown, string | JSXElementConstructor<any>>", "")
    .replaceAll("; }", " }")
    .replaceAll("`", '"');
}

/** An open type parameter is read as `string & {}` or `number & {}`, which keeps its name in labels. */
const plain = (text: string): string =>
  text.replace(/\((string|number) & \{\}\)|(string|number) & \{\}/g, "$1$2");

export function literalSample(of: ts.Type, context: SampleContext): Sample {
  const label = literalOf(of, context.checker) ?? context.checker.typeToString(of);
  if (!(of.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol))) {
    return { label, code: label, isLiteral: true, of };
  }
  const type = typeText(of, context);
  // An imported enum may have come as a type alone, so only the reader's own is written out.
  const isOwn =
    of.flags & ts.TypeFlags.EnumLiteral &&
    of.symbol.declarations?.[0]?.getSourceFile() === context.source;
  return { label, isLiteral: true, of, ...(isOwn ? { code: type } : { type }) };
}

function expressionFor(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const takes = (part: ts.Type): boolean => checker.isTypeAssignableTo(part, type);
  if (isAny(type) || takes(checker.getStringType())) return TEXT_CODE;
  // Any `number` fits a numeric enum, but `1` may not.
  if (definedPartsOf(type).includes(checker.getNumberType())) return "1";
  const returnsNothing = (part: ts.Type): boolean => {
    const [call, other] = part.getCallSignatures();
    if (!call || other || part.getProperties().length > 0) return false;
    return checker.isTypeAssignableTo(checker.getVoidType(), call.getReturnType());
  };
  return definedPartsOf(type).some(returnsNothing) ? "() => {}" : undefined;
}

/** The plainest value of a type, for where any of its values would do. */
export function anySample(of: ts.Type, context: SampleContext): Sample {
  const parts = definedPartsOf(of);
  const code = expressionFor(of, context.checker);
  if (code) return { label: labelOf(of, context), code, isLiteral: false, of };
  const literals = parts.filter(
    ({ flags }) => flags & ts.TypeFlags.Unit && !(flags & ts.TypeFlags.Null),
  );
  const literal =
    literals.find((part) => literalOf(part, context.checker) === "true") ?? literals[0];
  if (literal || parts.length === 0) return literalSample(literal ?? of, context);
  return {
    label: labelOf(of, context),
    type: plain(passedTypeText(of, context).text),
    isLiteral: false,
    of,
  };
}

/** A value that each of the rival types takes exactly when it takes this whole type. */
export function exactSample(of: ts.Type, rivals: ts.Type[], context: TypeContext): Sample {
  const shapeOf = (type: ts.Type): { type: ts.Type; parts: ts.Type[] } => ({
    type,
    parts: definedPartsOf(type),
  });
  const { code, type } = typedValue(shapeOf(of), rivals.map(shapeOf), context);
  return { label: labelOf(of, context), code, type: type && plain(type), isLiteral: false, of };
}

/** A type that fits where this one does, for when its own name is private to another module. */
export function standInText(type: ts.Type, checker: ts.TypeChecker): string {
  const part = definedPartsOf(type).findLast(({ flags }) => !(flags & ts.TypeFlags.Null)) ?? type;
  if (part.isLiteral())
    return typeof part.value === "object" ? "bigint" : JSON.stringify(part.value);
  if (checker.isArrayType(part)) return "never[]";
  if (checker.isTupleType(part)) {
    return `[${checker
      .getTypeArguments(part as ts.TypeReference)
      .map(() => "never")
      .join(", ")}]`;
  }
  const keys = part.getProperties().filter((prop) => !isOptional(prop));
  const call = part.getCallSignatures().length > 0 ? "(): never; " : "";
  return `{ ${call}${keys.map(({ name }) => `${JSON.stringify(name)}: never`).join("; ")} }`;
}
