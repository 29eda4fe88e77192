import { plural } from "../../support/text/plural";
import { EXPECTATION_LABELS, hardestCases } from "./hardest-cases";
import { columnTotal, countUngraded, type Cell, type Report } from "./report";

const SIGNS: Record<Cell["status"], string> = {
  passed: "✓",
  failed: "✗",
  timeout: "!",
  crash: "!",
  pending: "?",
  ungraded: "?",
  unanswered: "·",
  unassigned: " ",
};

const KEY =
  "✓ passed   ✗ failed   · not attempted   ! timed out or crashed the compiler   ? not graded";

/** Names come last, because no terminal agrees with another on how wide they are. */
function grid({ exercises, rows, hasSeveralTracks }: Report): string[] {
  const line = (cells: string[], passed: string, hints: string, name: string): string =>
    `${cells.map((cell) => cell.padStart(3)).join("")}${passed.padStart(8)}${hints.padStart(7)}  ${name}`;
  const numbers = exercises.map((_, index) => String(index + 1));
  return [
    line(numbers, "Passed", "Hints", "Name"),
    ...rows.map(({ cells, passed, assigned, hintsUsed, label, handIn }) =>
      line(
        cells.map(({ status }) => SIGNS[status]),
        `${passed}/${assigned}`,
        String(hintsUsed),
        hasSeveralTracks ? `${label}, in ${handIn.track.title}` : label,
      ),
    ),
  ];
}

export function reportText(report: Report): string {
  const exercises = report.exercises.map(({ id, title, copy }, column) => {
    const { passed, of } = columnTotal(report, column);
    const result = copy ? `${title} (${id}): ${passed} of ${of} passed` : `${id}: not graded`;
    return `${String(column + 1).padStart(3)}  ${result}`;
  });
  const hardest = hardestCases(report, 10).map((item) => {
    const expectation = item.expectation ? ` (${EXPECTATION_LABELS[item.expectation]})` : "";
    return `  ${item.failedBy.length} of ${item.graded}  ${item.exercise}: ${item.title}${expectation}`;
  });
  const ungraded = countUngraded(report);
  const except = ungraded > 0 ? `, except for ${plural(ungraded, "answer")}` : "";
  const sections = [
    [`${plural(report.rows.length, "submission")}, graded again from source${except}`],
    grid(report),
    [KEY],
    ["Exercises", ...exercises],
    ...(hardest.length > 0 ? [["Failed most", ...hardest]] : []),
  ];
  return sections.map((lines) => lines.join("\n")).join("\n\n");
}
