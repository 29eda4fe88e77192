// Says what the learner's type does with a failed case. It asks only the checker that has just
// judged the case, so it compiles nothing more. Where it is not sure, it gives nothing.
import ts from "typescript";
import { nodeAt } from "../../../compiler/syntax";
import type { Failure } from "../failures";
import type { Case } from "../parse-cases";
import { createCallReader, usesAnswer } from "./calls";
import { shorten } from "./members";
import { whyAccepted } from "./why-accepted";
import { whyMisused, whyRejected, whyUnsatisfied } from "./why-rejected";

export interface Feedback {
  onAccepted(probe: ts.ExpressionStatement): Failure | undefined;
  onRejected(probe: ts.ExpressionStatement, error: ts.Diagnostic): Failure | undefined;
}

const UNMET_CONSTRAINT = 2344;

/** A type argument that one of the learner's own type parameters does not accept. */
export function unmetConstraint({
  code,
  file,
  start = 0,
  length = 0,
}: ts.Diagnostic): Failure | undefined {
  if (code !== UNMET_CONSTRAINT || !file) return undefined;
  const generic = ts.findAncestor(
    nodeAt(file, start),
    (node): node is ts.TypeReferenceNode =>
      ts.isTypeReferenceNode(node) &&
      !!node.typeArguments?.some((each) => each.getStart() === start),
  );
  if (!generic || !usesAnswer(generic.typeName)) return undefined;
  return {
    kind: "unmet-constraint",
    name: generic.typeName.getText(),
    type: shorten(file.text.slice(start, start + length).replace(/\s+/g, " ")),
  };
}

export function createFeedback(cases: Case[], checker: ts.TypeChecker): Feedback {
  const readCall = createCallReader(cases, checker);
  return {
    onAccepted(probe) {
      const call = readCall(probe);
      return call && whyAccepted(call);
    },
    onRejected(probe, error) {
      const { expression } = probe;
      const call = readCall(probe);
      const failure = unmetConstraint(error) ?? (call && whyRejected(call, error));
      if (failure) return failure;
      if (!ts.isSatisfiesExpression(expression)) return whyMisused(probe, error, checker);
      const isAboutProps = usesAnswer(expression.type) && !ts.isTypeOperatorNode(expression.type);
      return isAboutProps ? undefined : whyUnsatisfied(expression, checker);
    },
  };
}
