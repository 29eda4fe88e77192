import type { ReactNode } from "react";
import type { CellDescription as Description } from "@/lib/props/model";
import { Code } from "../code/code";
import { FailureNotice } from "../editor/failure-notice";
import { ProblemText } from "../editor/problem-text";
import { useCompiled } from "../editor/use-compiled";
import { Mark } from "../ui/mark";

export interface CellDetailProps {
  /** Changes whenever the cell, or the code behind it, does. */
  cellKey: string;
  /** Left out while the table is behind the code, when the row may no longer exist. */
  describe?: (signal: AbortSignal) => Promise<Description | undefined>;
}

export function CellDescription({ cellKey, describe }: CellDetailProps): ReactNode {
  const { value, failure } = useCompiled(cellKey, async (signal) => describe?.(signal), {
    isActive: describe !== undefined,
  });
  if (failure) return <FailureNotice kind={failure} />;
  if (!value) return <p className="px-3.5 py-3 text-muted">Asking the compiler…</p>;
  return (
    <div className="bg-code">
      <Code source={value.code} report={value} />
      <div className="space-y-1 px-3.5 pb-3 text-sm leading-6">
        {value.problems.map((problem, index) => (
          <div key={index} className="flex gap-2">
            <Mark isGood={false} label="Error" className="mt-1" />
            <ProblemText problem={problem} />
          </div>
        ))}
        {value.problems.length === 0 && (
          <p className="flex items-center gap-2 text-muted">
            <Mark isGood /> This compiles.
          </p>
        )}
      </div>
    </div>
  );
}
