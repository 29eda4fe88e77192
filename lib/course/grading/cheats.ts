// Ways to make an error go away without fixing it.
import ts from "typescript";
import type { ParsedFile } from "../../compiler/internals";
import { findOptionComments } from "../../compiler/option-comments";
import { findModuleSpecifiers, findNodes } from "../../compiler/syntax";
import { isAnyThatCounts, usesAny } from "./any";
import type { Failure, Located } from "./failures";
import type { GradedPart } from "./graded-part";

const at = (node: ts.Node, failure: Failure): Located => ({ ...failure, offset: node.getStart() });

/** A directive covers the next line that holds code, and all the statements on that line. */
function coversGraded(file: ts.SourceFile, { end }: ts.TextRange, part: GradedPart): boolean {
  const lineEnd = file.getLineEndOfPosition(end);
  const [gap = ""] = /^(\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(file.text.slice(lineEnd)) ?? [];
  const from = lineEnd + gap.length;
  return [...part].some((s) => s.end > from && s.getStart() <= file.getLineEndOfPosition(from));
}

function findDirectives(file: ParsedFile, part: GradedPart): Located[] {
  const directives = file.commentDirectives?.filter(({ range }) => coversGraded(file, range, part));
  const hidden = (directives ?? []).map(({ range: { pos, end } }): Located => {
    const name = file.text.slice(pos, end).includes("@ts-ignore")
      ? "@ts-ignore"
      : "@ts-expect-error";
    return { kind: "suppressed-error", name, offset: pos };
  });
  const noCheck = file.checkJsDirective;
  if (noCheck?.enabled !== false) return hidden;
  return [{ kind: "suppressed-error", name: "@ts-nocheck", offset: noCheck.pos }, ...hidden];
}

function findSettings(file: ParsedFile): Located[] {
  const pragmas = [...(file.pragmas ?? [])]
    .filter(([name]) => !name.startsWith("ts-"))
    .flatMap(([, uses]) => uses)
    .map(({ range }) => range.pos);
  const offsets = [...findOptionComments(file).map(({ start }) => start), ...pragmas];
  return offsets.map((offset) => ({ kind: "option-comment", offset }));
}

function findAugmentations(file: ts.SourceFile): Located[] {
  return findNodes(file, ts.isModuleDeclaration).flatMap((node) => {
    const opening = ts.isStringLiteral(node.name) ? `module "${node.name.text}"` : "global";
    const isShared = ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation;
    return isShared ? at(node, { kind: "augmentation", name: `declare ${opening}` }) : [];
  });
}

function findLocalImports(file: ts.SourceFile): Located[] {
  return findModuleSpecifiers(file)
    .filter(({ text }) => /^[./]/.test(text))
    .map((node) => at(node, { kind: "local-import" }));
}

/** Ways to suppress errors or change what is compiled, which no exercise allows. */
export function findSilencers(
  file: ts.SourceFile,
  part: GradedPart = new Set(file.statements),
): Located[] {
  return [findDirectives, findSettings, findAugmentations, findLocalImports].flatMap((find) =>
    find(file, part),
  );
}

export function findLibraryImports(file: ts.SourceFile): Located[] {
  return findModuleSpecifiers(file)
    .filter(({ text }) => text !== "react")
    .map((node) => at(node, { kind: "library-import", name: node.text }));
}

function implementationOf(
  checker: ts.TypeChecker,
  { name }: ts.FunctionDeclaration,
): ts.FunctionDeclaration | undefined {
  const siblings = (name && checker.getSymbolAtLocation(name)?.declarations) ?? [];
  return siblings.filter(ts.isFunctionDeclaration).find((sibling) => sibling.body);
}

/** The compiler compares an overload with its implementation only loosely, so we do it strictly. */
function isSoundOverload(checker: ts.TypeChecker, node: ts.FunctionDeclaration): boolean {
  const [claimed, real] = [node, implementationOf(checker, node)].map(
    (one) => one && checker.getSignatureFromDeclaration(one),
  );
  if (!claimed || !real || claimed.typeParameters || checker.getTypePredicateOfSignature(claimed)) {
    return false;
  }
  return (
    checker.isTypeAssignableTo(real.getReturnType(), claimed.getReturnType()) &&
    real.parameters.every((_, index) =>
      checker.isTypeAssignableTo(
        claimed.getTypeParameterAtPosition(index),
        real.getTypeParameterAtPosition(index),
      ),
    )
  );
}

function isBodiless(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isFunctionDeclaration(node)) return !node.body && !isSoundOverload(checker, node);
  if (ts.isMethodDeclaration(node)) return !node.body;
  // On a type, `declare` means nothing.
  const { kind, parent } = node;
  return (
    kind === ts.SyntaxKind.DeclareKeyword &&
    !ts.isTypeAliasDeclaration(parent) &&
    !ts.isInterfaceDeclaration(parent)
  );
}

/** The compiler takes a predicate on trust, so one that never looks at its argument is a type assertion. */
function isUncheckedPredicate(node: ts.Node): boolean {
  if (!ts.isTypePredicateNode(node)) return false;
  // Only a real predicate fits such a type, but any function fits one that asserts.
  if (ts.isFunctionTypeNode(node.parent) && !node.assertsModifier) return false;
  const body = "body" in node.parent ? (node.parent.body as ts.Node | undefined) : undefined;
  const name = node.parameterName.getText();
  return !body || !findNodes(body, ts.isIdentifier).some(({ text }) => text === name);
}

/** The assertions that syntax alone shows. */
export function assertionKind(
  node: ts.Node,
): "type-assertion" | "non-null-assertion" | "any" | undefined {
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type))
    return "type-assertion";
  const isDefinite =
    (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) && node.exclamationToken;
  if (ts.isNonNullExpression(node) || isDefinite) return "non-null-assertion";
  return isAnyThatCounts(node) ? "any" : undefined;
}

function assertionIn(checker: ts.TypeChecker, node: ts.Node): Failure | undefined {
  const kind = assertionKind(node);
  if (kind) return { kind };
  if (usesAny(checker, node)) {
    return { kind: "any-value", name: /^[^`\n]{1,40}$/.exec(node.getText())?.[0] };
  }
  if (isBodiless(checker, node)) {
    const isOverload = ts.isFunctionDeclaration(node) && implementationOf(checker, node);
    return { kind: isOverload ? "unsound-overload" : "no-body" };
  }
  return isUncheckedPredicate(node) ? { kind: "unchecked-predicate" } : undefined;
}

/** Places where the code claims a type without proving it. For exercises about narrowing. */
export function findAssertions(checker: ts.TypeChecker, statements: ts.Statement[]): Located[] {
  return statements
    .flatMap((statement) => findNodes(statement, () => true))
    .flatMap((node) => {
      const failure = assertionIn(checker, node);
      return failure ? [at(node, failure)] : [];
    });
}
