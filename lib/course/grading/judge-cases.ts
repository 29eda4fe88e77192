import ts from "typescript";
import { errorsIn, isMismatch, messageOf } from "../../compiler/diagnostics";
import { fail, type Failure } from "./failures";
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

const UNMET_CONSTRAINT = 2344;

/** A line such as `accepted satisfies { size?: number }` says how wide the answer's type may be. */
function upperBoundIn({ expression }: ts.ExpressionStatement): ts.SatisfiesExpression | undefined {
  return ts.isSatisfiesExpression(expression) &&
    ts.isIdentifier(expression.expression) &&
    ts.isTypeLiteralNode(expression.type)
    ? expression
    : undefined;
}

/** Names the first prop that goes past the bound, in any member of the answer's type. */
function findExcess(checker: ts.TypeChecker, bound: ts.SatisfiesExpression): Failure {
  const type = checker.getTypeAtLocation(bound.expression);
  const members = type.isUnion() ? type.types : [type];
  for (const limit of checker.getTypeFromTypeNode(bound.type).getProperties()) {
    const allowed = checker.getTypeOfSymbol(limit);
    for (const member of members) {
      const prop = member.getProperty(limit.name);
      const held = prop && checker.getTypeOfSymbol(prop);
      if (held && !checker.isTypeAssignableTo(held, allowed)) {
        const [got, wanted] = [checker.typeToString(held), checker.typeToString(allowed)];
        return { kind: "too-wide", name: limit.name, type: got, limit: wanted };
      }
    }
  }
  return { kind: "rejected-call" };
}

function judgeCase(item: Case, errors: ts.Diagnostic[], checker: ts.TypeChecker): Outcome {
  const failAt = (failure: Failure, error?: ts.Diagnostic, probe?: ts.Node): Outcome => {
    const code = [...item.setup, ...(probe ? [probe] : [])]
      .map((node) => node.getText())
      .join("\n");
    return fail(failure, { code, message: error && messageOf(error) });
  };
  const setupError = errors.find((error) => item.setup.some((node) => isInside(node, error)));
  if (setupError) {
    const isConstraint = setupError.code === UNMET_CONSTRAINT;
    return failAt({ kind: "setup-error", isConstraint }, setupError);
  }

  for (const probe of item.probes) {
    const own = errors.filter((error) => isInside(probe, error));
    const unrelated = own.find((error) => !isRejection(error));
    if (item.expectation === "reject") {
      if (unrelated) return failAt({ kind: "other-error" }, unrelated, probe);
      if (own.length === 0) return failAt({ kind: "accepted-call" }, undefined, probe);
    } else if (own[0]) {
      const bound = upperBoundIn(probe);
      return failAt(bound ? findExcess(checker, bound) : { kind: "rejected-call" }, own[0], probe);
    }
  }
  return { passed: true };
}

export const failAll = (cases: Case[], outcome: Outcome): Check[] =>
  cases.map(({ title, expectation }) => ({ title, expectation, ...outcome }));

export function judgeCases({ program, checker, casesFile }: OpenAnswer, cases: Case[]): Check[] {
  const errors = errorsIn(program, casesFile);
  const preambleError = errors.find(({ start = 0 }) => start < (cases[0]?.start ?? 0));
  if (preambleError) {
    const until = preambleError.code === UNMET_CONSTRAINT ? "unconstrained" : "usable";
    return failAll(
      cases,
      fail({ kind: "not-checked", until }, { message: messageOf(preambleError) }),
    );
  }

  // An upper bound holds even for `never`, so it is no valid use.
  const acceptsSomething = cases.some(
    ({ expectation, probes }) =>
      expectation === "compile" &&
      probes.some(
        (probe) => !upperBoundIn(probe) && !errors.some((error) => isInside(probe, error)),
      ),
  );
  return cases.map((item) => {
    const { title, expectation, probes } = item;
    const outcome = judgeCase(item, errors, checker);
    if (!outcome.passed || acceptsSomething) return { title, expectation, ...outcome };
    return {
      title,
      expectation,
      ...fail({ kind: "rejects-everything" }, { code: probes[0]?.getText() }),
    };
  });
}
