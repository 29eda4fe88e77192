import ts from "typescript";
import { combinations, unique } from "../../support/lists";
import { definedPartsOf, partsOf } from "./members";
import { propsTypeOf, signaturesOf } from "./receiver";
import { hiddenLinesIn, importsFrom, namesUsedIn } from "./scope";
import type { Subject } from "./subject";
import type { Task } from "./task";
import { typeParameterText, typeText, type TypeContext } from "./type-text";

/** One overload, or a generic one with one choice of type arguments. */
export interface Instance {
  signature: ts.Signature;
  /** Optional props that must be passed for these type arguments to be inferred. */
  pinned: string[];
}

const ELEMENTS = ['"a"', '"button"', '"span"'];
const MAX_INSTANCES = 16;
/** With more parameters than this that choose among literals, only the first is varied. */
const MAX_CHOOSING = 2;

/**
 * A value cannot have the type `T`, so generic signatures are read with stock type arguments, in a
 * program of their own. The calls still leave `T` to be inferred.
 */
export function* instantiate(
  named: Subject,
  signatures: ts.Signature[],
  propsOf: (signature: ts.Signature) => ts.Type | undefined,
  triesElements: boolean,
): Task<{ named: Subject; instances: Instance[]; assumed: string[] }> {
  const scope = named.scope();
  const assumed: string[] = [];
  const variants = signatures.flatMap((signature) => {
    const parameters = signature.typeParameters ?? [];
    const all = parameters.map((parameter) =>
      triesElements && isElementParameter(parameter, named.checker)
        ? ELEMENTS
        : choicesFor(parameter, signature, named),
    );
    const choosing = parameters.filter((_, index) => (all[index]?.length ?? 0) > 1);
    const held = choosing.length > MAX_CHOOSING ? choosing.slice(1) : [];
    const lists = parameters.map((parameter, index) =>
      held.includes(parameter) ? [presetOf(parameter, named)] : (all[index] ?? []),
    );
    assumed.push(
      ...held.flatMap((parameter) => propsTypedAs(parameter, propsOf(signature), named.checker)),
    );
    return combinations(lists, MAX_INSTANCES).map((chosen) => {
      const names = parameters.map(({ symbol }) => symbol.name);
      const aliases = names.map((name, index) => `type ${name} = ${chosen[index]}; `).join("");
      const pinned = parameters.flatMap((parameter, index) => {
        const isPreset = chosen[index] === presetOf(parameter, named);
        const isChoice = (lists[index]?.length ?? 0) > 1 && !isPreset;
        return isChoice ? propsTypedAs(parameter, propsOf(signature), named.checker) : [];
      });
      const generics = names.length > 0 ? `<${names.join(", ")}>` : "";
      return {
        signature,
        pinned,
        text: `{ ${aliases}type $Instance = typeof $subject${generics}; }\n`,
      };
    });
  });
  const code =
    `declare const $subject: ${named.isValue ? "typeof " : ""}${named.name};\n` +
    variants.map(({ text }) => text).join("");
  const path = `/instances-${named.name.replace(/\W/g, "_")}.tsx`;
  const text = importsFrom(scope, namesUsedIn(code, scope)) + code;
  const { checker, file } = yield {
    files: { [scope.path]: scope.text, [path]: text },
    options: scope.options,
  };

  const blocks = file(path).statements.filter(ts.isBlock);
  // The reader's file was parsed again, so a declaration is known by its text.
  const textOf = ({ declaration }: ts.Signature): string | undefined =>
    declaration && declaration.pos >= 0 ? declaration.getText() : undefined;
  const instances = variants.flatMap(({ signature, pinned }, index) => {
    const alias = blocks[index]?.statements.findLast(ts.isTypeAliasDeclaration);
    const found = alias ? signaturesOf(checker.getTypeFromTypeNode(alias.type)) : [];
    return found
      .filter((each) => !each.typeParameters && textOf(each) === textOf(signature))
      .map((each) => ({ signature: each, pinned }));
  });
  const source = file(scope.path);
  const hiddenLines = hiddenLinesIn(source, scope);
  return {
    named: { ...named, checker, file: source, source, hiddenLines },
    instances,
    assumed: unique(assumed),
  };
}

const TAG_PROPS = ["as", "component", "tag", "element", "elementType"];

/** The props whose type is the parameter itself. */
function propsTypedAs(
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

function presetOf(parameter: ts.Type, { checker }: Subject): string {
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

function choicesFor(parameter: ts.Type, signature: ts.Signature, named: Subject): string[] {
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

function hasKeysTaken(parameter: ts.Type, signature: ts.Signature, context: TypeContext): boolean {
  const { checker } = context;
  const props = propsTypeOf(signature);
  const propTypes = (props ? partsOf(props) : [])
    .flatMap((member) => member.getProperties())
    .map((prop) => checker.getTypeOfSymbol(prop));
  const isKeyOf = (type: ts.Type): boolean => type.isIndexType() && type.type === parameter;
  const bounds = (signature.typeParameters ?? []).map((type) => typeParameterText(type, context));
  return (
    propTypes.flatMap(partsOf).some(isKeyOf) ||
    bounds.some((bound) => bound.includes(`keyof ${parameter.symbol.name}`))
  );
}

/** Such as `T extends ElementType`. */
export function isElementParameter(parameter: ts.Type, checker: ts.TypeChecker): boolean {
  const bound = parameter.getConstraint();
  const takes = (text: string): boolean =>
    !!bound && checker.isTypeAssignableTo(checker.getStringLiteralType(text), bound);
  return takes("a") && takes("span") && !takes("not an element");
}

function argumentsFor(type: ts.Type, signature: ts.Signature, context: TypeContext): string[] {
  const bound = type.getConstraint();
  const declared = type.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  const literals = bound ? partsOf(bound) : [];
  const isChoice = literals.every(({ flags }) => flags & ts.TypeFlags.Literal);
  if (isChoice && literals.length > 0) return literals.map((part) => typeText(part, context));
  if (!bound?.getProperties().length && hasKeysTaken(type, signature, context)) {
    return ["{ id: string }"];
  }
  // `getConstraint` would turn `keyof T` into every possible key.
  const chosen = type.getDefault() ?? (declared && context.checker.getTypeFromTypeNode(declared));
  const isOpen = !chosen || chosen.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  return [isOpen ? (bound ? typeText(bound, context) : "string") : typeText(chosen, context)];
}
