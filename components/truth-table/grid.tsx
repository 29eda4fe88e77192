import clsx from "clsx";
import { Fragment, useState, type ReactNode } from "react";
import type { Combination } from "@/lib/props/model";
import { Mark } from "../ui/mark";
import { moveAmongCells } from "./arrow-keys";
import { CombinationLabel, measureSlots } from "./combination-label";
import { verdictWord } from "./forms";

export interface Column<R> {
  id: string;
  heading: string;
  /** Completes "Compiles…" or "Rejected…" for screen readers. */
  phrase: string;
  compiles(row: R): boolean;
}

interface GridProps<R extends Combination> {
  caption: string;
  props: string[];
  rows: R[];
  columns: Column<R>[];
  /** A word that marks a row for attention, such as "leak". */
  flagOf(row: R): string | undefined;
  /** Left out where there is no compiler to ask, and the cells are then plain. */
  renderDetail?: (row: R, column: Column<R>) => ReactNode;
  className?: string;
}

const keyOf = ({ present, values }: Combination): string => JSON.stringify([present, values]);

export function Grid<R extends Combination>({
  caption,
  props,
  rows,
  columns,
  flagOf,
  renderDetail,
  className,
}: GridProps<R>): ReactNode {
  const [open, setOpen] = useState<{ row: string; column: string }>();
  const slots = measureSlots(props, rows);
  const slotsWidth = [...slots.values()].reduce((sum, length) => sum + length + 2, 0);
  return (
    <div
      className={clsx("@container overflow-y-auto overscroll-auto", className)}
      tabIndex={renderDetail ? undefined : 0}
    >
      <table
        className="truth-table"
        data-fit={slotsWidth <= 26 ? "narrow" : slotsWidth <= 58 ? "wide" : "none"}
        onKeyDown={(event) => moveAmongCells(event, columns.length)}
      >
        <caption className="sr-only">{caption}</caption>
        <thead>
          <tr>
            <th scope="col">Props passed</th>
            {columns.map(({ id, heading }) => (
              <th key={id} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rowIndex) => {
            const key = keyOf(row);
            const flag = flagOf(row);
            const shown =
              open?.row === key ? columns.find(({ id }) => id === open.column) : undefined;
            return (
              <Fragment key={key}>
                <tr data-flag={flag}>
                  <th scope="row">
                    <div>
                      <CombinationLabel row={row} slots={slots} />
                      {flag && <span className="flag">{flag}</span>}
                    </div>
                  </th>
                  {columns.map((column, columnIndex) => {
                    const isGood = column.compiles(row);
                    const label = `${verdictWord(isGood)} ${column.phrase}`;
                    return (
                      <td key={column.id}>
                        {renderDetail ? (
                          <button
                            type="button"
                            className="cell"
                            aria-label={label}
                            aria-expanded={column === shown}
                            tabIndex={rowIndex + columnIndex === 0 ? 0 : -1}
                            onClick={() =>
                              setOpen(
                                column === shown ? undefined : { row: key, column: column.id },
                              )
                            }
                          >
                            <Mark isGood={isGood} />
                          </button>
                        ) : (
                          <Mark isGood={isGood} label={label} />
                        )}
                      </td>
                    );
                  })}
                </tr>
                {shown && (
                  <tr>
                    <td colSpan={columns.length + 1} className="detail">
                      {renderDetail?.(row, shown)}
                    </td>
                  </tr>
                )}
              </Fragment>
            );
          })}
        </tbody>
      </table>
      {rows.length === 0 && (
        <p className="px-3.5 py-3 text-sm text-muted">No combination matches this filter.</p>
      )}
    </div>
  );
}
