import type { Compiler } from "../../compiler/compiler";
import { toProblem } from "../../props/explain";
import type {
  CellDescription,
  Combination,
  ComparisonRequest,
  Form,
  TableRequest,
} from "../../props/model";
import { judgeCell } from "../../props/table";

/** A table cell's code as a reader would write it, with its errors in plain words. */
export function describeCell(
  compiler: Compiler,
  request: TableRequest | ComparisonRequest,
  row: Combination,
  form: Form,
): CellDescription {
  const { declarations, statements, errors, checker, offset } = judgeCell(
    compiler,
    request,
    row,
    form,
  );
  const above = declarations.length > 0 ? `${declarations.join("\n")}\n\n` : "";
  const problems = errors.map((error) => {
    const problem = toProblem(error, checker, offset);
    const { start, end, line } = problem;
    const linesAbove = above.split("\n").length - 1;
    return {
      ...problem,
      start: start + above.length,
      end: end + above.length,
      line: line + linesAbove,
    };
  });
  return { code: above + statements, problems };
}
