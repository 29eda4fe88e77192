import { useState } from "react";
import { failureKindOf, TIME_LIMIT_SECONDS } from "@/lib/compiler/failure";
import { fullText } from "@/lib/compiler/snippet";
import { splitOutline } from "@/lib/course/content/read-outline";
import type { LessonProblem, ReadLesson } from "@/lib/learner/workshop/read-team-lesson";
import { compiler } from "../../editor/compiler";
import { useCompiled, type Compiled } from "../../editor/use-compiled";
import { keyOfPart } from "./use-built-example";

const FAILURES = {
  timeout: `Checking this example took more than ${TIME_LIMIT_SECONDS} seconds. Look for a recursive type or a very large union.`,
  crash: "The compiler crashed on this example.",
};

/** Runs the course check on a lesson's examples. One that has only moved is not checked again. */
export function useExampleProblems({ text, outline }: ReadLesson): Compiled<LessonProblem[]> {
  // Lines count from the example's opening fence.
  const [known] = useState(() => new Map<string, LessonProblem[]>());
  return useCompiled(text, async (signal) => {
    const problems: LessonProblem[] = [];
    for (const { line, ...part } of splitOutline(outline)) {
      const [[example], [goal]] = [part.examples, part.tries];
      if (!example) continue;
      const key = `${goal && [goal.line - line, goal.solution.line - line]}${keyOfPart({ example, goal })}`;
      const job = { text: fullText(example.snippet), priority: "background", signal } as const;
      const found =
        known.get(key) ??
        (await compiler
          .run(job, (api) => api.checkLessonPart(part))
          .then(
            (faults) =>
              faults.map((fault) => ({ line: fault.line - line, message: fault.message })),
            (error: unknown) => {
              const kind = failureKindOf(error);
              if (signal.aborted || kind === "load") throw error;
              return [{ line: 0, message: FAILURES[kind] }];
            },
          ));
      known.set(key, found);
      problems.push(...found.map((problem) => ({ ...problem, line: problem.line + line })));
    }
    return problems;
  });
}
