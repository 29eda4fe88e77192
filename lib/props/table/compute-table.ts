import type { Compiler } from "../../compiler/compiler";
import { formatCount } from "../../support/text/format-count";
import {
  isMessage,
  MAX_ROWS,
  type Progress,
  type TableRequest,
  type TableResult,
  type TooMany,
} from "../model";
import { runSteps } from "../read";
import { judgeCalls } from "./judge-calls";
import { countRows, planTable, type Plan } from "./plan";
import { createProbeKit } from "./probe-kit";
import { listCalls, toCombination } from "./rows";

export function findTooMany({ columns, choice, subject }: Plan): TooMany | undefined {
  // Past this a count means nothing, and `Infinity` would not survive JSON.
  const rowCount = Math.min(countRows(columns), Number.MAX_SAFE_INTEGER);
  if (rowCount <= MAX_ROWS) return undefined;
  const count = rowCount > 1e9 ? "over a billion" : formatCount(rowCount);
  const message =
    `\`${subject.written.text}\` has ${count} combinations, and a table holds ` +
    `${formatCount(MAX_ROWS)}. Choose which props to vary.`;
  return { status: "too-many", rowCount, ...choice, message };
}

export function* plannedSteps(compiler: Compiler, plan: Plan): Generator<Progress, TableResult> {
  const tooMany = findTooMany(plan);
  if (tooMany) return tooMany;
  const calls = listCalls(plan.columns);
  const verdicts = yield* judgeCalls(compiler, createProbeKit(plan), calls);
  if (isMessage(verdicts)) return verdicts;
  const fixed = plan.columns.filter(({ varies }) => !varies);
  const literals = fixed.flatMap(({ name, values: [value] }) =>
    value && value.label === value.code ? [[name, value.label]] : [],
  );
  return {
    status: "table",
    subject: plan.subject.written.text,
    ...plan.choice,
    fixed: fixed.map(({ name }) => name),
    ...(literals.length > 0 && { fixedValues: Object.fromEntries(literals) }),
    ...(plan.unresolved.length > 0 && { unresolved: plan.unresolved }),
    rows: verdicts.map((verdict, index) => ({ ...toCombination(calls[index] ?? []), ...verdict })),
  };
}

/** The table in short steps. Between two of them, the compiler is free for other work. */
export function* tableSteps(
  compiler: Compiler,
  request: TableRequest,
): Generator<Progress, TableResult> {
  const plan = planTable(compiler, request);
  return isMessage(plan) ? plan : yield* plannedSteps(compiler, plan);
}

export function computeTable(compiler: Compiler, request: TableRequest): TableResult {
  return runSteps(tableSteps(compiler, request));
}
