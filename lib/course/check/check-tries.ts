import type { Compiler } from "../../compiler/compiler";
import { parse } from "../../compiler/syntax";
import type { Fault } from "../content/fault";
import type { Outline } from "../content/outline";
import type { Lesson } from "../content/read-lesson";
import type { Try } from "../content/read-try";
import { judgeGoal } from "../goals/judge-goal";
import { markedNode, nameOf } from "../goals/shape";
import { checkViews } from "./check-examples";

/** The source without the code that starts on these lines. */
function without(source: string, lines: number[]): string {
  const file = parse(source);
  return lines
    .flatMap((line) => markedNode(file, line) ?? [])
    .reduce(
      (text, node) =>
        text.slice(0, node.getStart()) + " ".repeat(node.getWidth()) + text.slice(node.end),
      source,
    );
}

function whatIsWrong(compiler: Compiler, { goal, starter }: Try): string | undefined {
  const { source } = goal.start;
  if (goal.marks.length === 0)
    return "No line is marked. End one with // must compile or // must fail.";
  const file = parse(source);
  for (const { line, outcome } of goal.marks) {
    const node = markedNode(file, line);
    if (!node) return `The mark on line ${line} of the example stands beside no code.`;
    if (outcome === "be" && !nameOf(node))
      return `Line ${line} of the example declares no type or variable for "must be".`;
  }
  const isMetBy = (text: string): boolean => judgeGoal(compiler, goal, text).isMet;
  if (isMetBy(source)) return "The goal is met before the reader has done anything.";
  const { reason } = judgeGoal(compiler, goal, goal.solution);
  if (reason) return `The solution does not meet the goal: ${reason}`;

  if (isMetBy("")) return "Deleting all the code meets the goal.";
  const marked = goal.marks.map(({ line }) => line);
  const failing = starter.declaredErrors
    .map(({ line }) => line)
    .filter((line) => !marked.includes(line));
  const cut = [...marked.map((line) => [line]), marked, failing].find(
    (lines) => lines.length > 0 && isMetBy(without(source, lines)),
  );
  return (
    cut && `Deleting line ${cut.join(" and ")} of the example meets the goal. Mark what must stay.`
  );
}

export function checkTries(
  compiler: Compiler,
  file: string,
  outline: Pick<Outline, "examples" | "tries">,
): Fault[] {
  return outline.tries.flatMap((one) => {
    const { line, id, starter, solution } = one;
    const isTwin = ({ line: other, snippet }: Try["starter"]): boolean =>
      other !== starter.line && JSON.stringify(snippet) === JSON.stringify(starter.snippet);
    const message = outline.examples.some(isTwin)
      ? "Another example here has the same code, so the two would share the reader's edits."
      : whatIsWrong(compiler, one);
    return [
      ...(message ? [{ file, line, message: `<Try id="${id}">: ${message}` }] : []),
      ...checkViews(compiler, { ...solution, steps: undefined, narrowing: undefined }).map(
        (message) => ({ file, line: solution.line, message }),
      ),
    ];
  });
}

export function checkUniqueTries(lessons: Lesson[]): Fault[] {
  const all = lessons.flatMap(({ file, slug, outline }) =>
    outline.tries.map(({ id, line }) => ({ file, slug, id, line })),
  );
  return all.flatMap((one) => {
    const first = all.find(({ id }) => id === one.id);
    if (!first || first === one) return [];
    const message = `The id ${one.id} is taken by a <Try> in ${first.slug}, on line ${first.line}.`;
    return { file: one.file, line: one.line, message };
  });
}
