import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { columnTotal, type Report, type Row } from "@/lib/learner/workshop/report";
import { handInKey } from "@/lib/learner/workshop/roster";
import { isTeamId } from "@/lib/learner/workshop/routes";
import { moveAmongCells } from "../../truth-table/arrow-keys";
import { Button } from "../../ui/button";
import type { Selection } from "./selection";
import { GridCell, GridKey } from "./grid-cell";

// 200 people on the full course would be 9,000 cells, which no browser lays out without a stutter.
const PAGE_ROWS = 40;

interface GridProps {
  report: Report;
  onSelect(selection: Selection): void;
}

function GridRow({
  report,
  row,
  isFirst,
  onSelect,
}: GridProps & { row: Row; isFirst: boolean }): ReactNode {
  const { handIn, label, cells, passed, assigned, hintsUsed } = row;
  return (
    <tr className="*:border-t *:border-line">
      <th
        scope="row"
        className="sticky left-0 bg-page px-3 py-1 text-left font-medium wrap-anywhere"
      >
        <bdi>{label}</bdi>
        {report.hasSeveralTracks && (
          <bdi className="block text-xs font-normal text-muted">{handIn.track.title}</bdi>
        )}
      </th>
      <td>
        {passed}/{assigned}
      </td>
      <td className="text-muted">{hintsUsed}</td>
      {report.exercises.map(({ id, title }, column) => (
        <GridCell
          key={id}
          person={handInKey(handIn)}
          exercise={id}
          name={`${label}, ${title}`}
          status={cells[column]?.status ?? "unassigned"}
          hintsUsed={cells[column]?.answer?.hintsUsed}
          sawSolution={cells[column]?.answer?.sawSolution}
          isTabStop={isFirst && column === 0}
          onSelect={onSelect}
        />
      ))}
    </tr>
  );
}

function GridHead({ report }: { report: Report }): ReactNode {
  return (
    <thead className="sticky top-0 z-1 text-xs">
      <tr className="align-bottom *:bg-code *:py-2 *:font-medium">
        <th scope="col" className="sticky left-0 w-(--names) px-3 text-left">
          Name
        </th>
        <th scope="col" className="w-16">
          Passed
        </th>
        <th scope="col" className="w-14">
          Hints
        </th>
        {report.exercises.map(({ id, title, copy }, column) => {
          const { passed, of } = columnTotal(report, column);
          return (
            <th key={id} scope="col" className="border-l border-line px-1.5 wrap-anywhere">
              {!copy && isTeamId(id) ? "Team exercise" : title}
              <span className="mt-1 block font-normal text-muted">
                {copy ? `${passed} of ${of}` : "Not graded"}
                {copy && <span className="sr-only"> passed</span>}
              </span>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}

/** People by exercises. One stop for Tab, and arrow keys move among the cells. */
export function Grid({ report, onSelect }: GridProps): ReactNode {
  const [wantedPage, setPage] = useState(0);
  const { rows, exercises } = report;
  const lastPage = Math.ceil(rows.length / PAGE_ROWS) - 1;
  const page = Math.min(wantedPage, lastPage);
  const shown = rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
  return (
    <>
      <div className="panel relative max-h-[75dvh] overflow-auto! [--names:8rem] sm:[--names:12rem]">
        <table
          aria-label="Results"
          onKeyDown={(event) => moveAmongCells(event, exercises.length)}
          style={{ minWidth: `calc(var(--names) + ${7.5 + exercises.length * 5.75}rem)` }}
          className="w-full table-fixed border-separate border-spacing-0 text-center text-sm tabular-nums"
        >
          <GridHead report={report} />
          <tbody>
            {shown.map((row, index) => (
              <GridRow
                key={handInKey(row.handIn)}
                report={report}
                row={row}
                isFirst={index === 0}
                onSelect={onSelect}
              />
            ))}
          </tbody>
        </table>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <GridKey />
        {lastPage > 0 && (
          <div className="flex items-center gap-2 text-sm tabular-nums">
            <Button
              icon={ChevronLeft}
              label="Previous people"
              aria-disabled={page === 0}
              onClick={() => setPage(Math.max(0, page - 1))}
            />
            <span role="status">
              {page * PAGE_ROWS + 1}–{page * PAGE_ROWS + shown.length} of {rows.length}
            </span>
            <Button
              icon={ChevronRight}
              label="Next people"
              aria-disabled={page === lastPage}
              onClick={() => setPage(page + 1)}
            />
          </div>
        )}
      </div>
    </>
  );
}
