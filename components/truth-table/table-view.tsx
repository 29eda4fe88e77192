"use client";

import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { plural } from "@/lib/support/text/plural";
import { summarise } from "@/lib/props/messages";
import { compiles, FORMS, isLeak, type Form, type Row, type Table } from "@/lib/props/model";
import { Segmented } from "../ui/segmented";
import { FORM_LABELS } from "./forms";
import { Grid, type Column } from "./grid";

const FILTERS = [
  { value: "all", label: "All", keeps: (): boolean => true },
  { value: "compile", label: "Compile", keeps: compiles },
  { value: "rejected", label: "Rejected", keeps: (row: Row): boolean => !compiles(row) },
  { value: "leaks", label: "Leaks", keeps: isLeak },
] as const;

const COLUMNS: (Column<Row> & { id: Form })[] = FORMS.map((form) => ({
  id: form,
  heading: FORM_LABELS[form].short,
  phrase: FORM_LABELS[form].long,
  compiles: (row) => row[form],
}));

interface TableViewProps {
  table: Table;
  /** Makes each cell a button that opens this under its row. */
  renderDetail?: (row: Row, form: Form) => ReactNode;
  /** Sets how tall the rows may grow before they scroll. */
  rowsClassName?: string;
  /** Where the intended rule is known: the rows that compile although they break it. */
  findUnwanted?: (table: Table) => Row[];
}

/** A finished truth table: its summary, a filter and the grid. */
export function TableView({
  table,
  renderDetail,
  rowsClassName = "max-h-[36rem]",
  findUnwanted,
}: TableViewProps): ReactNode {
  const [filter, setFilter] = useState<(typeof FILTERS)[number]["value"]>("all");
  const { sentence, leaks } = summarise(table.rows);
  const unwanted = findUnwanted?.(table) ?? [];
  const { keeps } = FILTERS.find(({ value }) => value === filter) ?? FILTERS[0];
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-3.5 py-2.5">
        {/* On a line of its own if it can grow long, so that the rows below do not jump. */}
        <p role="status" className={clsx("text-sm leading-6", findUnwanted && "w-full")}>
          <strong className="font-semibold">{sentence}</strong>
          {unwanted.length > 0 && (
            <span className="font-medium text-warn">{`, but ${unwanted.length} should not`}</span>
          )}
          {leaks > 0 && (
            <span className="font-medium text-warn">{`, and ${plural(leaks, "wrong one is", "wrong ones are")} not caught in a variable`}</span>
          )}
        </p>
        <div className="print:hidden">
          <Segmented label="Rows to show" options={FILTERS} value={filter} onChange={setFilter} />
        </div>
      </div>
      <Grid
        caption={`Combinations of the props of ${table.subject}`}
        props={table.props}
        rows={table.rows.filter((row) => keeps(row))}
        columns={COLUMNS}
        flagOf={(row) =>
          unwanted.includes(row) ? "should fail" : isLeak(row) ? "leak" : undefined
        }
        renderDetail={renderDetail && ((row, { id }) => renderDetail(row, id as Form))}
        className={rowsClassName}
      />
    </>
  );
}
