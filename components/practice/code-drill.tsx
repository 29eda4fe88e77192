import { useMemo, type ReactNode } from "react";
import { writeAddress, type DrillAddress } from "@/lib/course/practice/address";
import type { CodeDrill } from "@/lib/course/practice/drill";
import { drillRules } from "@/lib/course/practice/drill-rules";
import { verdictOf } from "@/lib/course/grading/verdict";
import { drillDraftId } from "@/lib/learner/progress/records";
import { useTokens } from "../code/use-tokens";
import { compiler } from "../editor/compiler";
import { FailureNotice } from "../editor/failure-notice";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { useCompiled } from "../editor/use-compiled";
import { AttemptView } from "../exercise/attempt-view";
import { useExerciseAttempt, type Attempt } from "../exercise/use-attempt";
import { Disclosure } from "../ui/disclosure";
import { RichText } from "../ui/rich-text";
import { RuleList } from "./rule-list";
import { QuizSetup } from "./quiz-parts";
import { TopicNote } from "./topic-note";
import { useAnswer } from "./use-answer";

const OPENINGS: Record<CodeDrill["kind"], string> = {
  write: "has the right props, but no rules. Rewrite it to enforce these rules",
  mend: "has a mistake. Fix it so that it enforces these rules",
};

/** A drill on the course's own exercise screen. Looking at the solution first counts as a miss. */
export function CodeDrillView({
  address,
  drill,
}: {
  address: DrillAddress;
  drill: CodeDrill;
}): ReactNode {
  const id = writeAddress(address);
  const rules = useMemo(() => drillRules(drill, id), [drill, id]);
  const [answer, give] = useAnswer(address);
  // The exercise record holds the code that passed. The schedule goes by the drill's own record.
  const work = useExerciseAttempt(drillDraftId(id), rules.start, drillDraftId(id));
  const isMiss = answer?.isRight === false;
  const attempt: Attempt = {
    draft: work.draft,
    hasPassed: answer?.isRight ?? false,
    recordPass(source) {
      give({ isRight: true });
      work.recordPass(source);
    },
    recordSolutionSeen: () => give({ isRight: false }),
    solutionWarning: isMiss
      ? "You opened the solution, so this drill counts as a miss."
      : answer
        ? undefined
        : "If you open the solution before you pass, this drill counts as a miss.",
    passCaveat: isMiss ? "It still counts as a miss, because you opened the solution." : undefined,
  };
  const lines = useTokens(rules.start);
  const { value: starter, failure } = useCompiled(id, (signal) =>
    compiler.run({ text: rules.start + rules.cases, priority: "visible", signal }, async (api) => ({
      report: await api.checkAnswer(rules, rules.start),
      verdict: verdictOf((await api.compileAnswer(rules, rules.start)).checks),
    })),
  );
  const note = <TopicNote question={drill} />;
  const shown = { rules, solution: drill.solution, hints: [], explanation: note };

  return (
    <>
      <p className="mb-2 leading-7">
        <RichText>{`\`${rules.exportName}\` ${OPENINGS[drill.kind]}, whether props are written directly in JSX or spread from a variable:`}</RichText>
      </p>
      <RuleList rules={drill.rules} />
      <p className="-mt-3 mb-2 text-sm leading-7 text-muted">
        <RichText>{`Its props are ${drill.props.map(({ name, type }) => `\`${name}: ${type}\``).join(", ")}.`}</RichText>
      </p>
      <Disclosure summary="Show a hint" className="mb-5" summaryClassName="text-sm font-medium">
        <div className="mt-2 border-l-2 border-accent pl-3.5">{note}</div>
      </Disclosure>
      <div className="panel">
        <Toolbar title="answer.tsx">
          <ResetButton draft={attempt.draft} />
        </Toolbar>
        {starter ? (
          <AttemptView
            data={{ ...shown, starter: { ...starter, lines } }}
            attempt={attempt}
            isActive
          />
        ) : (
          <>
            <QuizSetup source={attempt.draft.text} />
            <FailureNotice kind={failure} />
            <p
              role="status"
              className="border-t border-line px-3.5 py-3 text-sm text-muted empty:hidden"
            >
              {!failure && "Starting the compiler…"}
            </p>
          </>
        )}
      </div>
    </>
  );
}
