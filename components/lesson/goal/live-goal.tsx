import { use, useEffect, type ReactNode } from "react";
import { fullText } from "@/lib/compiler/snippet";
import type { GoalVerdict } from "@/lib/course/goals/types";
import { normaliseLines } from "@/lib/support/text/normalise-lines";
import { compiler } from "../../editor/compiler";
import { useCompiled } from "../../editor/use-compiled";
import { ScopeContext } from "../../progress/scope";
import { progress, useRecord } from "../../progress/store";
import type { BuiltGoal } from "../build-example";
import type { ExampleState } from "../use-example";
import { GoalBar } from "./goal-bar";

interface LiveGoalProps {
  goal: BuiltGoal;
  state: ExampleState;
}

/** Judges the reader's own code as they type. Looking at the solution earns no tick. */
export function LiveGoal({ goal: built, state }: LiveGoalProps): ReactNode {
  const { id, text, marks, solution, changes, verdict: atStart } = built;
  const { example, draft, editor, isSolutionShown, showSolution } = state;
  const { prefix, showsSolutions } = use(ScopeContext);
  const goal = { start: example.snippet, marks, solution: solution.snippet.source };
  const source = normaliseLines(draft.text);
  const verdict = useCompiled(
    source,
    (signal) =>
      compiler.run<GoalVerdict>(
        { text: fullText(editor.snippet), priority: "visible", signal },
        (api) => api.judgeGoal(goal, source),
      ),
    {
      isActive:
        draft.isEdited && !isSolutionShown && editor.report.isCurrent && !editor.report.isTooLarge,
      prebuilt: { key: goal.start.source, value: atStart },
    },
  );

  const isMet = !isSolutionShown && verdict.isCurrent && verdict.value?.isMet === true;
  const wasMet = useRecord("goal", prefix + id) !== undefined;
  useEffect(() => {
    if (isMet && !wasMet) progress.update("goal", prefix + id, {});
  }, [isMet, wasMet, prefix, id]);

  function status(): string {
    if (isSolutionShown && draft.isEdited)
      return "You have edited the solution. Reset restores it. Your own code is kept.";
    if (isSolutionShown) return `One solution${changes}. Your own code is kept.`;
    if (verdict.failure || editor.report.failure || editor.report.isTooLarge)
      return "The goal cannot be checked just now.";
    const reason = verdict.value?.reason;
    if (reason === undefined) return "Done.";
    return wasMet ? `Done before. ${reason}` : reason;
  }

  return (
    <GoalBar
      text={text}
      status={status()}
      isTicked={isMet || wasMet}
      isBusy={!isSolutionShown && !verdict.isCurrent}
      showing={isSolutionShown ? "solution" : showsSolutions ? "mine" : "only-mine"}
      onSwitch={() => showSolution(!isSolutionShown)}
    />
  );
}
