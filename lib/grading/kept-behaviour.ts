import ts from "typescript";
import { findNodes } from "../compiler/syntax";
import type { OpenAnswer } from "./open-answer";
import type { Outcome } from "./types";
import { traceValues, type ValueFlow } from "./value-flow";

const canHoldValue = (type: ts.Type): boolean =>
  !(type.flags & (ts.TypeFlags.Never | ts.TypeFlags.Undefined));

/** Whether the object has this prop from its type, and not from a literal that copies the name. */
function carries(checker: ts.TypeChecker, object: ts.Node, name: string): boolean {
  const type = checker.getTypeAtLocation(object);
  return (type.isUnion() ? type.types : [type]).some((member) => {
    const prop = checker.getApparentType(member).getProperty(name);
    const isWrittenOut = prop?.declarations?.some(ts.isObjectLiteralElementLike);
    return prop && !isWrittenOut && canHoldValue(checker.getTypeOfSymbol(prop));
  });
}

/** Expressions that hold the named prop, or the named parameter or top-level declaration. */
function usesOf(name: string, { checker, sourceFile }: OpenAnswer, flow: ValueFlow): ts.Node[] {
  const isNamed = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && node.text === name;
  const isShared = (declaration: ts.Node): boolean =>
    ts.isParameter(declaration) || !ts.findAncestor(declaration.parent, ts.isFunctionLike);

  return findNodes(sourceFile, () => true).flatMap((node): ts.Node[] => {
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
      return isNamed(key) && carries(checker, node.expression, name) ? [node] : [];
    }
    if (ts.isBindingElement(node)) {
      return isNamed(node.propertyName ?? node.name) ? flow.readsOf(node.name) : [];
    }
    if (ts.isJsxSpreadAttribute(node) || ts.isSpreadAssignment(node)) {
      return carries(checker, node.expression, name) ? [node.expression] : [];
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
export function checkKept(
  answer: OpenAnswer,
  graded: ts.Symbol,
  keeps: string[],
  ownStatements: ts.Statement[],
): Outcome {
  const { checker, sourceFile } = answer;
  const flow = traceValues(checker, sourceFile, graded);
  const isOwn = (node: ts.Node | undefined): boolean =>
    ownStatements.some((statement) => ts.findAncestor(node, (ancestor) => ancestor === statement));
  // Handing a whole object to a given function hands over each of its props.
  const handedOver = findNodes(sourceFile, ts.isCallExpression)
    .filter((call) => {
      const signature = checker.getResolvedSignature(call);
      const callee = signature?.declaration;
      const isGiven = callee?.getSourceFile() === sourceFile && !isOwn(callee);
      return signature && isGiven && !checker.getTypePredicateOfSignature(signature);
    })
    .flatMap((call) => [...call.arguments]);

  const isKept = (name: string): boolean =>
    [
      ...usesOf(name, answer, flow),
      ...handedOver.filter((object) => carries(checker, object, name)),
    ].some(
      (use) =>
        isOwn(use) && canHoldValue(checker.getTypeAtLocation(use)) && flow.reachesResult(use),
    );
  const lost = keeps.find((name) => !isKept(name));
  if (!lost) return { passed: true };
  return {
    passed: false,
    reason: `\`${lost}\` no longer reaches the result. Removing the code removes the feature too: keep it, and make it safe.`,
  };
}
