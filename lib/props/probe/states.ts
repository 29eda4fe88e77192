import ts from "typescript";
import { groupBy, unique } from "../../support/lists";
import { definedPartsOf, isAny, isUndefined, literalOf, type Slot } from "../read/members";
import { anySample, exactSample, literalSample, type Context, type Sample } from "./samples";

/** Values of a prop that every member treats alike. */
export interface State {
  /** Missing for the state of not being passed. */
  sample?: Sample;
  /** All the literals that it stands for, where its sample is one. */
  literals: string[];
  /** For each slot, whether it admits the state. */
  admits: boolean[];
}

/** The position of the state in which a prop is not passed. */
export const ABSENT = 0;

const OFF = ["false", "null", "undefined"];

export const isUnit = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Unit) !== 0;

export function fits(from: ts.Type, to: ts.Type, checker: ts.TypeChecker): boolean {
  return definedPartsOf(from).every((part) => checker.isTypeAssignableTo(part, to));
}

/** Numbers types, so that those with the same values share a number. */
export function createTypeNumbers(checker: ts.TypeChecker): (type: ts.Type) => number {
  const numbers = new Map<ts.Type, number>();
  const distinct: ts.Type[] = [];
  return (type) => {
    const known = numbers.get(type);
    if (known !== undefined) return known;
    const same = distinct.findIndex(
      (other) =>
        isAny(other) === isAny(type) && fits(type, other, checker) && fits(other, type, checker),
    );
    const number = same < 0 ? distinct.push(type) - 1 : same;
    numbers.set(type, number);
    return number;
  };
}

/** The checker lists a union in the order in which it met the literals, in any file. */
function inWrittenOrder(parts: ts.Type[], slots: Slot[], checker: ts.TypeChecker): ts.Type[] {
  const text = slots
    .map(({ declaration }) => declaration?.getText() ?? "")
    .join()
    .replaceAll("'", '"');
  const position = (part: ts.Type): number => {
    const literal = literalOf(part, checker) ?? "";
    return literal === "true" ? -1 : text.indexOf(literal) >>> 0;
  };
  return parts.toSorted((a, b) => position(a) - position(b));
}

/** The states of one prop, given what each member says of it. `undefined` is a member's silence. */
export function statesOf(slots: (Slot | undefined)[], context: Context): State[] {
  const { checker } = context;
  const open = slots.filter((slot): slot is Slot => !!slot && slot.need !== "forbidden");
  const shapes = groupBy(
    open.map(({ type }) => type),
    createTypeNumbers(checker),
  ).map(([type]) => type);
  const admitting = (type: ts.Type): boolean[] =>
    slots.map((slot) => {
      if (!slot || slot.need === "forbidden") return false;
      return isUndefined(type)
        ? checker.isTypeAssignableTo(type, slot.type)
        : fits(type, slot.type, checker);
    });
  const absent = { literals: [], admits: slots.map((slot) => slot?.need !== "required") };
  const [only, other] = shapes;
  if (!only) return [absent];
  if (!other) {
    const sample = anySample(only, context);
    const isOneValue = definedPartsOf(only).length <= 1 && sample.isLiteral;
    return [
      absent,
      { sample, literals: isOneValue ? [sample.label] : [], admits: admitting(only) },
    ];
  }

  const isLiterals = (type: ts.Type): boolean => definedPartsOf(type).every(isUnit);
  const parts = shapes
    .filter(isLiterals)
    .flatMap((type) => (isUndefined(type) ? [type] : definedPartsOf(type)));
  const distinct = groupBy(unique(parts), (part) => literalOf(part, checker) ?? part).map(
    ([part]) => part,
  );
  const literal = groupBy(inWrittenOrder(distinct, open, checker), (part) =>
    admitting(part).join(),
  ).map((alike): State => ({
    sample: literalSample(alike[0], context),
    literals: alike.map((part) => literalOf(part, checker) ?? checker.typeToString(part)),
    admits: admitting(alike[0]),
  }));
  const typed = shapes
    .filter((type) => !isLiterals(type))
    .map((type): State => ({
      sample: exactSample(type, shapes, context),
      literals: [],
      admits: admitting(type),
    }));
  // `multiple={false}` says no more than leaving it out, wherever the prop may be passed at all.
  const isOff = ({ literals, admits }: State): boolean =>
    literals.every((each) => OFF.includes(each)) &&
    slots.every(
      (slot, at) => !slot || slot.need === "forbidden" || admits[at] === absent.admits[at],
    );
  return [absent, ...typed, ...literal.filter((state) => !isOff(state))];
}
