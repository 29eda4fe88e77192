import ts from "typescript";
import type { Notation } from "../model";
import { isProps, partsOf } from "./members";
import type { Subject } from "./subject";
import { typeParameterText, typeText, type TypeContext } from "./type-text";

/** What a call's props are given to. */
export type Receiver = { notation: Notation } & (
  | { kind: "type" | "component" }
  /** The props are the argument at `position`, and `others` has a type for each one required. */
  | { kind: "function"; position: number; others: ts.Type[] }
);

const MAX_POSITION = 2;

function rendersElement(signature: ts.Signature): boolean {
  const { Any, Null, String } = ts.TypeFlags;
  return partsOf(signature.getReturnType()).some(
    (part) =>
      part.flags & (Any | Null | String) || part.getProperty("props") || part.getProperty("then"),
  );
}

function parameterType(signature: ts.Signature, position: number): ts.Type | undefined {
  const isThere = position < signature.parameters.length;
  return isThere ? signature.getTypeParameterAtPosition(position) : undefined;
}

/** JSX reads a class's props from its instance, whatever its constructor says. */
export function propsTypeIn(
  signature: ts.Signature,
  receiver: Receiver,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  if (receiver.kind === "function") return parameterType(signature, receiver.position);
  const { declaration } = signature;
  const isClass = !declaration || ts.isConstructorDeclaration(declaration);
  const props = isClass ? signature.getReturnType().getProperty("props") : undefined;
  return props ? checker.getTypeOfSymbol(props) : parameterType(signature, 0);
}

/** A hook may take a key first and its options second. The parameter with most members wins. */
function asFunction(signatures: ts.Signature[], checker: ts.TypeChecker): Receiver | undefined {
  const membersAt = (position: number): number =>
    new Set(
      signatures
        .flatMap((signature) => parameterType(signature, position) ?? [])
        .flatMap(partsOf)
        .filter((part) => isProps(part, checker) || part.isIntersection()),
    ).size;
  const counts = Array.from({ length: MAX_POSITION + 1 }, (_, position) => membersAt(position));
  const position = counts.indexOf(Math.max(...counts));
  const signature = signatures.find(({ parameters }) => position < parameters.length);
  if (!signature) return undefined;
  const isNeeded = ({ valueDeclaration: node }: ts.Symbol, index: number): boolean =>
    index <= position ||
    (!!node && ts.isParameter(node) && !node.dotDotDotToken && !checker.isOptionalParameter(node));
  const others = signature.parameters.filter(isNeeded).map((each) => checker.getTypeOfSymbol(each));
  return { kind: "function", notation: "object", position, others };
}

export function receiverOf({
  name,
  type,
  isValue,
  checker,
}: Pick<Subject, "name" | "type" | "isValue" | "checker">): Receiver | undefined {
  const signatures = signaturesOf(type);
  if (signatures.length === 0) {
    const isData = /(Options|Config|Args|Params)$/.test(name);
    return isValue ? undefined : { kind: "type", notation: isData ? "object" : "jsx" };
  }
  // JSX takes a lower-case name for an HTML element.
  const isTag = !/^[a-z]/.test(
    name
      .replace(/^typeof\s+/, "")
      .split(".")
      .at(-1) ?? "",
  );
  const isRenderable = type.getCallSignatures().every((call) => takesPropsAlone(call, checker));
  if (isTag && isRenderable && signatures.every(rendersElement))
    return { kind: "component", notation: "jsx" };
  return type.getCallSignatures().length > 0 ? asFunction(signatures, checker) : undefined;
}

/** Unions such as `ComponentType<P>` have no signature of their own, but their parts do. */
export function signaturesOf(type: ts.Type): ts.Signature[] {
  const own = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  if (own.length > 0 || !type.isUnion()) return own;
  const each = type.types.map(signaturesOf);
  return each.every((signatures) => signatures.length > 0) ? each.flat() : [];
}

export function propsTypeOf(signature: ts.Signature): ts.Type | undefined {
  return parameterType(signature, 0);
}

function takesPropsAlone(signature: ts.Signature, checker: ts.TypeChecker): boolean {
  return signature.parameters.slice(1).every(({ valueDeclaration: parameter }) => {
    if (!parameter || !ts.isParameter(parameter)) return false;
    return parameter.dotDotDotToken !== undefined || checker.isOptionalParameter(parameter);
  });
}

/** Such as `<T>(props: Props<T>)`. */
export function signatureHead(
  signature: ts.Signature,
  props: ts.Type | undefined,
  context: TypeContext,
): string {
  const generics = signature.typeParameters?.map((type) => typeParameterText(type, context)) ?? [];
  const parameter = props ? `props: ${typeText(props, context)}` : "";
  return `${generics.length > 0 ? `<${generics.join(", ")}>` : ""}(${parameter})`;
}
