// Where `any` turns off checking: in the graded export's type, and in the code of a fix.
import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { findNodes } from "../../compiler/syntax";
import { resolveAlias } from "./declarations";
import type { Located } from "./failures";
import type { OpenAnswer } from "./open-answer";

const { SyntaxKind } = ts;

// A recursive generic makes new types for ever.
const MAX_DEPTH = 12;

const isFromLibrary = (node: ts.Node): boolean => isLibraryFile(node.getSourceFile().fileName);

/** A type, and the declaration to blame if it turns out to be `any`. */
type Part = [type: ts.Type, declaration?: ts.Node];

/** The types inside a type. React's own declarations use `any`, and are not the learner's doing. */
function partsOf(checker: ts.TypeChecker, type: ts.Type): Part[] {
  if (type.isUnionOrIntersection()) return type.types.map((member) => [member]);
  if (type.flags & ts.TypeFlags.Conditional) {
    const { node } = (type as ts.ConditionalType).root;
    const branches = isFromLibrary(node) ? [] : [node.trueType, node.falseType];
    return branches.map((branch) => [checker.getTypeFromTypeNode(branch), branch]);
  }
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    return checker.getTypeArguments(type as ts.TypeReference).map((element) => [element]);
  }
  const isMapped = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
  if (!isMapped && type.getSymbol()?.declarations?.some(isFromLibrary)) return [];

  const isOwn = ({ declarations }: ts.Symbol): boolean => !declarations?.some(isFromLibrary);
  const ofSymbol = (s: ts.Symbol): Part => [checker.getTypeOfSymbol(s), s.declarations?.[0]];
  return [
    ...type.getProperties().filter(isOwn).map(ofSymbol),
    ...checker.getIndexInfosOfType(type).map((index): Part => [index.type, index.declaration]),
    ...type
      .getCallSignatures()
      .flatMap((call): Part[] => [
        ...call.parameters.map(ofSymbol),
        [call.getReturnType(), call.declaration],
      ]),
  ];
}

/** The export itself, and each instance of it that the cases make. */
function gradedTypes({ checker, casesFile }: OpenAnswer, graded: ts.Symbol): ts.Type[] {
  const instances = findNodes(casesFile, ts.isTypeReferenceNode).filter(({ typeName }) => {
    const symbol = checker.getSymbolAtLocation(typeName);
    return symbol && resolveAlias(checker, symbol) === graded;
  });
  return [
    ...(graded.flags & ts.SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(graded)] : []),
    ...(graded.flags & ts.SymbolFlags.Value ? [checker.getTypeOfSymbol(graded)] : []),
    ...instances.map((node) => checker.getTypeFromTypeNode(node)),
  ];
}

/**
 * Looks at what the type resolves to, not at how it is spelled. So `T extends any ? … : never` and an
 * overload's hidden implementation are fine, and `ReturnType<typeof JSON.parse>` is not.
 */
export function findAnyInGradedType(answer: OpenAnswer, graded: ts.Symbol): Located[] {
  const { checker, sourceFile } = answer;
  const seen = new Set<ts.Type>();
  const ownOffset = (node?: ts.Node): number | undefined =>
    node?.getSourceFile() === sourceFile ? node.getStart() : undefined;

  const search = (type: ts.Type, offset: number, depth: number): number[] => {
    // An unknown name resolves to a different `any`, and is reported as the error that it is.
    if (type === checker.getAnyType()) return [offset];
    if (seen.has(type) || depth > MAX_DEPTH) return [];
    seen.add(type);
    return partsOf(checker, type).flatMap(([part, declaration]) =>
      search(part, ownOffset(declaration) ?? offset, depth + 1),
    );
  };

  const start = ownOffset(graded.declarations?.[0]) ?? 0;
  return gradedTypes(answer, graded)
    .flatMap((type) => search(type, start, 0))
    .map((offset) => ({ kind: "any-in-export", offset }));
}

function isConstraint(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isTypeOperatorNode(parent)) return parent.operator === SyntaxKind.KeyOfKeyword;
  if (ts.isConditionalTypeNode(parent)) return parent.extendsType === node;
  return ts.isTypeParameterDeclaration(parent) && parent.constraint === node;
}

/** A written `any`, unless it only constrains, as in `T extends any` and `keyof any`. */
export function isAnyThatCounts(node: ts.Node): boolean {
  if (node.kind !== SyntaxKind.AnyKeyword) return false;
  return !ts.findAncestor(node, (type) => (ts.isSourceFile(type) ? "quit" : isConstraint(type)));
}

function isRead(node: ts.Node): node is ts.Expression {
  if (!ts.isIdentifier(node)) {
    return (
      ts.isCallOrNewExpression(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node)
    );
  }
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const isName = ["name", "propertyName", "tagName", "label"].some(
    (key) => Reflect.get(parent, key) === node,
  );
  return !isName && !ts.isPartOfTypeNode(node) && !ts.isQualifiedName(parent);
}

const TESTS: ReadonlySet<ts.SyntaxKind> = new Set([
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.EqualsEqualsToken,
  SyntaxKind.ExclamationEqualsToken,
]);

/** Whether `unknown` would compile here too, in which case `any` hides nothing. */
function takesAnything(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return takesAnything(checker, parent);
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (TESTS.has(kind) || (kind === SyntaxKind.EqualsToken && parent.left === node)) return true;
  }
  // Each use of the variable is then looked at in its turn.
  if (ts.isVariableDeclaration(parent) && !parent.type) return ts.isIdentifier(parent.name);
  if (
    ts.isTypeOfExpression(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isTemplateSpan(parent)
  )
    return true;
  const wanted = checker.getContextualType(node);
  if (!wanted) return false;
  const isArgument = ts.isCallExpression(parent) && parent.expression !== node;
  return (
    !!(wanted.flags & ts.TypeFlags.Unknown) || (isArgument && !!(wanted.flags & ts.TypeFlags.Any))
  );
}

/** A value of type `any`, such as what `JSON.parse` gives, used as if it were something more. */
export function usesAny(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (!isRead(node) || checker.getTypeAtLocation(node) !== checker.getAnyType()) return false;
  return !takesAnything(checker, node);
}
