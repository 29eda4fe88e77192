import type { Compiler } from "../../compiler/compiler";
import { checkSnippet } from "../../props/explain";
import type { Problem } from "../../props/model";
import type { Quiz } from "./drill";

/** For each line, why the compiler rejects it, or null if it compiles. */
export type QuizKey = (Problem | null)[];

export function judgeQuiz(compiler: Compiler, { setup, lines }: Quiz): QuizKey {
  let source = `${setup}\n`;
  const setupEnd = source.length;
  const spans = lines.map(({ code }) => {
    const from = source.length;
    source += `{\n${code}\n}\n`;
    return { from, to: source.length };
  });
  const { problems } = checkSnippet(compiler, { source });
  const stray = problems.find(({ start }) => start < setupEnd);
  if (stray) throw new Error(`A drill's own code does not compile: ${stray.message}`);
  return spans.map(
    ({ from, to }) => problems.find(({ start }) => from <= start && start < to) ?? null,
  );
}
