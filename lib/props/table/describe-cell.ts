import type { Compiler } from "../../compiler/compiler";
import { errorsIn } from "../../compiler/diagnostics";
import { toProblem } from "../explain";
import {
  isMessage,
  type CellDescription,
  type Combination,
  type ComparisonRequest,
  type Form,
  type TableMessage,
  type TableRequest,
} from "../model";
import { planWanted, resolveYours } from "./compare-tables";
import { planTable, type Plan } from "./plan";
import { createProbeKit } from "./probe-kit";
import type { TableSubject } from "./resolve-subject";
import { callOfRow } from "./rows";

const CELL_PATH = "/cell.tsx";

function describe(
  compiler: Compiler,
  plan: Plan | TableMessage,
  receiver: TableSubject | TableMessage | undefined,
  row: Combination,
  form: Form,
): CellDescription {
  if (isMessage(plan)) throw new Error(plan.message);
  if (receiver && isMessage(receiver)) throw new Error(receiver.message);
  const call = callOfRow(plan.columns, row);
  if (!call) throw new Error("That row is not in the table of this code.");

  // With no other values to tell apart, each constant can have its prop's name.
  const columns = call.map(({ column, value }) => ({ ...column, values: [value] }));
  const kit = createProbeKit({ ...plan, columns }, receiver);
  const lines = (list: string[]): string => list.map((line) => `${line}\n`).join("");
  const constants = lines(kit.constants(call));
  const standIn = lines(kit.standIn([form]));
  const rest = `${standIn}${constants || standIn ? "\n" : ""}${kit.write(call, form)}`;
  // The constants are imported, as in the table. Blanks hold their place, so that positions match.
  const text = kit.imports + constants.replace(/[^\n]/g, " ") + rest;
  const { program, checker, file } = kit.compile(compiler, { [CELL_PATH]: text });
  const errors = errorsIn(program, file(CELL_PATH));
  return {
    code: constants + rest,
    problems: errors.map((error) => toProblem(error, checker, kit.imports.length)),
  };
}

/** One cell's code and errors. Throws if the row does not come from this request's table. */
export function describeCell(
  compiler: Compiler,
  request: TableRequest,
  row: Combination,
  form: Form,
): CellDescription {
  return describe(compiler, planTable(compiler, request), undefined, row, form);
}

/** The same for a cell under "yours" in a comparison. */
export function describeYourCell(
  compiler: Compiler,
  request: ComparisonRequest,
  row: Combination,
  form: Form,
): CellDescription {
  const plan = planWanted(compiler, request);
  return describe(compiler, plan, resolveYours(compiler, request), row, form);
}
