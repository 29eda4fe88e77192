import type { ReactNode } from "react";
import type { FixRules, WriteRules } from "@/lib/course/grading/types";
import { FailureNotice } from "../editor/failure-notice";
import { LiveEditor } from "../editor/live-editor";
import { useReport } from "../editor/use-report";
import { Comparison } from "../truth-table/comparison";
import { Disclosure } from "../ui/disclosure";
import { Checklist } from "./checklist";
import type { ExerciseData } from "./exercise-data";
import { Help } from "./help";
import type { Attempt } from "./use-attempt";
import { useVerdict } from "./use-verdict";
import { VerdictBar } from "./verdict-bar";

interface CodeExerciseProps {
  data: ExerciseData<WriteRules | FixRules>;
  attempt: Attempt;
  isActive: boolean;
}

export function CodeExercise({ data, attempt, isActive }: CodeExerciseProps): ReactNode {
  const { rules, starter, solution, table } = data;
  const { text: source, isEdited, setText } = attempt.draft;
  const snippet = { source, options: rules.options };
  const report = useReport(snippet, {
    isActive,
    prebuilt: { source: rules.start, report: starter.report },
    rules,
  });
  // Grading waits for the editor's check: it reuses that work, and bad code times out only once.
  const verdict = useVerdict(data, attempt, isActive && report.isCurrent);
  const { passed, checks } = verdict.value ?? starter.verdict;
  const solved = attempt.passCaveat
    ? `All ${checks.length} checks pass. ${attempt.passCaveat}`
    : `Solved: all ${checks.length} checks pass`;
  const hasFailed = !verdict.isCurrent && (!!report.failure || !!verdict.failure);
  const isUnknown = hasFailed || (!verdict.isCurrent && !verdict.isLive);
  const count = `${checks.filter((check) => check.passed).length} of ${checks.length} checks pass`;

  return (
    <>
      <LiveEditor
        snippet={snippet}
        onChange={setText}
        report={report}
        label="Your answer"
        lines={isEdited ? undefined : starter.lines}
        isActive={isActive}
      />
      <div className="exercise-dock">
        <VerdictBar
          isPassing={passed && !isUnknown}
          text={isUnknown ? "Not checked yet" : passed ? solved : count}
        />
        {!report.failure && <FailureNotice kind={verdict.failure} />}
        {/* After a failure, the last checks would be about other code. */}
        {!hasFailed && <Checklist checks={checks} isBusy={!verdict.isCurrent} />}
      </div>
      {table && (
        <Disclosure
          open
          summary="Compare your type with the expected one"
          className="border-t border-line print:hidden"
          summaryClassName="px-3 py-2.5 text-sm font-semibold"
        >
          <Comparison
            request={{
              wanted: { source: solution, options: rules.options },
              yours: snippet,
              subject: table.subject,
              vary: table.vary,
            }}
            prebuilt={{ source: rules.start, result: table.starter }}
            isActive={isActive && report.isCurrent}
            isSolved={passed}
          />
        </Disclosure>
      )}
      <Help data={data} attempt={attempt} />
    </>
  );
}
