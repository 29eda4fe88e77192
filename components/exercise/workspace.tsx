"use client";

import type { ReactNode } from "react";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { useNearScreen } from "../editor/use-near-screen";
import { Mark } from "../ui/mark";
import { CodeExercise } from "./code-exercise";
import type { ExerciseData } from "./exercise-data";
import { PredictExercise } from "./predict-exercise";
import { useExerciseAttempt } from "./use-attempt";

/** Where an exercise is answered. */
export function Workspace({ data }: { data: ExerciseData }): ReactNode {
  const { rules } = data;
  const attempt = useExerciseAttempt(rules.id, rules.start);
  const [ref, isNear] = useNearScreen<HTMLDivElement>();
  const title = (
    <span className="flex items-center gap-3">
      {rules.kind === "predict" ? "Which lines compile?" : "answer.tsx"}
      {attempt.hasPassed && (
        <span className="flex items-center gap-1 text-good">
          <Mark isGood /> Passed
        </span>
      )}
    </span>
  );
  return (
    <div ref={ref} className="panel">
      <Toolbar title={title}>
        <ResetButton draft={attempt.draft} />
      </Toolbar>
      {rules.kind === "predict" ? (
        <PredictExercise data={{ ...data, rules }} attempt={attempt} />
      ) : (
        <CodeExercise data={{ ...data, rules }} attempt={attempt} isActive={isNear} />
      )}
    </div>
  );
}
