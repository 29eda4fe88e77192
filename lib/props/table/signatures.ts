import ts from "typescript";
import { partsOf } from "../read/members";
import { typeParameterText, typeText, type TypeContext } from "../read/type-text";

const MAX_INSTANCES = 32;
const TAGS = ['"a"', '"button"', '"span"'];

/** Unions such as `ComponentType<P>` have no signature of their own, but their parts do. */
export function signaturesOf(type: ts.Type): ts.Signature[] {
  const own = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  if (own.length > 0 || !type.isUnion()) return own;
  const each = type.types.map(signaturesOf);
  return each.every((signatures) => signatures.length > 0) ? each.flat() : [];
}

export function propsTypeOf(signature: ts.Signature): ts.Type | undefined {
  return signature.parameters.length > 0 ? signature.getTypeParameterAtPosition(0) : undefined;
}

export function takesPropsAlone(signature: ts.Signature, checker: ts.TypeChecker): boolean {
  return signature.parameters.slice(1).every(({ valueDeclaration: parameter }) => {
    if (!parameter || !ts.isParameter(parameter)) return false;
    return parameter.dotDotDotToken !== undefined || checker.isOptionalParameter(parameter);
  });
}

/** Such as `<T>(props: Props<T>)`. */
export function signatureHead(signature: ts.Signature, context: TypeContext): string {
  const generics = signature.typeParameters?.map((type) => typeParameterText(type, context)) ?? [];
  const props = propsTypeOf(signature);
  const parameter = props ? `props: ${typeText(props, context)}` : "";
  return `${generics.length > 0 ? `<${generics.join(", ")}>` : ""}(${parameter})`;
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

export function argumentsFor(
  type: ts.Type,
  signature: ts.Signature,
  context: TypeContext,
): string[] {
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

/**
 * A value cannot have the type `T`, so a generic signature is read with stock type arguments.
 * Each block ends with an alias for the props. The calls still leave `T` to be inferred.
 */
export function instanceBlocks(
  signature: ts.Signature,
  context: TypeContext,
  triesTags: boolean,
): string[] {
  const props = propsTypeOf(signature);
  if (!props) return [];
  const scopes = (signature.typeParameters ?? []).reduce(
    (earlier, type) => {
      const isTag = triesTags && isElementParameter(type, context.checker);
      const texts = isTag ? TAGS : argumentsFor(type, signature, context);
      const aliases = texts.map((text) => `type ${type.symbol.name} = ${text}; `);
      return earlier
        .flatMap((head) => aliases.map((alias) => head + alias))
        .slice(0, MAX_INSTANCES);
    },
    [""],
  );
  return scopes.map((head) => `{ ${head}type $Instance = ${typeText(props, context)}; }\n`);
}
