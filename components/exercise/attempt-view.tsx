import type { ReactNode } from "react";
import { CodeExercise } from "./code-exercise";
import type { ExerciseData } from "./exercise-data";
import { PredictExercise } from "./predict-exercise";
import type { Attempt } from "./use-attempt";

interface AttemptViewProps {
  data: ExerciseData;
  attempt: Attempt;
  isActive: boolean;
}

export function AttemptView({ data, attempt, isActive }: AttemptViewProps): ReactNode {
  const { rules } = data;
  return rules.kind === "predict" ? (
    <PredictExercise data={{ ...data, rules }} attempt={attempt} />
  ) : (
    <CodeExercise data={{ ...data, rules }} attempt={attempt} isActive={isActive} />
  );
}
