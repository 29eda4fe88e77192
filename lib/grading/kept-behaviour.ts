import ts from "typescript";
import { findNodes } from "../compiler/syntax";
import type { OpenAnswer } from "./open-answer";
import type { Outcome } from "./types";
import { traceValues, type ValueFlow } from "./value-flow";

/** Expressions that hold the named prop, or the named top-level function, parameter or constant. */
function usesOf(name: string, { checker, sourceFile }: OpenAnswer, flow: ValueFlow): ts.Node[] {
  const isNamed = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && node.text === name;
  const isShared = (declaration: ts.Node): boolean =>
    ts.isParameter(declaration) || !ts.findAncestor(declaration.parent, ts.isFunctionLike);

  return findNodes(sourceFile, () => true).flatMap((node): ts.Node[] => {
    if (ts.isPropertyAccessExpression(node)) return isNamed(node.name) ? [node] : [];
    if (ts.isElementAccessExpression(node)) return isNamed(node.argumentExpression) ? [node] : [];
    if (ts.isBindingElement(node)) {
      return isNamed(node.propertyName ?? node.name) ? flow.readsOf(node.name) : [];
    }
    if (ts.isJsxSpreadAttribute(node) || ts.isSpreadAssignment(node)) {
      return checker.getTypeAtLocation(node.expression).getProperty(name) ? [node.expression] : [];
    }
    const isDeclaration =
      ts.isFunctionDeclaration(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isImportSpecifier(node);
    return isDeclaration && node.name && isNamed(node.name) && isShared(node)
      ? flow.readsOf(node.name)
      : [];
  });
}

/** Deleting the line with the error makes the error go, and is no fix. */
export function checkKept(answer: OpenAnswer, graded: ts.Symbol, keeps: string[]): Outcome {
  const { checker, sourceFile } = answer;
  const flow = traceValues(checker, sourceFile, graded);
  const canHoldValue = (node: ts.Node): boolean =>
    !(checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Never | ts.TypeFlags.Undefined));
  const lost = keeps.find(
    (name) =>
      !usesOf(name, answer, flow).some((use) => canHoldValue(use) && flow.reachesResult(use)),
  );
  if (!lost) return { passed: true };
  return {
    passed: false,
    reason: `\`${lost}\` no longer reaches the result. Removing the code removes the feature too: keep it, and make it safe.`,
  };
}
