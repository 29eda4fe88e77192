"use client";

import { useState, type ReactNode } from "react";
import { fullText, isTooLarge } from "@/lib/compiler/snippet";
import {
  FORMS,
  type CellDescription,
  type ComparedRow,
  type ComparisonRequest,
  type ComparisonResult,
  type Form,
} from "@/lib/props/model";
import { compiler } from "../editor/compiler";
import { Segmented } from "../ui/segmented";
import { CellDetail } from "./cell-detail";
import { FORM_LABELS } from "./forms";
import { Grid, type Column } from "./grid";
import { TableFrame } from "./table-frame";
import { useSteps } from "./use-steps";

interface ComparisonProps {
  request: ComparisonRequest;
  /** The build's comparison with the starter. */
  prebuilt: { source: string; result: ComparisonResult };
  isActive: boolean;
  /** A right answer may differ from the solution in ways that the task leaves open. */
  isSolved: boolean;
}

const differs = (row: ComparedRow, form: Form): boolean => row[form] !== row.yours[form];

/** What the solution allows beside what the learner's type allows, for the very same calls. */
export function Comparison({ request, prebuilt, isActive, isSolved }: ComparisonProps): ReactNode {
  const [form, setForm] = useState<Form>("jsx");
  const { wanted, yours, subject, vary } = request;
  const text = fullText(wanted) + fullText(yours);
  const state = useSteps(yours.source, (api, id) => api.stepComparison(id, request), {
    text,
    isActive: isActive && !isTooLarge(yours.source),
    prebuilt: { key: prebuilt.source, value: prebuilt.result },
  });
  const table = state.value?.status === "table" ? state.value : undefined;
  const differences = (of: Form): number =>
    table?.rows.filter((row) => differs(row, of)).length ?? 0;

  const { long } = FORM_LABELS[form];
  const columns: Column<ComparedRow>[] = [
    {
      id: "wanted",
      heading: "Expected",
      phrase: `${long}, in the solution`,
      compiles: (row) => row[form],
    },
    {
      id: "yours",
      heading: "Yours",
      phrase: `${long}, with your type`,
      compiles: (row) => row.yours[form],
    },
  ];
  const describe =
    (row: ComparedRow, side: string) =>
    (signal: AbortSignal): Promise<CellDescription> =>
      compiler.run({ text, priority: "visible", signal }, async (api) => {
        if (side === "yours") return api.describeCell(request, row, form);
        const cell = await api.describeCell({ snippet: wanted, subject, vary }, row, form);
        // The compiler's text would spell out the solution's type.
        const problems = cell.problems.map(({ explanation, ...problem }) => ({
          ...problem,
          message: explanation?.replaceAll("`", "") ?? "The solution rejects this.",
        }));
        return { ...cell, problems };
      });

  return (
    <TableFrame label="Your type and the expected one" state={state}>
      {table && (
        <>
          <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-3.5 pb-2.5">
            <p className="text-sm leading-6 text-muted">
              Your type gives the expected result for {table.rows.length - differences(form)} of{" "}
              {table.rows.length} combinations, {long}
              {isSolved && differences(form) > 0 && ". The rest are not graded."}
            </p>
            <Segmented
              label="How the props are passed"
              value={form}
              onChange={setForm}
              options={FORMS.map((value) => ({
                value,
                label: (
                  <>
                    {FORM_LABELS[value].short}
                    {differences(value) > 0 && (
                      <span className="text-warn" title="Combinations that differ">
                        ({differences(value)})
                      </span>
                    )}
                  </>
                ),
              }))}
            />
          </div>
          <Grid
            caption={`What ${subject} should allow, and what yours allows`}
            props={table.props}
            rows={table.rows}
            columns={columns}
            flagOf={(row) => (differs(row, form) ? "differs" : undefined)}
            renderDetail={(row, { id }) => (
              <CellDetail
                cellKey={id + form + yours.source}
                describe={state.isCurrent ? describe(row, id) : undefined}
              />
            )}
            className="max-h-[22rem]"
          />
        </>
      )}
    </TableFrame>
  );
}
