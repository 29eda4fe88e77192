import type ts from "typescript";
import { groupBy, unique } from "../../support/lists";
import {
  createTypeNumbers,
  definedPartsOf,
  fits,
  isUndefined,
  isUnit,
  literalOf,
  type Slot,
} from "../read";
import {
  anySample,
  exactSample,
  inWrittenOrder,
  literalSample,
  type Sample,
  type SampleContext,
} from "./samples";

/** Values of a prop that every member treats alike. */
export interface PropState {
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

/** The states of one prop, given what each member says of it. `undefined` is a member's silence. */
export function statesOf(slots: (Slot | undefined)[], context: SampleContext): PropState[] {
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
  const literal = groupBy(
    inWrittenOrder(
      distinct,
      open.flatMap(({ declaration }) => declaration ?? []),
      context,
    ),
    (part) => admitting(part).join(),
  ).map((alike): PropState => ({
    sample: literalSample(alike[0], context),
    literals: alike.map((part) => literalOf(part, checker) ?? checker.typeToString(part)),
    admits: admitting(alike[0]),
  }));
  const typed = shapes
    .filter((type) => !isLiterals(type))
    .map((type): PropState => ({
      sample: exactSample(type, shapes, context),
      literals: [],
      admits: admitting(type),
    }));
  // `multiple={false}` says no more than leaving it out, wherever the prop may be passed at all.
  const isOff = ({ literals, admits }: PropState): boolean =>
    literals.every((each) => OFF.includes(each)) &&
    slots.every(
      (slot, at) => !slot || slot.need === "forbidden" || admits[at] === absent.admits[at],
    );
  return [absent, ...typed, ...literal.filter((state) => !isOff(state))];
}
