import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { writeAddress, type DrillAddress } from "@/lib/course/practice/address";
import { rightPicks } from "@/lib/course/practice/answers";
import type { QuizDrill } from "@/lib/course/practice/drill";
import { compiler } from "../editor/compiler";
import { FailureNotice } from "../editor/failure-notice";
import { useCompiled } from "../editor/use-compiled";
import { Button } from "../ui/button";
import { isComplete, Predictions } from "./predictions";
import { QuizSetup } from "./quiz-parts";
import { RuleList } from "./rule-list";
import { Suspects } from "./suspects";
import { TopicNote } from "./topic-note";
import { useAnswer } from "./use-answer";

const takeFocus = (element: HTMLElement | null): void => element?.focus();

export function QuizDrillView({
  address,
  drill,
}: {
  address: DrillAddress;
  drill: QuizDrill;
}): ReactNode {
  const [answer, give] = useAnswer(address);
  const [picks, setPicks] = useState("");
  const { value: key, failure } = useCompiled(writeAddress(address), (signal) =>
    compiler.run({ text: drill.setup, priority: "visible", signal }, (api) => api.judgeQuiz(drill)),
  );
  const answering =
    answer && key
      ? { picks: answer.picks ?? "", shownKey: key }
      : { picks: answer?.picks ?? picks, onPick: setPicks };
  const isReady = isComplete(picks);
  const missing = drill.kind === "leak" ? "Choose a call." : "Choose for each one.";

  return (
    <>
      <p className={clsx("leading-7", drill.kind === "leak" ? "mb-2" : "mb-5")}>
        {drill.kind === "leak"
          ? "One of these calls breaks a rule and still compiles. Which? The type is meant to say:"
          : "Read the code, then say whether each snippet below it compiles."}
      </p>
      {drill.kind === "leak" && <RuleList rules={drill.rules} />}
      <div className="panel">
        <QuizSetup source={drill.setup} />
        {drill.kind === "leak" ? (
          <Suspects drill={drill} {...answering} />
        ) : (
          <Predictions quiz={drill} {...answering} />
        )}
        <FailureNotice kind={failure} />
        {answer && key ? (
          <div
            // The button that had the focus has just gone.
            ref={isReady ? takeFocus : undefined}
            tabIndex={-1}
            role="group"
            aria-label="Result"
            className={clsx(
              "border-t border-line px-3.5 py-3 outline-none",
              answer.isRight ? "bg-good-soft" : "bg-warn-soft",
            )}
          >
            <p className="mb-1 font-semibold">{answer.isRight ? "Right." : "Not quite."}</p>
            <TopicNote question={drill} />
          </div>
        ) : (
          <div className="flex items-center gap-3 border-t border-line bg-code px-3.5 py-2.5">
            <Button
              look="primary"
              aria-disabled={!key || !isReady}
              onClick={() =>
                key && isReady && give({ picks, isRight: picks === rightPicks(drill, key) })
              }
            >
              Check
            </Button>
            <p role="status" className="text-sm text-muted">
              {!key ? !failure && "Starting the compiler…" : !isReady && missing}
            </p>
          </div>
        )}
      </div>
    </>
  );
}
