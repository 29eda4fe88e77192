// The values of a prop's type.
import type { Spec } from "./spec";

/** Among a condition's values, these stand for leaving the prop out, and for passing it at all. */
export const LEFT_OUT = "undefined";
export const ANY_VALUE = "*";

export const isLiteral = (value: string): boolean => value !== LEFT_OUT && value !== ANY_VALUE;

/** The one key of a type that stands in for another, which the builder cannot see. */
export const STAND_IN_KEY = "standInFor";
/** Starts the value of that key where it stands for a type parameter. */
export const TYPE_PARAMETER_KEY = "type parameter ";

export interface Literal {
  /** Such as `"error"`, `2`, `true` or `Tone.Error`. */
  code: string;
  value: string | number | boolean | null;
}

/** What `typeof` and `Array.isArray` can tell apart. */
export type ValueKind =
  "string" | "number" | "bigint" | "boolean" | "symbol" | "array" | "function" | "object";

/** What the compiler says of a type, leaving `undefined` aside. */
export interface TypeFacts {
  type: string;
  /** The type of a constant that stands for all of its values. */
  sample: string;
  literals: Literal[];
  /** Those of its values that are not literals. */
  kinds: ValueKind[] | "any";
  takesAnyString: boolean;
  takesAnyNumber: boolean;
  /** The types in the rules that take all of its values. */
  fits: string[];
}

export function quote(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

export function factsOf({ facts }: Spec, type: string): TypeFacts {
  const found = facts?.find((each) => each.type === type);
  if (!found) throw new RangeError(`The type ${type} has not been checked.`);
  return found;
}

export const codesOf = ({ literals }: TypeFacts): string[] => literals.map(({ code }) => code);

export const isAllLiterals = ({ kinds }: TypeFacts): boolean => kinds.length === 0;

function unquote(text: string): string {
  const [, , inside] = /^(["'“‘])(.*)["'”’]$/s.exec(text) ?? [];
  try {
    return inside === undefined ? text : (JSON.parse(`"${inside}"`) as string);
  } catch {
    return inside ?? text;
  }
}

/** The value of this type that the text names, quoted or not. Its `code` is safe to write. */
export function readLiteral(written: string, facts: TypeFacts): Literal | undefined {
  const text = written.trim();
  const find = (code: string): Literal | undefined =>
    facts.literals.find((each) => each.code === code);
  const number = /^-?\.?\d/.test(text) ? Number(text) : NaN;
  if (find(text) || text === "") return find(text);
  if (Number.isFinite(number) && facts.takesAnyNumber) return { code: `${number}`, value: number };
  const value = unquote(text);
  return facts.takesAnyString ? { code: quote(value), value } : find(quote(value));
}

/** What a prop's literal is when the code runs. */
export function valueOf(spec: Spec, prop: number, code: string): Literal["value"] {
  if (code === "true" || code === "false") return code === "true";
  const literal = readLiteral(code, factsOf(spec, spec.props[prop]?.type ?? ""));
  if (!literal) throw new RangeError(`The value ${code} has not been checked.`);
  return literal.value;
}

/** The values that the form can offer for a type, as the reader typed it. */
export interface ValueOffer {
  type: string;
  values: string[];
  /** It takes strings or numbers that are not listed. */
  isOpen: boolean;
}
