// What the interpreter knows about a value, and which props it can depend on.
import ts from "typescript";

export type Primitive = string | number | boolean | null | undefined;
export type PropNames = ReadonlySet<string>;

export const NO_PROPS: PropNames = new Set();

export function union(...sets: PropNames[]): PropNames {
  let all = NO_PROPS;
  for (const set of sets) {
    if (all.size === 0) all = set;
    else if (set !== all && set.size > 0) all = new Set([...all, ...set]);
  }
  return all;
}

/** One call of a function. */
export interface Frame {
  parent?: Frame;
  constants: Map<ts.Symbol, Value>;
  /** The functions being run, which is how recursion is noticed. */
  stack: ts.Node[];
  /** Whether `this` is the component. */
  hasInstance: boolean;
}

export interface Field {
  value: Value;
  /** Left out for a key that is surely there. */
  presence?: "maybe" | "missing";
  /** A prop that came along in `props` or `...rest`, without being named. */
  isUnnamed?: boolean;
}

interface Traits {
  /** The props that decide which value this is. Those of its parts are kept in the parts. */
  reads: PropNames;
  /** It is this prop itself, or its default. */
  prop?: string;
}

export interface Unknown extends Traits {
  kind: "unknown";
  isTruthy?: boolean;
  typeOf?: string;
  isNot?: Primitive[];
  /** Objects and functions that can be reached through it. */
  holds: Value[];
}

export interface ObjectValue extends Traits {
  kind: "object";
  fields: Map<string, Field>;
  /** Stands for the keys that are not listed, if there can be any. */
  others?: Value;
  /** Where it was made. The props object has none, because it cannot be changed. */
  site?: ts.Node;
}

export interface Closure extends Traits {
  kind: "function";
  node: ts.FunctionLikeDeclaration;
  frame: Frame;
  variables: ReadonlyMap<ts.Symbol, Value>;
}

export type Value =
  | Unknown
  | ObjectValue
  | Closure
  | (Traits & { kind: "constant"; value: Primitive })
  | (Traits & { kind: "either"; options: Value[] })
  | (Traits & { kind: "array"; items: Value[]; site: ts.Node })
  /** A host element, such as `<a>` or a fragment, has no `component`. */
  | (Traits & { kind: "element"; component?: Value; props: ObjectValue })
  /** `this` in a class component. */
  | (Traits & { kind: "instance" });

export const constant = (value: Primitive): Value => ({ kind: "constant", value, reads: NO_PROPS });
export const UNDEFINED = constant(undefined);
export const UNKNOWN: Unknown = { kind: "unknown", reads: NO_PROPS, holds: [] };

export function partsOfValue(value: Value): Value[] {
  switch (value.kind) {
    case "unknown":
      return value.holds;
    case "either":
      return value.options;
    case "array":
      return value.items;
    case "object":
      return [...[...value.fields.values()].map((field) => field.value), value.others ?? UNKNOWN];
    case "element":
      return [value.component ?? UNKNOWN, value.props];
    default:
      return [];
  }
}

const deepReads = new WeakMap<Value, PropNames>();

/** What a function reads is not among these. That shows when it is run. */
export function allReads(value: Value): PropNames {
  if (value.kind === "unknown" || value.kind === "constant") return value.reads;
  const reads = deepReads.get(value) ?? union(value.reads, ...partsOfValue(value).map(allReads));
  deepReads.set(value, reads);
  return reads;
}

/** The result of an operation that is not modeled, and that has no side effect. */
export function derived(...operands: Value[]): Unknown {
  return {
    kind: "unknown",
    reads: union(...operands.map(allReads)),
    holds: operands.filter(
      (each) => each.kind !== "constant" && (each.kind !== "unknown" || each.holds.length > 0),
    ),
  };
}

export const dependingOn = (reads: PropNames): Unknown => ({ ...UNKNOWN, reads });

export function booleanOf(answer: boolean | undefined, reads: PropNames): Value {
  return answer === undefined ? { ...dependingOn(reads), typeOf: "boolean" } : constant(answer);
}

const MAX_OPTIONS = 12;

/** One of several values, chosen by `reads`. Where they are all the same, the choice does not matter. */
export function either(options: Value[], reads: PropNames): Value {
  const [first = UNKNOWN] = options;
  const isSame = (other: Value): boolean =>
    other === first ||
    (other.kind === "constant" && first.kind === "constant" && other.value === first.value);
  if (options.every(isSame)) return first;
  const flat = options.flatMap((each) => (each.kind === "either" ? each.options : [each]));
  if (flat.length > MAX_OPTIONS) return derived(dependingOn(reads), ...options);
  const inner = options.map((each) => (each.kind === "either" ? each.reads : NO_PROPS));
  return { kind: "either", options: flat, reads: union(reads, ...inner) };
}

/** The props that can decide a check on the value itself, such as `if (value)`. */
export function testedReads(value: Value): PropNames {
  return value.kind === "either"
    ? union(value.reads, ...value.options.map(testedReads))
    : value.reads;
}

function agreed<Answer>(answers: (Answer | undefined)[]): Answer | undefined {
  return answers.every((each) => each === answers[0]) ? answers[0] : undefined;
}

/** Here and below, `undefined` means that it is not known. */
export function isTruthy(value: Value): boolean | undefined {
  if (value.kind === "either") return agreed(value.options.map(isTruthy));
  if (value.kind === "constant") return Boolean(value.value);
  return value.kind === "unknown" ? value.isTruthy : true;
}

export function isNullish(value: Value): boolean | undefined {
  if (value.kind === "either") return agreed(value.options.map(isNullish));
  if (value.kind === "constant") return value.value === null || value.value === undefined;
  return equals(value, UNDEFINED) === false && equals(value, constant(null)) === false
    ? false
    : undefined;
}

export function typeOf(value: Value): string | undefined {
  if (value.kind === "either") return agreed(value.options.map(typeOf));
  if (value.kind === "constant") return typeof value.value;
  if (value.kind === "unknown") return value.typeOf;
  return value.kind === "function" ? "function" : "object";
}

/** `===` */
export function equals(a: Value, b: Value): boolean | undefined {
  if (b.kind !== "constant") return a.kind === "constant" ? equals(b, a) : undefined;
  if (a.kind === "constant") return a.value === b.value;
  if (a.kind === "either") return agreed(a.options.map((each) => equals(each, b)));
  if (a.kind !== "unknown") return false;
  const differs =
    a.isTruthy === !b.value ||
    (a.typeOf !== undefined && a.typeOf !== typeof b.value) ||
    a.isNot?.includes(b.value);
  return differs ? false : undefined;
}

/** The value, given the outcome of a check on it. */
export function narrowed(value: Value, truth: boolean): Value {
  if (value.kind === "either") {
    const possible = value.options.filter((each) => isTruthy(each) !== !truth);
    const options = possible.map((each) => narrowed(each, truth));
    return either(options, value.reads);
  }
  if (value.kind !== "unknown") return value;
  return value.typeOf === "boolean" ? constant(truth) : { ...value, isTruthy: truth };
}

/** `value` with `fallback` in place of `undefined`, as a default does. */
export function withDefault(value: Value, fallback: () => Value): Value {
  const isMissing = equals(value, UNDEFINED);
  if (isMissing === false) return value;
  const result = isMissing ? fallback() : either([value, fallback()], testedReads(value));
  return { ...result, prop: value.prop };
}

/** A key that is known not to be there. Listing it sets it apart from the object's `others`. */
export const MISSING: Field = { value: UNDEFINED, presence: "missing" };

/** An object that may not be spread at all, as in `{...(isOn && { title })}`. */
export function perhaps(object: ObjectValue, reads: PropNames): ObjectValue {
  const loosen = (value: Value): Value => ({
    ...derived(value, dependingOn(reads)),
    prop: value.prop,
  });
  const fields = new Map<string, Field>();
  for (const [key, field] of object.fields) {
    const isMissing = field.presence === "missing";
    fields.set(
      key,
      isMissing ? field : { ...field, presence: "maybe", value: loosen(field.value) },
    );
  }
  return { ...object, fields, others: object.others && loosen(object.others) };
}

/** Copies the fields of `source` over those of `target`, as a spread does. */
export function spreadInto(target: ObjectValue, source: Value): void {
  const fields = source.kind === "object" ? source.fields : new Map<string, Field>();
  const others = source.kind === "object" ? source.others : derived(source);
  for (const [key, field] of others ? target.fields : []) {
    if (fields.has(key)) continue;
    const presence = field.presence && "maybe";
    target.fields.set(key, { ...field, presence, value: derived(field.value, others ?? UNKNOWN) });
  }
  for (const [key, field] of fields) {
    const under: Field | undefined =
      target.fields.get(key) ?? (target.others && { value: target.others, presence: "maybe" });
    if (!field.presence || !under || under.presence === "missing") target.fields.set(key, field);
    else if (field.presence === "missing") target.fields.set(key, under);
    else {
      const value = either([under.value, field.value], testedReads(field.value));
      const { presence } = under;
      target.fields.set(key, { ...field, presence, value: { ...value, prop: field.value.prop } });
    }
  }
  if (others) target.others = derived(target.others ?? UNKNOWN, others);
}

export function negated(value: Value): Value {
  const answer = isTruthy(value);
  return booleanOf(answer === undefined ? undefined : !answer, testedReads(value));
}

/** Enough arithmetic to count how many props were passed. */
export function calculate(operator: ts.SyntaxKind, left: Value, right: Value): Value | undefined {
  if (left.kind !== "constant" || right.kind !== "constant") return undefined;
  if (typeof left.value === "string" || typeof right.value === "string") return undefined;
  const [a, b] = [Number(left.value), Number(right.value)];
  const results: Partial<Record<ts.SyntaxKind, Primitive>> = {
    [ts.SyntaxKind.PlusToken]: a + b,
    [ts.SyntaxKind.GreaterThanToken]: a > b,
    [ts.SyntaxKind.GreaterThanEqualsToken]: a >= b,
    [ts.SyntaxKind.LessThanToken]: a < b,
    [ts.SyntaxKind.LessThanEqualsToken]: a <= b,
  };
  return operator in results ? constant(results[operator]) : undefined;
}
