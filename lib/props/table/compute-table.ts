import type { Compiler } from "../../compiler/compiler";
import { describeTooMany } from "../messages";
import {
  isMessage,
  MAX_ROWS,
  type Combination,
  type ComparisonRequest,
  type ComparisonResult,
  type Form,
  type Progress,
  type TableMessage,
  type TableRequest,
  type TableResult,
  type TooMany,
} from "../model";
import { compileTrials, judgeEveryForm, type Judged } from "../probe";
import { readSubject, runSteps, runTask, type Reading } from "../read";
import { planTable, type Plan } from "./plan";
import { callOfRow, countRows, listCalls, toCombination } from "./rows";

function findTooMany({ columns, choice, reading }: Plan): TooMany | undefined {
  // Past this a count means nothing, and `Infinity` would not survive JSON.
  const rowCount = Math.min(countRows(columns), Number.MAX_SAFE_INTEGER);
  if (rowCount <= MAX_ROWS) return undefined;
  const message = describeTooMany(reading.name, rowCount);
  return { status: "too-many", rowCount, ...choice, message };
}

function* plannedSteps(compiler: Compiler, plan: Plan): Generator<Progress, TableResult> {
  const tooMany = findTooMany(plan);
  if (tooMany) return tooMany;
  const calls = listCalls(plan.columns);
  const verdicts = yield* judgeEveryForm(compiler, plan.reading, calls);
  if (isMessage(verdicts)) return verdicts;
  const fixed = plan.columns.filter(({ varies }) => !varies);
  const literals = fixed.flatMap(({ name, samples: [sample] }) =>
    sample?.isLiteral ? [[name, sample.label]] : [],
  );
  return {
    status: "table",
    subject: plan.reading.name,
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

const readYours = (
  compiler: Compiler,
  { yours, subject }: ComparisonRequest,
): Reading | TableMessage =>
  readSubject(compiler, { snippet: yours, subject }, { fileName: "yours" });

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
  const plan = planTable(compiler, { ...request, snippet: request.wanted });
  if (isMessage(plan)) return plan;
  const tooMany = findTooMany(plan);
  if (tooMany) return tooMany;
  const calls = listCalls(plan.columns);
  yield { done: 0, total: calls.length };

  const receiver = readYours(compiler, request);
  if (isMessage(receiver)) return receiver;
  const wanted = yield* asHalf(0, plannedSteps(compiler, plan));
  if (wanted.status !== "table") return wanted;
  const verdicts = yield* asHalf(1, judgeEveryForm(compiler, receiver, calls, plan.reading));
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

/**
 * One cell's call and errors. In a comparison, that is the cell under "yours".
 * Throws if the row does not come from this request's table.
 */
export function judgeCell(
  compiler: Compiler,
  request: TableRequest | ComparisonRequest,
  row: Combination,
  form: Form,
): Judged {
  const isComparison = "wanted" in request;
  const plan = planTable(
    compiler,
    isComparison ? { ...request, snippet: request.wanted } : request,
  );
  if (isMessage(plan)) throw new Error(plan.message);
  const receiver = isComparison ? readYours(compiler, request) : plan.reading;
  if (isMessage(receiver)) throw new Error(receiver.message);
  const call = callOfRow(plan.columns, row);
  if (!call) throw new Error("That row is not in the table of this code.");
  const trial = { call, form };
  return runTask(compiler, compileTrials(receiver, [trial], plan.reading))(trial);
}
