import { Children, isValidElement, type ReactNode } from "react";
import { reportOn } from "@/lib/props/explain";
import type { ComparisonRequest, ComparisonResult } from "@/lib/props/model";
import { compareTables } from "@/lib/props/table";
import { nodeCompiler } from "@/lib/compiler/node-compiler";
import type { Exercise } from "@/lib/course/content/read-exercise";
import { compileAnswer } from "@/lib/course/grading/compile-answer";
import { openAnswer } from "@/lib/course/grading/open-answer";
import { withoutQuestionMarks } from "@/lib/course/grading/predictions";
import { verdictOf } from "@/lib/course/grading/verdict";
import { solutionKey } from "@/lib/course/versions/keys";
import { tokenise } from "@/lib/site/highlight/highlighter";
import { cached } from "../lesson/build-cache";
import { renderMdx } from "../lesson/render-mdx";
import { VersionNote } from "../lesson/version-note";
import type { ExerciseData } from "./exercise-data";

const Hint = (): null => null;
const Explanation = (): null => null;

async function splitTask(
  mdx: string,
): Promise<{ task: ReactNode; hints: ReactNode[]; explanation: ReactNode }> {
  const page = await renderMdx(mdx, { Hint, Explanation });
  const blocks = Children.toArray(
    isValidElement<{ children: ReactNode }>(page) ? page.props.children : page,
  );
  const contentsOf = (type: unknown): ReactNode[] =>
    blocks.flatMap((block) =>
      isValidElement<{ children: ReactNode }>(block) && block.type === type
        ? [block.props.children]
        : [],
    );
  return {
    task: blocks.filter(
      (block) => !isValidElement(block) || (block.type !== Hint && block.type !== Explanation),
    ),
    hints: contentsOf(Hint),
    explanation: contentsOf(Explanation)[0],
  };
}

/** Runs at build time: renders the task, and puts the starter to the compiler. */
export async function buildExercise(
  exercise: Exercise,
): Promise<{ task: ReactNode; data: ExerciseData }> {
  const { mdx, rules, solution, table } = exercise;
  const { task, hints, explanation: prose } = await splitTask(mdx);
  // The explanation is shown right under the solution, and only with it.
  const explanation = (
    <>
      <VersionNote resultKey={solutionKey(exercise)} topic="solution" />
      {prose}
    </>
  );
  const { start, options } = rules;
  const isPredict = rules.kind === "predict";
  const starter = {
    lines: tokenise(isPredict ? withoutQuestionMarks(start).trimEnd() : start),
    ...cached(["starter", rules], () => ({
      report: isPredict
        ? { problems: [], queries: [] }
        : reportOn(openAnswer(nodeCompiler(), rules, start)),
      verdict: verdictOf(compileAnswer(nodeCompiler(), rules, start).checks),
    })),
  };
  const compare = (request: ComparisonRequest): ComparisonResult =>
    cached(["compare", request], () => compareTables(nodeCompiler(), request));
  const sides = { wanted: { source: solution, options }, yours: { source: start, options } };
  const compared = table && { ...table, starter: compare({ ...sides, ...table }) };
  return { task, data: { rules, solution, hints, explanation, starter, table: compared } };
}
