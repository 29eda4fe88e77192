import { BookOpen, FileCode, GitCompare, Lightbulb } from "lucide-react";
import { lazy, Suspense, use, useState, type ReactNode } from "react";
import { Code } from "../code/code";
import { ScopeContext } from "../progress/scope";
import { Button } from "../ui/button";
import type { ExerciseData } from "./exercise-data";
import type { Attempt } from "./use-attempt";

const SolutionDiff = lazy(async () => ({
  default: (await import("./solution-diff")).SolutionDiff,
}));

function Hints({ hints }: { hints: ReactNode[] }): ReactNode {
  return (
    <div aria-live="polite">
      {hints.map((hint, index) => (
        <div key={index} className="border-t border-line px-3.5 py-3">
          <p className="eyebrow mb-1 text-accent">Hint {index + 1}</p>
          <div className="prose prose-small">{hint}</div>
        </div>
      ))}
    </div>
  );
}

/** Hints one at a time, the cases to read, and the solution with its explanation. */
export function Help({ data, attempt }: { data: ExerciseData; attempt: Attempt }): ReactNode {
  const { rules, hints, solution, explanation } = data;
  const { hintsUsed, hasPassed, draft } = attempt;
  const { showsSolutions } = use(ScopeContext);
  const [panel, setPanel] = useState<"cases" | "solution">();
  const toggle = (which: typeof panel): void => setPanel(panel === which ? undefined : which);
  const hasMoreHints = hintsUsed < hints.length;

  function toggleSolution(): void {
    if (!hasPassed) attempt.recordSolutionSeen();
    toggle("solution");
  }

  return (
    <div className="print:hidden">
      <Hints hints={hints.slice(0, hintsUsed)} />
      <div className="flex flex-wrap gap-2 border-t border-line px-3.5 py-2.5">
        {/* Not `disabled`, which would drop the keyboard's focus after the last hint. */}
        <Button
          size="small"
          icon={Lightbulb}
          aria-disabled={!hasMoreHints}
          onClick={() => hasMoreHints && attempt.takeHint()}
        >
          {hasMoreHints ? `Show hint ${hintsUsed + 1} of ${hints.length}` : "No more hints"}
        </Button>
        {rules.kind !== "predict" && (
          <Button
            size="small"
            icon={FileCode}
            aria-expanded={panel === "cases"}
            onClick={() => toggle("cases")}
          >
            Read the cases
          </Button>
        )}
        {showsSolutions && (
          <Button
            size="small"
            look={hasPassed ? "primary" : "outline"}
            icon={hasPassed ? BookOpen : GitCompare}
            aria-expanded={panel === "solution"}
            onClick={toggleSolution}
          >
            {hasPassed ? "Read the explanation" : "Show the solution"}
          </Button>
        )}
      </div>
      {panel === "cases" && rules.kind !== "predict" && (
        <div role="group" aria-label="cases.tsx" className="border-t border-line bg-code">
          <p className="eyebrow px-3.5 pt-2.5">cases.tsx, read only</p>
          <Code source={rules.cases.trimEnd()} isNumbered className="max-h-[28rem]" />
        </div>
      )}
      {panel === "solution" && showsSolutions && (
        <div className="border-t border-line">
          <Suspense
            fallback={<p className="px-3.5 py-3 text-sm text-muted">Loading the solution…</p>}
          >
            <SolutionDiff answer={draft.text} solution={solution} />
          </Suspense>
          <div className="prose prose-small border-t border-line px-3.5 py-3">{explanation}</div>
        </div>
      )}
    </div>
  );
}
