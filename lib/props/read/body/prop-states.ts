// The props of a body, and the few states that stand for all the values of each.
import ts from "typescript";
import { isLibraryFile } from "../../../compiler/compiler";
import { unique } from "../../../support/lists";
import { definedPartsOf, isOptional, literalOf, partsOf } from "../members";
import type { Implementation, Names } from "./names";
import { constant, MISSING, UNKNOWN, type Field, type Primitive, type Unknown } from "./values";

export interface BodyProp {
  name: string;
  /** Its type's parts, without `undefined`. */
  parts: ts.Type[];
  /** Every member of the props type requires it. */
  isRequired: boolean;
  isFlag: boolean;
  isDeprecated: boolean;
  declarations: ts.Declaration[];
}

export interface PropState {
  /** "set" is any other truthy value, and "empty" any other falsy one, such as `""`. */
  kind: "absent" | "literal" | "set" | "empty";
  /** A literal's source text. */
  literal?: string;
  field: Field;
}

/** Not passed, or passed only to say no. */
export const isOff = ({ kind, literal }: PropState): boolean =>
  kind === "absent" || literal === "false" || literal === "null";

const { TypeFlags } = ts;
const MAX_LITERALS = 24;

function propsTypeOfCode(code: Implementation, checker: ts.TypeChecker): ts.Type | undefined {
  if (!ts.isClassLike(code))
    return code.parameters[0] && checker.getTypeAtLocation(code.parameters[0]);
  const base = code.heritageClauses?.[0]?.types[0]?.typeArguments?.[0];
  return base && checker.getTypeFromTypeNode(base);
}

/** Of the hundreds of DOM attributes, only those that the code names are listed. */
export function propsOfCode(code: Implementation, names: Names): Map<string, BodyProp> {
  const { checker } = names;
  const type = propsTypeOfCode(code, checker);
  const widest = (each: ts.Type): ts.Type[] =>
    definedPartsOf(checker.getBaseConstraintOfType(each) ?? each);
  const members = type ? widest(type) : [];
  const all = unique(members.flatMap((each) => each.getProperties().map(({ name }) => name)));
  const props = all.flatMap((name): BodyProp[] => {
    const symbols = members.flatMap((each) => each.getProperty(name) ?? []);
    const declarations = symbols.flatMap((each) => each.declarations ?? []);
    const isInherited =
      declarations.length > 0 &&
      declarations.every((each) => isLibraryFile(each.getSourceFile().fileName));
    if (isInherited && !names.identifiersIn(code).has(name)) return [];
    const parts = unique(symbols.flatMap((each) => widest(checker.getTypeOfSymbol(each))));
    const values = parts.filter(({ flags }) => !(flags & TypeFlags.Null));
    return [
      {
        name,
        parts,
        declarations,
        isRequired: symbols.length === members.length && !symbols.some(isOptional),
        isFlag: values.length > 0 && values.every(({ flags }) => flags & TypeFlags.BooleanLiteral),
        isDeprecated: declarations.some((each) => ts.getJSDocDeprecatedTag(each)),
      },
    ];
  });
  return new Map(props.map((prop) => [prop.name, prop]));
}

export const isNumber = ({ parts }: BodyProp): boolean =>
  !isNode(parts) && parts.some(({ flags }) => flags & TypeFlags.NumberLike);

/** `ReactNode` has `null` and the booleans among its parts, but nobody means them as settings. */
export const isNode = (parts: ts.Type[]): boolean =>
  [TypeFlags.String, TypeFlags.Number, TypeFlags.BooleanLiteral, TypeFlags.Null].every((flag) =>
    parts.some(({ flags }) => flags & flag),
  );

function valueOfLiteral(type: ts.Type, text: string): Primitive {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return text === "null" ? null : text === "true";
}

function typeOfParts(parts: ts.Type[]): string | undefined {
  const each = parts.map((part) => {
    if (part.flags & TypeFlags.StringLike) return "string";
    if (part.flags & TypeFlags.NumberLike) return "number";
    return partsOf(part).every((one) => one.getCallSignatures().length > 0) ? "function" : "";
  });
  return (unique(each).length === 1 && each[0]) || undefined;
}

/** A prop about which nothing is assumed. */
export const anyValueOf = ({ name }: BodyProp): Field => ({
  value: { ...UNKNOWN, reads: new Set([name]), prop: name },
  presence: "maybe",
  isUnnamed: true,
});

/**
 * A type such as `string` is split by the literals that the body compares the prop with.
 * With `isExhaustive`, `""` and `0` always get a state too.
 */
export function statesOfProp(
  { name, parts, isRequired }: BodyProp,
  comparedWith: Primitive[],
  isExhaustive: boolean,
  checker: ts.TypeChecker,
): PropState[] {
  const isListed = !isNode(parts) && parts.length <= MAX_LITERALS;
  const literals = new Map<Primitive, string>();
  const open = parts.filter((part) => {
    const text = isListed && !(part.flags & TypeFlags.BigIntLike) && literalOf(part, checker);
    if (text) literals.set(valueOfLiteral(part, text), text);
    return !text;
  });
  const compared = comparedWith.filter((each) => each && typeof each === "string");
  for (const value of open.length > 0 ? compared : []) {
    if (!literals.has(value)) literals.set(value, JSON.stringify(value));
  }
  const other: Unknown = {
    ...UNKNOWN,
    typeOf: typeOfParts(open),
    isNot: [undefined, ...literals.keys()],
  };
  const states: PropState[] = [...literals].map(([value, literal]) => ({
    kind: "literal",
    literal,
    field: { value: { ...constant(value), prop: name } },
  }));
  if (open.length > 0) states.push({ kind: "set", field: { value: { ...other, isTruthy: true } } });
  const mayBeEmpty = open.some(({ flags }) => !(flags & TypeFlags.Object));
  if (mayBeEmpty && (isExhaustive || states.some((state) => state.literal && !isOff(state))))
    states.push({ kind: "empty", field: { value: { ...other, isTruthy: false } } });
  return isRequired ? states : [{ kind: "absent", field: MISSING }, ...states];
}
