import type ts from "typescript";
import { toProblem } from "../../props/explain";
import { errorsIn, isMismatch, messageOf } from "../../compiler/diagnostics";
import { learnFrom } from "./error-words";
import type { OpenAnswer } from "./open-answer";
import type { Case } from "./parse-cases";
import type { Check, Outcome } from "./types";
import { describeExcess, upperBoundIn } from "./upper-bound";

/** Misusing a value that the answer typed, such as reading a key that it lacks. */
const MISUSE_CODES: ReadonlySet<number> = new Set([
  2339, 2344, 2349, 2367, 2493, 2532, 2551, 2722, 18046, 18047, 18048,
]);

const isRejection = (error: ts.Diagnostic): boolean =>
  isMismatch(error) || MISUSE_CODES.has(error.code);

const isInside = (node: ts.Node, { start = 0 }: ts.Diagnostic): boolean =>
  node.getStart() <= start && start < node.end;

const UNMET_CONSTRAINT = 2344;

const constraintHint = ({ code }: ts.Diagnostic): string =>
  code === UNMET_CONSTRAINT
    ? " A type does not meet a constraint: if that is an `extends` of yours, loosen it."
    : "";

function judgeCase(item: Case, errors: ts.Diagnostic[], checker: ts.TypeChecker): Outcome {
  const codeOf = (probe?: ts.Node): string =>
    [...item.setup, ...(probe ? [probe] : [])].map((node) => node.getText()).join("\n");
  const failure = (reason: string, error: ts.Diagnostic, probe?: ts.Node): Outcome => {
    const problem = toProblem(error, checker);
    const { explanation, message } = problem;
    const because = explanation ? ` Your type says: ${explanation}` : "";
    return {
      passed: false,
      reason: reason + because,
      code: codeOf(probe),
      message,
      ...learnFrom(problem),
    };
  };

  const setupError = errors.find((error) => item.setup.some((node) => isInside(node, error)));
  if (setupError) {
    const reason = "The lines that set this case up do not compile.";
    return failure(reason + constraintHint(setupError), setupError);
  }

  for (const probe of item.probes) {
    const own = errors.filter((error) => isInside(probe, error));
    const stray = own.find((error) => !isRejection(error));
    if (item.expectation === "compile") {
      const bound = upperBoundIn(probe);
      if (own[0] && bound) {
        const reason = describeExcess(checker, bound);
        return { passed: false, reason, code: codeOf(probe), message: messageOf(own[0]) };
      }
      if (own[0]) return failure("This should compile, but it is rejected.", own[0], probe);
    } else if (stray) {
      return failure("This is rejected, but not because it breaks the rule.", stray, probe);
    } else if (own.length === 0) {
      const reason = "This should be rejected, but it compiles.";
      return { passed: false, reason, code: codeOf(probe) };
    }
  }
  return { passed: true };
}

export function failAll(cases: Case[], reason: string, message?: string): Check[] {
  return cases.map(({ title, expectation }) => ({
    title,
    expectation,
    passed: false,
    reason,
    ...(message === undefined ? {} : { message }),
  }));
}

export function judgeCases({ program, checker, casesFile }: OpenAnswer, cases: Case[]): Check[] {
  const errors = errorsIn(program, casesFile);
  const preambleError = errors.find(({ start = 0 }) => start < (cases[0]?.start ?? 0));
  if (preambleError) {
    const reason = "Not checked: the cases cannot use your export as it is declared.";
    return failAll(cases, reason + constraintHint(preambleError), messageOf(preambleError));
  }

  const judged = cases.map((item) => ({ item, outcome: judgeCase(item, errors, checker) }));
  // An upper bound holds even for `never`, so it is no valid use.
  const acceptsSomething = cases.some(
    ({ expectation, probes }) =>
      expectation === "compile" &&
      probes.some(
        (probe) => !upperBoundIn(probe) && !errors.some((error) => isInside(probe, error)),
      ),
  );
  return judged.map(({ item: { title, expectation, probes }, outcome }) =>
    outcome.passed && !acceptsSomething
      ? {
          title,
          expectation,
          passed: false,
          reason: "This is rejected, but so is everything else. Get a valid use to compile first.",
          code: probes[0]?.getText(),
        }
      : { title, expectation, ...outcome },
  );
}
