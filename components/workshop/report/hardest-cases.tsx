import type { ReactNode } from "react";
import { EXPECTATION_LABELS, hardestCases } from "@/lib/learner/workshop/hardest-cases";
import type { Report } from "@/lib/learner/workshop/report";
import { handInKey } from "@/lib/learner/workshop/roster";
import { Button } from "../../ui/button";
import { RichText } from "../../ui/rich-text";
import type { Selection } from "./selection";

interface HardestCasesProps {
  report: Report;
  isGrading: boolean;
  onSelect(selection: Selection): void;
}

export function HardestCases({ report, isGrading, onSelect }: HardestCasesProps): ReactNode {
  const cases = hardestCases(report, 10);
  return (
    <section aria-label="Failed most" className="pt-6">
      <h2 className="mb-3 text-lg font-semibold tracking-tight">Checks that most people fail</h2>
      {cases.length === 0 ? (
        <p className="text-sm text-muted">
          {isGrading ? "No check has failed so far." : "No graded answer fails a check."}
        </p>
      ) : (
        <ol className="panel divide-y divide-line text-sm leading-6">
          {cases.map(({ exercise, exerciseTitle, title, expectation, failedBy, graded }) => {
            const among = failedBy
              .flatMap((row) => report.rows[row] ?? [])
              .map(({ handIn }) => handInKey(handIn));
            return (
              <li
                key={exercise + title}
                className="flex flex-wrap items-center gap-x-4 gap-y-1 px-4 py-2.5"
              >
                <span className="w-32 shrink-0 font-semibold tabular-nums">
                  {failedBy.length} of {graded}{" "}
                  <span className="font-normal text-muted">failed</span>
                </span>
                <span className="min-w-0 flex-1 basis-56 wrap-anywhere">
                  <RichText>{title}</RichText>
                  <span className="block text-[0.8125rem] text-muted">
                    {exerciseTitle}
                    {expectation && ` · ${EXPECTATION_LABELS[expectation]}`}
                  </span>
                </span>
                <Button
                  size="small"
                  onClick={() => among[0] && onSelect({ person: among[0], exercise, among })}
                >
                  Read their answers
                </Button>
              </li>
            );
          })}
        </ol>
      )}
    </section>
  );
}
