import { BookOpen, FileCode, GitCompare } from "lucide-react";
import { lazy, Suspense, use, useId, useState, type ReactNode } from "react";
import { trackPrefix } from "@/lib/learner/workshop/track";
import { Code } from "../code/code";
import { ScopeContext } from "../progress/scope";
import { bringIntoView } from "../ui/bring-into-view";
import { Button } from "../ui/button";
import { useMembership } from "../workshop/room/stored";
import type { ExerciseData } from "./exercise-data";
import type { Attempt } from "./use-attempt";

const SolutionDiff = lazy(async () => ({
  default: (await import("./solution-diff")).SolutionDiff,
}));

function ReadOnlyFile({ name, source }: { name: string; source: string }): ReactNode {
  return (
    <div role="group" aria-label={name} className="border-t border-line bg-code">
      <p className="eyebrow px-3.5 pt-2.5">{name}, read only</p>
      <Code source={source.trimEnd()} isNumbered className="max-h-[28rem]" />
    </div>
  );
}

/** The cases and checks to read, and the solution with its explanation. */
export function Help({ data, attempt }: { data: ExerciseData; attempt: Attempt }): ReactNode {
  const { rules, solution, explanation } = data;
  const { hasPassed, draft, solutionWarning } = attempt;
  const warningId = useId();
  const scope = use(ScopeContext);
  const member = useMembership();
  const isRevealed =
    !!member?.revealed.includes(rules.id) && scope.prefix === trackPrefix(member.trackId);
  const showsSolutions = scope.showsSolutions || isRevealed;
  const [panel, setPanel] = useState<"cases" | "solution">();
  const toggle = (which: typeof panel): void => setPanel(panel === which ? undefined : which);

  function toggleSolution(): void {
    if (!hasPassed) attempt.recordSolutionSeen();
    toggle("solution");
  }

  return (
    <div className="print:hidden">
      <div className="flex flex-wrap items-center gap-2 border-t border-line px-3.5 py-2.5 empty:hidden">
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
            aria-describedby={solutionWarning && warningId}
            onClick={toggleSolution}
          >
            {hasPassed ? "Read the explanation" : "Show the solution"}
          </Button>
        )}
        {solutionWarning && (
          <p id={warningId} className="text-[0.8125rem] leading-5 text-muted">
            {solutionWarning}
          </p>
        )}
      </div>
      {panel === "cases" && rules.kind !== "predict" && (
        <div ref={bringIntoView}>
          <ReadOnlyFile name="cases.tsx" source={rules.cases} />
          {rules.kind === "fix" && rules.behaviour && (
            <ReadOnlyFile name="behaviour.tsx" source={rules.behaviour} />
          )}
        </div>
      )}
      {panel === "solution" && showsSolutions && (
        <div ref={bringIntoView} className="border-t border-line">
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
