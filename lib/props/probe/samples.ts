import ts from "typescript";
import { compareRanks } from "../../support/lists";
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

/** Something to pass for a prop: an expression, or else a constant of a type. An enum's member has both. */
export type Value = {
  /** A literal's source text, or the name of a type. */
  label: string;
  isLiteral: boolean;
  of?: ts.Type;
} & ({ code: string; type?: string } | { code?: never; type: string });

/** A value that was chosen to stand for a type. */
export type Sample = Value & { of: ts.Type };

export interface SampleContext extends TypeContext {
  /** The reader's file. */
  source: ts.SourceFile;
}

export const SAMPLE_TEXT = "text";
export const TEXT_CODE = JSON.stringify(SAMPLE_TEXT);
export const TEXT_VALUE: Value = { label: "string", code: TEXT_CODE, isLiteral: false };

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
  return { label, isLiteral: true, of, type, ...(isOwn && { code: type }) };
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
    type: passedTypeText(of, context).text,
    isLiteral: false,
    of,
  };
}

/** A value that each of the members' types accepts exactly when it accepts this whole type. */
export function exactSample(of: ts.Type, types: ts.Type[], context: TypeContext): Sample {
  const { checker } = context;
  const { text, label } = passedTypeText(of, context);
  const shared = { label: labelOf(of, context), isLiteral: false, of };
  const isEquivalent = (sample: ts.Type): boolean =>
    types.every((type) => {
      const isTaken = checker.isTypeAssignableTo(sample, type);
      return definedPartsOf(of).every((part) => checker.isTypeAssignableTo(part, type) === isTaken);
    });
  const isText =
    ["string", "ReactNode", "unknown"].includes(label) &&
    [checker.getStringLiteralType(SAMPLE_TEXT), checker.getStringType()].every(isEquivalent);
  // A constant of type `any` would be accepted for `?: never`.
  if (isText || isAny(of)) return { ...shared, code: TEXT_CODE };
  if (text === "number" && isEquivalent(checker.getNumberLiteralType(1)))
    return { ...shared, code: "1" };
  return text === "() => void" ? { ...shared, code: "() => {}" } : { ...shared, type: text };
}

/** The checker lists a union in the order in which it met the literals, in any file. */
export function inWrittenOrder(
  parts: ts.Type[],
  declarations: ts.Node[],
  context: SampleContext,
): ts.Type[] {
  const declared = declarations
    .map((node) => node.getText())
    .join()
    .replaceAll("'", '"');
  const rank = (part: ts.Type): number[] => {
    const literal = literalOf(part, context.checker) ?? "";
    // Not found is last. A string or a number may be written in an alias elsewhere in the file.
    const inFile = /^["\d-]/.test(literal) ? context.source.text.indexOf(literal) : -1;
    return [
      Number(literal !== "true"),
      Number(literal !== "false"),
      declared.indexOf(literal) >>> 0,
      inFile >>> 0,
    ];
  };
  return parts.toSorted((a, b) => compareRanks(rank(a), rank(b)));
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
