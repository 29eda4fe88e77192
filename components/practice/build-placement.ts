import { nodeCompiler } from "@/lib/compiler/node-compiler";
import { rightPredictions } from "@/lib/course/practice/answers";
import { judgeQuiz } from "@/lib/course/practice/judge-quiz";
import { AFTER_PLACEMENT, PLACEMENT, PLACEMENT_ID } from "@/lib/course/practice/placement";
import type { KeyedQuestion } from "@/lib/course/practice/placement";
import type { PlacementKey } from "@/lib/learner/progress/standing";
import { cached } from "../lesson/build-cache";

/** The placement questions, with the compiler's answers. */
export const buildQuestions = (): KeyedQuestion[] =>
  PLACEMENT.map((question) => ({
    ...question,
    answerKey: cached(["quiz", question], () => judgeQuiz(nodeCompiler(), question)),
  }));

export const buildPlacementKey = (): PlacementKey => ({
  id: PLACEMENT_ID,
  questions: buildQuestions().map(({ lesson, answerKey }) => ({
    lesson,
    right: rightPredictions(answerKey),
  })),
  otherwise: AFTER_PLACEMENT,
});
