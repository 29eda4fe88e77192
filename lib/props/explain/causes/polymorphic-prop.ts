import ts from "typescript";
import { settingSource } from "../../messages";
import { literalOf } from "../../read";
import { rewritten } from "../explanation";
import { entryAround, piecesOf } from "../expressions";
import type { Diagnosis } from "../mismatch";
import { overloadsOf } from "../targets";

/** Reading the props of all 170 elements would be felt, so only these are offered. */
const COMMON_ELEMENTS = "a button input label form img textarea select td time".split(" ");

/** A generic `as` or `component` prop names an element that lacks some of the passed attributes. */
export const polymorphicProp: Diagnosis = ({ value, variants: [given], targets, checker }) => {
  if (!given || !ts.isJsxAttributes(value)) return undefined;
  for (const signature of overloadsOf(value.parent, checker).filter(
    (each) => each.typeParameters,
  )) {
    const declared = signature.getTypeParameterAtPosition(0);
    const pieces = piecesOf(declared);
    const isOpen = (piece: ts.Type): boolean =>
      !piece.isClassOrInterface() &&
      (piece.aliasTypeArguments?.length ?? 0) > 0 &&
      !piece.symbol?.members?.size;
    const own = pieces.filter((piece) => !isOpen(piece)).flatMap((piece) => piece.getProperties());
    const parameterOf = (property: ts.Symbol): ts.TypeParameter | undefined =>
      signature.typeParameters?.find((each) =>
        [each, each.getNonNullableType()].includes(
          checker.getTypeOfSymbol(property).getNonNullableType(),
        ),
      );
    const discriminant = own.find(parameterOf);
    const parameter = discriminant && parameterOf(discriminant);
    if (!parameter || !pieces.some(isOpen)) continue;

    const elements = checker.getJsxIntrinsicTagNamesAt(value);
    const propsOf = (name: string): ts.Type | undefined => {
      const element = elements.find((each) => each.name === name);
      return element && checker.getTypeOfSymbol(element);
    };
    const passed = given.get(discriminant.name);
    const current = passed?.type ?? parameter.getDefault();
    const known = current?.isStringLiteral()
      ? [propsOf(current.value)]
      : passed
        ? []
        : targets.filter(({ generics }) => !generics).map(({ type }) => type);
    const attributes = [...given].filter(
      ([key, { source }]) => !source && !key.includes("-") && !own.some(({ name }) => name === key),
    );
    const extra = attributes
      .map(([key]) => key)
      .filter((key) => !known.some((type) => type?.getProperty(key)));
    if (extra.length === 0 || known.length === 0 || known.includes(undefined)) continue;
    const better = COMMON_ELEMENTS.find(
      (name) =>
        checker.isTypeAssignableTo(
          checker.getStringLiteralType(name),
          parameter.getConstraint() ?? checker.getNeverType(),
        ) && attributes.every(([key]) => propsOf(name)?.getProperty(key)),
    );
    if (!better) continue;
    const setting = settingSource(discriminant.name, `"${better}"`, "jsx");
    const now = current && literalOf(current, checker);
    const written = passed ? settingSource(discriminant.name, now ?? "", "jsx") : now;
    const entry = passed?.node && !passed.source ? entryAround(passed.node) : undefined;
    return rewritten(
      "polymorphic-prop",
      {
        kind: "wrong-element",
        key: discriminant.name,
        current: written,
        isPassed: !!passed,
        extra,
        better: setting,
      },
      [
        entry
          ? { node: entry, text: setting }
          : { node: value, text: `${value.getText()} ${setting}` },
      ],
    );
  }
  return undefined;
};
