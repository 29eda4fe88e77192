"use client";

import { useMemo, useState, type ComponentProps, type ReactNode } from "react";
import { fullText, isTooLarge, type Snippet } from "@/lib/compiler/snippet";
import { describeUnresolved, fixedLabels } from "@/lib/props/messages";
import type { TableResult } from "@/lib/props/model";
import { compiler } from "../editor/compiler";
import { Disclosure } from "../ui/disclosure";
import { RichText } from "../ui/rich-text";
import { CellDetail } from "./cell-detail";
import { PropChooser } from "./prop-chooser";
import { TableFrame } from "./table-frame";
import { TableView } from "./table-view";
import { useSteps } from "./use-steps";

interface TruthTableProps extends Pick<ComponentProps<typeof TableView>, "findUnwanted"> {
  snippet: Snippet;
  /** A type, component or type expression. Give the table a `key` if this can change. */
  subject: string;
  /** The props that vary until the reader chooses others. */
  vary?: string[];
  /** Called when the reader chooses others, so that a link can carry the choice. */
  onVary?(vary: string[]): void;
  /** The build's table for the snippet's original source. */
  prebuilt?: { source: string; result: TableResult };
  isActive?: boolean;
  className?: string;
  rowsClassName?: string;
}

/** Every combination of a type's props and whether it compiles, kept up to date while typing. */
export function TruthTable({
  snippet,
  subject,
  vary: initial,
  onVary,
  prebuilt,
  isActive = true,
  className,
  rowsClassName,
  findUnwanted,
}: TruthTableProps): ReactNode {
  const [chosen, setChosen] = useState<string[]>();
  const request = { snippet, subject, vary: chosen ?? initial };
  const key = JSON.stringify(request);
  const text = fullText(snippet) + subject;
  const state = useSteps(key, (api, id) => api.stepTable(id, request), {
    text,
    isActive: isActive && !isTooLarge(snippet.source),
    prebuilt: prebuilt && {
      key: JSON.stringify({
        snippet: { ...snippet, source: prebuilt.source },
        subject,
        vary: initial,
      }),
      value: prebuilt.result,
    },
  });
  const { value: result, isCurrent } = state;

  // Keystrokes change the request long before the table, which may have a thousand rows to draw.
  const settled = isCurrent ? key : undefined;
  const view = useMemo(() => {
    if (result?.status !== "table") return null;
    const asked = settled && (JSON.parse(settled) as typeof request);
    return (
      <TableView
        table={result}
        rowsClassName={rowsClassName}
        findUnwanted={findUnwanted}
        renderDetail={(row, form) => (
          <CellDetail
            cellKey={`${settled}${form}`}
            describe={
              asked
                ? (signal) =>
                    compiler.run(
                      {
                        text: fullText(asked.snippet) + asked.subject,
                        priority: "visible",
                        signal,
                      },
                      (api) => api.describeCell(asked, row, form),
                    )
                : undefined
            }
          />
        )}
      />
    );
  }, [result, settled, rowsClassName, findUnwanted]);

  const fixed = result?.status === "table" ? fixedLabels(result) : [];
  return (
    <TableFrame label={`Truth table of ${subject}`} state={state} className={className}>
      {view}
      {result?.status === "table" && result.unresolved && (
        <p className="border-t border-line px-3.5 py-2 text-[0.8125rem] leading-5 text-muted">
          <RichText>{describeUnresolved(result.unresolved)}</RichText>
        </p>
      )}
      {result && result.status !== "message" && (
        <Disclosure
          open={result.status === "too-many" || chosen !== undefined || undefined}
          className="shrink-0 border-t border-line print:hidden"
          summaryClassName="px-3 py-2 text-[0.8125rem] leading-5 text-muted"
          summary={
            <span className="flex flex-1 flex-wrap justify-between gap-x-4">
              <span className="font-medium">Choose props</span>
              <span className="min-w-0 wrap-anywhere">
                <RichText>{`\`${subject}\`${fixed.length > 0 ? `, always with \`${fixed.join("`, `")}\`` : ""}`}</RichText>
              </span>
            </span>
          }
        >
          <PropChooser
            choice={result}
            chosen={chosen ?? result.props}
            onChange={(next) => {
              setChosen(next);
              onVary?.(next);
            }}
          />
        </Disclosure>
      )}
    </TableFrame>
  );
}
