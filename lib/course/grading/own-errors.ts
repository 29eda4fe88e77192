import { errorsIn, isMismatch } from "../../compiler/diagnostics";
import { nodeAt } from "../../compiler/syntax";
import { toProblem } from "../../props/explain";
import { learnFrom, wordError } from "./error-words";
import { outcomeOf } from "./finding";
import type { GradedPart } from "./graded-part";
import type { OpenAnswer } from "./open-answer";
import { statementOf } from "./statements";
import type { Outcome } from "./types";

const TRIAL = " If this line is a trial that is meant to fail, put `// @ts-expect-error` above it.";

/** The first error in the learner's file, in words. */
export function checkOwnErrors(
  { program, checker, sourceFile }: OpenAnswer,
  part: GradedPart,
): Outcome {
  const [error] = errorsIn(program, sourceFile);
  if (!error) return { passed: true };
  const problem = toProblem(error, checker);
  const statement = statementOf(nodeAt(sourceFile, problem.start));
  const isTrial = part.size > 0 && statement && !part.has(statement) && isMismatch(error);
  const reason = wordError(problem) + (isTrial ? TRIAL : "");
  const outcome = outcomeOf(sourceFile, [{ offset: problem.start, reason }]);
  return outcome.passed ? outcome : { ...outcome, message: problem.message, ...learnFrom(problem) };
}
