import { Lightbulb } from "lucide-react";
import { use, useState, type ReactNode } from "react";
import { ScopeContext } from "../progress/scope";
import { progress, useRecord } from "../progress/store";
import { Button } from "../ui/button";
import { ignoreDoubleClick } from "../ui/ignore-double-click";

interface HintsProps {
  id: string;
  hints: ReactNode[];
  /** False while someone else's attempt is shown, which leaves the reader's progress alone. */
  isRecorded: boolean;
}

/** An exercise's hints, one at a time. */
export function Hints({ id, hints, isRecorded }: HintsProps): ReactNode {
  const recordId = use(ScopeContext).prefix + id;
  const recorded = useRecord("exercise", recordId)?.hintsUsed ?? 0;
  const [unrecorded, setUnrecorded] = useState(0);
  const used = isRecorded ? recorded : unrecorded;
  const hasMore = used < hints.length;

  function takeHint(): void {
    if (!hasMore) return;
    if (isRecorded) progress.update("exercise", recordId, { hintsUsed: used + 1 });
    else setUnrecorded(used + 1);
  }

  return (
    <div className="mt-4 print:hidden" onClickCapture={ignoreDoubleClick}>
      <div aria-live="polite">
        {hints.slice(0, used).map((hint, index) => (
          <div key={index} className="mb-4 border-l-2 border-accent pl-3.5">
            <p className="eyebrow mb-1 text-accent">Hint {index + 1}</p>
            <div className="prose prose-small">{hint}</div>
          </div>
        ))}
      </div>
      {/* Not `disabled`, which would drop the keyboard's focus after the last hint. */}
      <Button size="small" icon={Lightbulb} aria-disabled={!hasMore} onClick={takeHint}>
        {hasMore ? `Show hint ${used + 1} of ${hints.length}` : "No more hints"}
      </Button>
    </div>
  );
}
