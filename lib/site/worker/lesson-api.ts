import { checkLessonPart } from "../../course/check/check-part";
import { judgeGoal } from "../../course/goals/judge-goal";
import { traceNarrowing } from "../../course/pictures/narrowing";
import { unfolding } from "../../course/pictures/steps/unfold";
import { stepper, withCompiler } from "./bind";

export const lessonApi = {
  checkLessonPart: withCompiler(checkLessonPart),
  judgeGoal: withCompiler(judgeGoal),
  traceNarrowing: withCompiler(traceNarrowing),
  stepUnfolding: stepper.stepping(withCompiler(unfolding)),
};
