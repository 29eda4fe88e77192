import type { ComponentProps, ReactNode } from "react";
import type { Report } from "@/lib/props/explain";
import { tokenise } from "@/lib/site/highlight/highlighter";
import { CodeLines } from "../code/code-lines";
import { ProblemText } from "../editor/problem-text";
import { Mark } from "../ui/mark";

interface CheckedCodeProps {
  source: string;
  report: ComponentProps<typeof CodeLines>["report"] & Pick<Report, "problems">;
  /** Names the list of errors. */
  label: string;
}

/** Code that is only read, with what the compiler says about it. Put it in a panel. */
export function CheckedCode({ source, report, label }: CheckedCodeProps): ReactNode {
  return (
    <>
      <CodeLines lines={tokenise(source)} report={report} isNumbered className="bg-code" />
      {report.problems.length > 0 && (
        <ul aria-label={label} className="space-y-1 border-t border-line px-3 py-2 text-sm/6">
          {report.problems.map((problem) => (
            <li key={problem.start} className="flex items-start gap-2">
              <Mark isGood={false} label="Error" className="mt-1" />
              <span className="shrink-0 text-[0.8125rem] text-muted tabular-nums">
                Line {problem.line}
              </span>
              <div className="min-w-0 flex-1">
                <ProblemText problem={problem} />
              </div>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
