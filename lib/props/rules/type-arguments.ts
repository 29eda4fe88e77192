// Which type arguments a generic signature is read with.
import ts from "typescript";
import { argumentsFor, isElementParameter } from "../table/signatures";
import { definedPartsOf, partsOf } from "../read/members";
import type { Named } from "../read/subject";

const TAG_PROPS = ["as", "component", "tag", "element", "elementType"];

/** The props whose type is the parameter itself. */
export function propsTypedAs(
  parameter: ts.Type,
  props: ts.Type | undefined,
  checker: ts.TypeChecker,
): string[] {
  const [member] = props ? partsOf(props) : [];
  const parts = member?.isIntersection() ? member.types : member ? [member] : [];
  return parts
    .flatMap((part) => part.getProperties())
    .filter((prop) => definedPartsOf(checker.getTypeOfSymbol(prop)).includes(parameter))
    .map(({ name }) => name);
}

/** Whether this prop of an instance holds an element's name, as `as` and `component` do. */
export const isTagProp = (name: string): boolean => TAG_PROPS.includes(name);

/** Some libraries leave the parameter unbounded, and give it a tag as its default. */
export function isPolymorphic(
  { typeParameters = [] }: ts.Signature,
  checker: ts.TypeChecker,
): boolean {
  return typeParameters.some((parameter) => {
    const preset = parameter.getDefault();
    const isTagByDefault = !parameter.getConstraint() && !!preset?.isStringLiteral();
    return isTagByDefault || isElementParameter(parameter, checker);
  });
}

export function presetOf(parameter: ts.Type, { checker }: Named): string {
  const preset =
    parameter.getDefault() ?? definedPartsOf(parameter.getConstraint() ?? parameter)[0];
  return preset ? checker.typeToString(preset) : "never";
}

/** Such as `Id extends string | number`. The keys of another parameter are no number. */
function takesAnyNumber(parameter: ts.Type, checker: ts.TypeChecker): boolean {
  const declared = parameter.symbol.declarations?.find(ts.isTypeParameterDeclaration);
  if (!declared?.constraint || /\bkeyof\b/.test(declared.getText())) return false;
  const chosen = parameter.getDefault() ?? parameter;
  const parts = definedPartsOf(checker.getBaseConstraintOfType(chosen) ?? chosen);
  const isKey = parts.includes(checker.getESSymbolType());
  return !isKey && parts.includes(checker.getNumberType());
}

export function choicesFor(parameter: ts.Type, signature: ts.Signature, named: Named): string[] {
  const preset = parameter.getDefault();
  if (isElementParameter(parameter, named.checker)) {
    return [JSON.stringify(preset?.isStringLiteral() ? preset.value : "span")];
  }
  const bound = parameter.getConstraint();
  const isFlag =
    bound && definedPartsOf(bound).every(({ flags }) => flags & ts.TypeFlags.BooleanLiteral);
  if (isFlag) return ["false", "true"];
  // Unlike `string` and `number`, these types can carry the parameter's name as their alias.
  if (takesAnyNumber(parameter, named.checker)) return ["number & {}"];
  return argumentsFor(parameter, signature, named).map((text) =>
    text === "string" ? "string & {}" : text,
  );
}
