import ts from "typescript";
import { errorsIn, isMismatch, messageOf } from "../../compiler/diagnostics";
import { findNodes, nodeAt } from "../../compiler/syntax";
import { nameOf, statementOf } from "./declarations";
import { fail, type Failure } from "./failures";
import { createFeedback, unmetConstraint, type Feedback } from "./feedback";
import type { OpenAnswer } from "./open-answer";
import type { Case } from "./parse-cases";
import type { Check, Outcome } from "./types";

/** Misusing a value that the answer typed, such as reading a key that it lacks. */
const MISUSE_CODES: ReadonlySet<number> = new Set([
  2339, 2344, 2349, 2367, 2493, 2532, 2551, 2722, 18046, 18047, 18048,
]);

const isRejection = (error: ts.Diagnostic): boolean =>
  isMismatch(error) || MISUSE_CODES.has(error.code);

const isInside = (node: ts.Node, { start = 0 }: ts.Diagnostic): boolean =>
  node.getStart() <= start && start < node.end;

/** After this many calls of a case that we cannot explain, the first is shown as it is. */
const MAX_EXPLAINED = 4;

/** A line such as `accepted satisfies { size?: number }` says how wide the answer's type may be. */
const isUpperBound = ({ expression }: ts.ExpressionStatement): boolean =>
  ts.isSatisfiesExpression(expression) &&
  ts.isIdentifier(expression.expression) &&
  ts.isTypeLiteralNode(expression.type);

/** The call, after those of the case's declarations that it uses. */
function codeOf({ setup }: Case, probe: ts.Node): string {
  const namesIn = (node: ts.Node): string[] =>
    findNodes(node, ts.isIdentifier).map(({ text }) => text);
  const names = new Set(namesIn(probe));
  const used = setup.toReversed().filter((statement) => {
    const isUsed = statement !== probe && names.has(nameOf(statement) ?? "");
    if (isUsed) namesIn(statement).forEach((name) => names.add(name));
    return isUsed;
  });
  return [...used.toReversed(), probe].map((node) => node.getText()).join("\n");
}

function judgeCase(item: Case, errors: ts.Diagnostic[], feedback: Feedback): Outcome {
  const failAt = (failure: Failure, node: ts.Node, error?: ts.Diagnostic): Outcome =>
    fail(failure, { code: codeOf(item, node), message: error && messageOf(error) });
  for (const statement of item.setup) {
    const error = errors.find((each) => isInside(statement, each));
    if (error) return failAt(unmetConstraint(error) ?? { kind: "setup-error" }, statement, error);
  }

  const isValid = item.expectation === "compile";
  const failed = item.probes.flatMap((probe) => {
    const own = errors.filter((error) => isInside(probe, error));
    const error = isValid ? own[0] : own.find((each) => !isRejection(each));
    return error || (!isValid && own.length === 0) ? [{ probe, error }] : [];
  });
  for (const { probe, error } of failed.slice(0, MAX_EXPLAINED)) {
    const failure = !error
      ? feedback.onAccepted(probe)
      : isValid && feedback.onRejected(probe, error);
    if (failure) return failAt(failure, probe, error);
  }
  if (!failed[0]) return { passed: true };
  const { probe, error } = failed[0];
  return failAt(
    { kind: isValid ? "rejected-call" : error ? "other-error" : "accepted-call" },
    probe,
    error,
  );
}

export const failAll = (cases: Case[], outcome: Outcome): Check[] =>
  cases.map(({ title, expectation }) => ({ title, expectation, ...outcome }));

export function judgeCases({ program, checker, casesFile }: OpenAnswer, cases: Case[]): Check[] {
  const errors = errorsIn(program, casesFile);
  const preambleError = errors.find(({ start = 0 }) => start < (cases[0]?.start ?? 0));
  if (preambleError) {
    const shown = { message: messageOf(preambleError) };
    const outcomes = failAll(cases, fail({ kind: "not-checked", until: "usable" }, shown));
    // The first case says what to change, and the others wait for it.
    const [first, constraint] = [outcomes[0], unmetConstraint(preambleError)];
    const code = statementOf(nodeAt(casesFile, preambleError.start ?? 0))?.getText();
    return first && constraint
      ? outcomes.with(0, { ...first, ...fail(constraint, { ...shown, code }) })
      : outcomes;
  }

  // An upper bound holds even for `never`, so it is no valid use.
  const acceptsSomething = cases.some(
    ({ expectation, probes }) =>
      expectation === "compile" &&
      probes.some(
        (probe) => !isUpperBound(probe) && !errors.some((error) => isInside(probe, error)),
      ),
  );
  const feedback = createFeedback(cases, checker);
  return cases.map((item) => {
    const { title, expectation, probes } = item;
    const outcome = judgeCase(item, errors, feedback);
    if (!outcome.passed || acceptsSomething) return { title, expectation, ...outcome };
    return {
      title,
      expectation,
      ...fail({ kind: "rejects-everything" }, { code: probes[0]?.getText() }),
    };
  });
}
