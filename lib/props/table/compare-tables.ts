import type { Compiler } from "../../compiler/compiler";
import {
  isMessage,
  type ComparisonRequest,
  type ComparisonResult,
  type Progress,
  type TableMessage,
} from "../model";
import { openScope, runSteps } from "../read";
import { findTooMany, plannedSteps } from "./compute-table";
import { judgeCalls } from "./judge-calls";
import { planTable, type Plan } from "./plan";
import { createProbeKit } from "./probe-kit";
import { resolveSubject, type TableSubject } from "./resolve-subject";
import { listCalls } from "./rows";

export function planWanted(compiler: Compiler, request: ComparisonRequest): Plan | TableMessage {
  const { wanted: snippet, subject, vary } = request;
  return planTable(compiler, { snippet, subject, vary });
}

export function resolveYours(
  compiler: Compiler,
  request: ComparisonRequest,
): TableSubject | TableMessage {
  return resolveSubject(compiler, openScope(request.yours, "yours"), request.subject);
}

/** Reports one of two passes over the rows as its half of the whole. */
function* asHalf<Result>(
  half: 0 | 1,
  steps: Generator<Progress, Result>,
): Generator<Progress, Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const { done, total } = step.value;
    yield { done: Math.floor((half * total + done) / 2), total };
  }
}

/** The wanted type's table, with what the learner's type says to the very same calls. */
export function* comparisonSteps(
  compiler: Compiler,
  request: ComparisonRequest,
): Generator<Progress, ComparisonResult> {
  const plan = planWanted(compiler, request);
  if (isMessage(plan)) return plan;
  const tooMany = findTooMany(plan);
  if (tooMany) return tooMany;
  const calls = listCalls(plan.columns);
  yield { done: 0, total: calls.length };

  const receiver = resolveYours(compiler, request);
  if (isMessage(receiver)) return receiver;
  const wanted = yield* asHalf(0, plannedSteps(compiler, plan));
  if (wanted.status !== "table") return wanted;
  const verdicts = yield* asHalf(1, judgeCalls(compiler, createProbeKit(plan, receiver), calls));
  if (isMessage(verdicts)) return verdicts;
  const rows = wanted.rows.flatMap((row, index) => {
    const yours = verdicts[index];
    return yours ? [{ ...row, yours }] : [];
  });
  return { ...wanted, rows };
}

export function compareTables(compiler: Compiler, request: ComparisonRequest): ComparisonResult {
  return runSteps(comparisonSteps(compiler, request));
}
