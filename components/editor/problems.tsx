import clsx from "clsx";
import type { ReactNode } from "react";
import type { Problem } from "@/lib/props/model";
import { plural } from "@/lib/support/text/plural";
import { Mark } from "../ui/mark";
import { ProblemText } from "./problem-text";
import { WhyLink } from "./why-link";
import type { LiveReport } from "./use-report";

interface ProblemsProps {
  report: LiveReport;
  onSelect(problem: Problem): void;
  /** Offers a fix for a name that cannot be found. */
  renderImport?(problem: Problem): ReactNode;
  className?: string;
}

const MAX_SHOWN = 200;

export const isMissingName = ({ code }: Problem): boolean =>
  [2304, 2503, 2552, 2686].includes(code);

function Status({ report }: { report: LiveReport }): ReactNode {
  if (report.isTooLarge || (report.failure && !report.isCurrent)) return "Not checked.";
  if (!report.isCurrent && !report.isLive) return "Loading the compiler…";
  return (
    <>
      <Mark isGood />
      No errors
    </>
  );
}

export function Problems({ report, onSelect, renderImport, className }: ProblemsProps): ReactNode {
  // While typing, the last list stays up so that it does not flicker. After a failure it would mislead.
  const isUsable = report.isCurrent || (report.isLive && !report.failure);
  const problems = isUsable ? (report.value?.problems ?? []) : [];
  return (
    <div className={clsx("border-t border-line px-3 py-2 text-sm leading-6", className)}>
      <ul aria-label="Problems" aria-busy={!report.isCurrent} className="settling space-y-1">
        {problems.slice(0, MAX_SHOWN).map((problem, index) => (
          <li
            key={index}
            data-line={problem.line}
            data-code={problem.code}
            className="flex items-start gap-2"
          >
            <Mark isGood={false} label="Error" className="mt-1" />
            <button
              type="button"
              onClick={() => onSelect(problem)}
              className="min-w-12 shrink-0 cursor-pointer text-left text-[0.8125rem] whitespace-nowrap text-muted tabular-nums hover:text-accent hover:underline"
            >
              {problem.isInSetup ? "Hidden setup" : `Line ${problem.line}`}
            </button>
            <div className="min-w-0 flex-1">
              <ProblemText problem={problem} />
              {isMissingName(problem) && renderImport?.(problem)}
            </div>
            {problem.learn && <WhyLink path={problem.learn} />}
          </li>
        ))}
      </ul>
      {problems.length > MAX_SHOWN && (
        <p className="mt-1 text-muted">And {plural(problems.length - MAX_SHOWN, "more error")}.</p>
      )}
      {problems.length === 0 && (
        <p className="flex items-center gap-2 text-muted">
          <Status report={report} />
        </p>
      )}
    </div>
  );
}
