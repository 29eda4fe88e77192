"use client";

import { useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { compiles, type Row, type Table } from "@/lib/props/model";
import { LiveEditor } from "../editor/live-editor";
import { ResetButton } from "../editor/reset-button";
import type { BuiltExample } from "../lesson/build-example";
import { useExample } from "../lesson/use-example";
import { TruthTable } from "../truth-table/truth-table";
import { Button } from "../ui/button";
import { Segmented } from "../ui/segmented";

const STAGES = [
  { value: "loose", label: "1. Loose props" },
  { value: "exclusive", label: "2. Exclusive props" },
] as const;

export type Stages = Record<(typeof STAGES)[number]["value"], BuiltExample>;

const WAYS_TO_PAY = ["card", "iban", "wallet"];

/** Once the reader renames or removes a way to pay, we no longer know which rule they want. */
function findUnwanted({ props, rows }: Table): Row[] {
  if (!WAYS_TO_PAY.every((way) => props.includes(way))) return [];
  return rows.filter(
    (row) => compiles(row) && WAYS_TO_PAY.filter((way) => row.present.includes(way)).length !== 1,
  );
}

/** One editor and one table. Switching the type shows the same rows changing their verdicts. */
export function Demo({ stages }: { stages: Stages }): ReactNode {
  const [stage, setStage] = useState<keyof Stages>("loose");
  const { draft, editor, table } = useExample(`example/home/${stage}`, stages[stage]);
  const toolbar = useRef<HTMLDivElement>(null);
  function makeExclusive(): void {
    flushSync(() => setStage("exclusive"));
    // The button that had the focus has gone.
    toolbar.current?.querySelector<HTMLElement>(":checked")?.focus();
  }
  return (
    <div className="panel grid shadow-xl shadow-accent/5 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col">
        <div
          ref={toolbar}
          className="flex min-h-13 flex-wrap items-center gap-2 border-b border-line px-3 py-2"
        >
          <Segmented label="Props type" options={STAGES} value={stage} onChange={setStage} />
          <span className="flex-1" />
          <ResetButton draft={draft} isNarrow />
          {stage === "loose" && (
            <Button look="primary" size="small" className="max-sm:hidden" onClick={makeExclusive}>
              Make them exclusive
            </Button>
          )}
        </div>
        {/* A new editor, so that undo cannot carry one type over into the other. */}
        <LiveEditor
          key={stage}
          {...editor}
          minLines={Math.max(...Object.values(stages).map(({ lines }) => lines.length))}
        />
      </div>
      {table && (
        <TruthTable
          {...table}
          findUnwanted={findUnwanted}
          className="min-w-0 border-t border-line lg:border-t-0 lg:border-l"
        />
      )}
    </div>
  );
}
