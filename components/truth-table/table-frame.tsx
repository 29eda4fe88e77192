import clsx from "clsx";
import type { ReactNode } from "react";
import { formatCount } from "@/lib/support/text/format-count";
import type { Progress, TableResult } from "@/lib/props/model";
import { FailureNotice } from "../editor/failure-notice";
import type { Compiled } from "../editor/use-compiled";
import { ProgressBar } from "../ui/progress-bar";
import { RichText } from "../ui/rich-text";

interface TableFrameProps {
  label: string;
  state: Compiled<TableResult> & { progress?: Progress };
  children: ReactNode;
  className?: string;
}

// Smaller tables are done before a bar could be read.
const LEAST_ROWS_FOR_PROGRESS = 64;

/** What surrounds any live table: waiting, progress, failure, and the reason when there is none. */
export function TableFrame({ label, state, children, className }: TableFrameProps): ReactNode {
  const { value, isCurrent, progress, failure } = state;
  return (
    <div
      role="group"
      aria-label={label}
      aria-busy={!isCurrent}
      className={clsx("relative", className)}
    >
      {progress && progress.total > LEAST_ROWS_FOR_PROGRESS && (
        <div className="flex items-center gap-3 px-3.5 pt-3 text-xs text-muted tabular-nums">
          <ProgressBar
            label="Combinations checked"
            done={progress.done}
            total={progress.total}
            className="flex-1"
          />
          {formatCount(progress.done)} of {formatCount(progress.total)}
        </div>
      )}
      {failure && <FailureNotice kind={failure} />}
      {!failure && value?.status !== "table" && (
        <p role="status" className="px-3.5 py-3 text-sm leading-6 text-muted">
          <RichText>{value?.message ?? "Working out the table…"}</RichText>
        </p>
      )}
      {!failure && children}
    </div>
  );
}
