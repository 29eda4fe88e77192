// Which values each prop of a table takes.
import type ts from "typescript";
import { groupBy, unique } from "../../support/lists";
import { exactSample, inWrittenOrder, literalSample, TEXT_VALUE, type Value } from "../probe";
import {
  createTypeNumbers,
  definedPartsOf,
  isOptional,
  isUndefined,
  isUnit,
  passedTypeText,
  type Reading,
} from "../read";
import type { Prop } from "./find-props";

/** A longer list that all members share, such as icon names, is data rather than a discriminant. */
const MAX_SHARED_LITERALS = 12;

/** The values of a member's prop. `key?: undefined` has none, but `key: undefined` must be written out. */
function passableParts(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Type[] {
  const type = checker.getTypeOfSymbol(symbol);
  return isUndefined(type) && !isOptional(symbol) ? [type] : definedPartsOf(type);
}

interface ColumnSamples {
  samples: [Value, ...Value[]];
  /** Members disagree about the prop's type. */
  differs: boolean;
}

/** Each literal of the prop, and one sample for each other type that members give it. */
export function columnSamples({ symbols }: Prop, reading: Reading): ColumnSamples {
  const { checker } = reading;
  const passable = symbols.filter((symbol) => passableParts(symbol, checker).length > 0);
  const numberOf = createTypeNumbers(checker);
  const distinct = groupBy(passable, (symbol) => numberOf(checker.getTypeOfSymbol(symbol)));
  const types = distinct.map(([symbol]) => checker.getTypeOfSymbol(symbol));
  const differs = distinct.length > 1;
  const declarations = symbols.flatMap((symbol) => symbol.declarations ?? []);
  const all = distinct.flatMap(([symbol]): Value[] => {
    const [type, parts] = [checker.getTypeOfSymbol(symbol), passableParts(symbol, checker)];
    if (!parts.every(isUnit)) {
      // A type parameter's name would hide which type the row really passes.
      return [{ ...exactSample(type, types, reading), label: passedTypeText(type, reading).label }];
    }
    const isData = !differs && parts.length > MAX_SHARED_LITERALS;
    const ordered = inWrittenOrder(parts, declarations, reading);
    return (isData ? ordered.slice(0, 1) : ordered).map((part) => literalSample(part, reading));
  });
  // A prop that every member forbids has no type to go by, and any value shows that it is forbidden.
  const [first = TEXT_VALUE, ...rest] = groupBy(all, ({ label }) => label).map(([each]) => each);
  return { samples: [first, ...rest], differs };
}

/**
 * For a prop that does not vary, though members give it different types: one member's value would
 * get every row of the others rejected. A discriminant has no such value, and the table shows its own.
 */
export function sampleForAll({ symbols }: Prop, reading: Reading): Value | undefined {
  const { checker } = reading;
  if (symbols.some((symbol) => passableParts(symbol, checker).every(isUnit))) return undefined;
  const texts = symbols.map(
    (each) => `(${passedTypeText(checker.getTypeOfSymbol(each), reading).text})`,
  );
  return { label: "any member's", type: unique(texts).join(" & "), isLiteral: false };
}
