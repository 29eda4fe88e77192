import type { ReactNode } from "react";
import { isTooLarge } from "@/lib/compiler/snippet";
import { TIME_LIMIT_SECONDS } from "@/lib/compiler/failure";
import type { Cell } from "@/lib/learner/workshop/report";
import { plural } from "@/lib/support/text/plural";
import { Checklist } from "../../exercise/checklist";
import { SolutionDiff } from "../../exercise/solution-diff";
import { Notice } from "../../ui/notice";

const NO_VERDICT = {
  timeout: `Checking this answer took more than ${TIME_LIMIT_SECONDS} seconds, so it has no grade. Look for a recursive type or a very large union.`,
  crash: "This answer crashed the compiler, so it has no grade.",
  pending: "This answer is waiting for the compiler.",
  ungraded: "The report has no copy of this exercise, so it cannot grade this answer.",
  unanswered: "They did not attempt this exercise.",
  unassigned: "This exercise is not in their track.",
};

// Comparing and drawing more than this would freeze the page.
const MAX_SHOWN_LINES = 500;

export function AnswerView({ cell, solution }: { cell: Cell; solution?: string }): ReactNode {
  const source = cell.answer?.source;
  const shown = source?.split("\n", MAX_SHOWN_LINES).join("\n");
  const failed = cell.verdict?.checks.filter((check) => !check.passed) ?? [];
  const passed = cell.verdict?.checks.filter((check) => check.passed) ?? [];
  return (
    <div className="divide-y divide-line">
      {failed.length > 0 && <Checklist checks={failed} />}
      {!cell.verdict && (
        <div className="p-3">
          <Notice tone="info">{NO_VERDICT[cell.status]}</Notice>
        </div>
      )}
      {shown !== source && (
        <div className="p-3">
          <Notice tone="info">Only the first {MAX_SHOWN_LINES} lines are shown.</Notice>
        </div>
      )}
      {shown !== undefined && !isTooLarge(shown) && (
        <div>
          {solution === undefined ? (
            <pre
              role="group"
              aria-label="Their answer"
              tabIndex={0}
              className="overflow-x-auto bg-code px-3.5 py-3 font-mono text-[0.8125rem]"
            >
              {shown}
            </pre>
          ) : (
            <SolutionDiff answer={shown} solution={solution} answerHeading="Their answer" />
          )}
        </div>
      )}
      {passed.length > 0 && (
        <details>
          <summary className="cursor-pointer px-3.5 py-2.5 text-sm text-muted">
            {plural(passed.length, "check")} passed
          </summary>
          <Checklist checks={passed} />
        </details>
      )}
    </div>
  );
}
