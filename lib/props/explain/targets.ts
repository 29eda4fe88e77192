import ts from "typescript";
import { isAssignment } from "../../compiler/syntax";
import { definedPartsOf, partsOf, typeOfProperty } from "../read";
import { isCall } from "./expressions";

const NO_OVERLOAD_MATCHES = 2769;

function argumentsOfCallee(node: ts.Node): readonly ts.Expression[] | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return argumentsOfCallee(parent);
  return isCall(parent) && parent.expression === node ? parent.arguments : undefined;
}

function valueIn(node: ts.Node | undefined): ts.Expression | undefined {
  return node && ts.isJsxExpression(node) ? node.expression : undefined;
}

function candidatesAt(node: ts.Node, code: number): readonly (ts.Expression | undefined)[] {
  const { parent } = node;
  if (ts.isReturnStatement(node) || ts.isSatisfiesExpression(node)) return [node.expression];
  if (ts.isParameter(node)) return [node.initializer];
  if (ts.isJsxOpeningLikeElement(parent)) return [parent.attributes];
  if (ts.isJsxElement(parent)) return [parent.openingElement.attributes, valueIn(node)];
  if (ts.isJsxAttribute(parent)) return [parent.parent, valueIn(parent.initializer)];
  if (ts.isPropertyAssignment(parent) && parent.name === node)
    return [parent.parent, parent.initializer];
  if (ts.isShorthandPropertyAssignment(parent)) return [parent.parent, parent.name];
  if (ts.isMethodDeclaration(parent) && ts.isObjectLiteralExpression(parent.parent))
    return [parent.parent];
  if (ts.hasOnlyExpressionInitializer(parent) && parent.name === node) return [parent.initializer];
  if (isAssignment(parent) && parent.left === node) return [parent.right];
  if (code === NO_OVERLOAD_MATCHES) {
    const passed = argumentsOfCallee(node);
    if (passed) return passed;
    if (isCall(node)) return [node, ...(node.arguments ?? [])];
  }
  return ts.isExpression(node) ? [node] : [];
}

/**
 * The values that a mismatch reported on this node may be about. The compiler points at a name, a
 * keyword or a single prop more often than at the value itself.
 */
export function suspectsAt(node: ts.Node, code: number): ts.Expression[] {
  if (ts.isSourceFile(node)) return [];
  return candidatesAt(node, code).filter((candidate) => candidate !== undefined);
}

/** The object literals and JSX attributes that hold this value, innermost first. */
export function containersOf(node: ts.Node): ts.Expression[] {
  const { parent } = node;
  if (ts.isObjectLiteralExpression(parent) || ts.isJsxAttributes(parent)) {
    return [parent, ...containersOf(parent)];
  }
  const isPassedOn =
    ts.isObjectLiteralElement(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isJsxExpression(parent);
  return isPassedOn ? containersOf(parent) : [];
}

/** A type that a value may fit. A call has one for each overload. */
export interface Target {
  type: ts.Type;
  /** What a generic overload's prop types, such as `T[]`, are in this call, by their text. */
  inferred?: ReadonlyMap<string, ts.Type>;
  /** The names of its type parameters, if the checker has not filled them in. */
  generics?: string[];
}

export type Call = ts.CallExpression | ts.NewExpression | ts.JsxOpeningLikeElement;

export const isAnyCall = (node: ts.Node): node is Call =>
  isCall(node) || ts.isJsxOpeningLikeElement(node);

export function mentions(type: ts.Type, names: string[], checker: ts.TypeChecker): boolean {
  const words = names.length > 0 ? checker.typeToString(type).split(/[^\w$]+/) : [];
  return words.some((word) => names.includes(word));
}

export function inferredType(
  declared: ts.Type,
  { inferred }: Target,
  checker: ts.TypeChecker,
): ts.Type {
  if (!inferred) return declared;
  const definedText = definedPartsOf(declared)
    .map((part) => checker.typeToString(part))
    .join(" | ");
  return inferred.get(checker.typeToString(declared)) ?? inferred.get(definedText) ?? declared;
}

function inferencesOf(
  call: Call,
  declared: ts.Type,
  actual: ts.Type,
  checker: ts.TypeChecker,
): Map<string, ts.Type> {
  const inferred = new Map<string, ts.Type>();
  if (partsOf(declared).length > 1) return inferred;
  for (const property of declared.getProperties()) {
    const instance = actual.getProperty(property.name);
    if (!instance) continue;
    const [before, after] = [
      typeOfProperty(property, call, checker),
      typeOfProperty(instance, call, checker),
    ];
    if (before !== after) inferred.set(checker.typeToString(before), after);
  }
  return inferred;
}

/** After a failed call the checker instantiates one overload only, so the others borrow from it. */
function targetsIn(
  call: Call,
  signatures: readonly ts.Signature[],
  index: number,
  checker: ts.TypeChecker,
): Target[] {
  const resolved = checker.getResolvedSignature(call);
  const chosen = signatures.find(
    (each) => each.typeParameters && each.declaration === resolved?.declaration,
  );
  const typeIn = (signature: ts.Signature): ts.Type => signature.getTypeParameterAtPosition(index);
  const declared = (each: ts.Signature): Target => ({
    type: typeIn(each),
    generics: each.typeParameters?.map(({ symbol }) => symbol.name),
  });
  if (!resolved || !chosen) return signatures.map(declared);
  const inferred = inferencesOf(call, typeIn(chosen), typeIn(resolved), checker);
  return signatures.map((each) =>
    each === chosen ? { type: typeIn(resolved) } : { ...declared(each), inferred },
  );
}

/** A call's overloads, or a component's. */
export function overloadsOf(call: Call, checker: ts.TypeChecker): readonly ts.Signature[] {
  const name = ts.isJsxOpeningLikeElement(call) ? call.tagName : call.expression;
  const callee = checker.getTypeAtLocation(name).getNonNullableType();
  const isNew = ts.isNewExpression(call) || name.kind === ts.SyntaxKind.SuperKeyword;
  const plain = isNew ? [] : callee.getCallSignatures();
  return plain.length > 0 ? plain : callee.getConstructSignatures();
}

function takesCount({ parameters }: ts.Signature, count: number, checker: ts.TypeChecker): boolean {
  const declared = parameters.flatMap(({ valueDeclaration: node }) =>
    node && ts.isParameter(node) ? [node] : [],
  );
  const required = declared.filter(
    (node) => !node.dotDotDotToken && !checker.isOptionalParameter(node),
  );
  return (
    count >= required.length && (count <= parameters.length || declared.some(ts.isRestParameter))
  );
}

/** The compiler reports one argument of a call at a time, so the others are checked here. */
function argumentTargets(
  call: ts.CallExpression | ts.NewExpression,
  value: ts.Expression,
  checker: ts.TypeChecker,
): Target[] {
  const passed = [...(call.arguments ?? [])];
  if (passed.some(ts.isSpreadElement)) return [];
  const signatures = overloadsOf(call, checker).filter((signature) =>
    takesCount(signature, passed.length, checker),
  );
  const targets = passed.map((_, index) => targetsIn(call, signatures, index, checker));
  const takesOthers = (overload: number): boolean =>
    passed.every((other, index) => {
      const target = targets[index]?.[overload];
      return (
        other === value ||
        (target && checker.isTypeAssignableTo(checker.getTypeAtLocation(other), target.type))
      );
    });
  return targets[passed.indexOf(value)]?.filter((_, overload) => takesOthers(overload)) ?? [];
}

export function targetsOf(value: ts.Expression, checker: ts.TypeChecker): Target[] {
  const { parent } = value;
  if (ts.isParenthesizedExpression(parent)) return targetsOf(parent, checker);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return argumentTargets(parent, value, checker);
  if (ts.isJsxAttributes(value)) {
    const overloads = checker.getTypeAtLocation(value.parent.tagName).getCallSignatures();
    if (overloads.length > 1) return targetsIn(value.parent, overloads, 0, checker);
  }
  const type = checker.getContextualType(value);
  return type ? [{ type }] : [];
}
