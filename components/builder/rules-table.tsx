import { memo, useState, type ReactNode } from "react";
import { acceptances, faultOf, type CheckedRow } from "@/lib/props/form";
import { FORMS } from "@/lib/props/model";
import { CombinationLabel } from "../truth-table/combination-label";
import { FORM_LABELS, verdictWord } from "../truth-table/forms";
import { Mark } from "../ui/mark";
import { Segmented } from "../ui/segmented";

const FILTERS = [
  { value: "all", label: "All", keeps: (): boolean => true },
  { value: "allowed", label: "Allowed", keeps: ({ isAllowed }: CheckedRow): boolean => isAllowed },
  { value: "differences", label: "Differences", keeps: faultOf },
] as const;

function TableRow({ row }: { row: CheckedRow }): ReactNode {
  const fault = faultOf(row);
  const word = (isGood: boolean): string =>
    row.compiles ? verdictWord(isGood) : isGood ? "Passes" : "Throws";
  return (
    <tr data-flag={fault}>
      <th scope="row">
        <div>
          <CombinationLabel row={row} />
          {fault && <span className="flag">{fault}</span>}
          {row.thrown && (
            <span className="w-full px-1.5 font-sans text-xs leading-5 wrap-anywhere text-muted">
              {row.thrown}
            </span>
          )}
        </div>
      </th>
      <td className="bg-ink/3">
        <Mark isGood={row.isAllowed} label={row.isAllowed ? "Allowed" : "Forbidden"} />
      </td>
      {acceptances(row).map((isGood, column) => (
        <td key={column}>
          <Mark isGood={isGood} label={word(isGood)} />
        </td>
      ))}
    </tr>
  );
}

/** What the rules say beside what happened. Memoised, because it may have a thousand rows. */
export const RulesTable = memo(function RulesTable({ rows }: { rows: CheckedRow[] }): ReactNode {
  const [filter, setFilter] = useState<(typeof FILTERS)[number]["value"]>("all");
  const { keeps } = FILTERS.find(({ value }) => value === filter) ?? FILTERS[0];
  const kept = rows.filter((row) => keeps(row));
  const headings = rows[0]?.compiles ? FORMS.map((form) => FORM_LABELS[form].short) : ["Check"];
  return (
    <div className="panel">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-3.5 py-2.5">
        <h3 className="text-sm font-semibold">Truth table</h3>
        <Segmented label="Rows to show" options={FILTERS} value={filter} onChange={setFilter} />
      </div>
      <div tabIndex={0} className="@container max-h-[36rem] overflow-y-auto">
        <table aria-label="Your rules beside this output" className="truth-table">
          <thead>
            <tr>
              {["Props passed", "Rules", ...headings].map((heading) => (
                <th
                  key={heading}
                  scope="col"
                  className="@max-md:text-[0.6875rem] @max-md:not-first:w-9 @max-md:last:w-12!"
                >
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {kept.map((row, index) => (
              <TableRow key={index} row={row} />
            ))}
          </tbody>
        </table>
        {kept.length === 0 && (
          <p className="px-3.5 py-3 text-sm text-muted">It agrees with your rules in every row.</p>
        )}
      </div>
    </div>
  );
});
