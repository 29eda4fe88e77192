import ts from "typescript";
import { nodeAt } from "../../compiler/syntax";
import { isErrorType, unresolvedSpecifiers } from "../read";

/** A parameter, a rest parameter or a destructured name has no type to take from its context. */
const IMPLICIT_ANY = [7006, 7019, 7031];
const UNUSED_EXPECTATION = 2578;

function receiverOf(node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.expression;
  if (ts.isTaggedTemplateExpression(node)) return node.tag;
  return ts.isJsxElement(node)
    ? node.openingElement.tagName
    : ts.isJsxOpeningLikeElement(node)
      ? node.tagName
      : undefined;
}

/** An unresolved import is `any`, so a function that is given to it gets no types for its parameters. */
export function isKnockOn(
  { file, start = 0, code }: ts.Diagnostic,
  checker: ts.TypeChecker,
): boolean {
  if (!file || ![...IMPLICIT_ANY, UNUSED_EXPECTATION].includes(code)) return false;
  if (unresolvedSpecifiers(file, checker).length === 0) return false;
  // The error that the comment expects may well need the missing types.
  if (code === UNUSED_EXPECTATION) return true;
  const callback = ts.findAncestor(nodeAt(file, start), ts.isFunctionLike);
  const cause = ts.findAncestor(callback, (node) => {
    if (ts.isBlock(node) && !ts.findAncestor(callback, ts.isReturnStatement)) return "quit";
    const receiver = receiverOf(node);
    const hasContext = ts.isExpression(node) || ts.isJsxAttributes(node);
    const types = [
      receiver && checker.getTypeAtLocation(receiver),
      hasContext && checker.getContextualType(node),
    ];
    return types.some((type) => type && isErrorType(type));
  });
  return cause !== undefined;
}
