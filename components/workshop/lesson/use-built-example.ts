// Does for a team's example, in the browser, what `build-example.ts` does for the course's.
import { fullText } from "@/lib/compiler/snippet";
import type { Example } from "@/lib/course/content/example";
import type { Outline } from "@/lib/course/content/read-outline";
import type { Try } from "@/lib/course/content/read-try";
import { misfitOf } from "@/lib/course/pictures/states";
import type { Drawn, Narrowing, Step } from "@/lib/course/pictures/types";
import type { TableResult } from "@/lib/props/model";
import { sha256 } from "@/lib/support/text/sha256";
import { highlight } from "../../code/use-tokens";
import { compiler } from "../../editor/compiler";
import { loadHighlighter } from "../../editor/load-engine";
import { useCompiled, type Compiled } from "../../editor/use-compiled";
import type { BuiltExample } from "../../lesson/build-example";
import { describeChanges } from "../../lesson/goal/describe-changes";

export interface LivePart {
  /** Unique in its lesson. It leaves out the hidden lines, so a draft outlasts a change to a component. */
  hash: string;
  example: Outline["examples"][number];
  goal?: Try;
}

/** A lesson's live examples, in order. */
export function livePartsOf(lessonId: string, { examples, tries }: Outline): LivePart[] {
  const live = examples.filter((example) => !example.static);
  return live.map((example, index) => {
    const { source } = example.snippet;
    const twins = live.slice(0, index).filter(({ snippet }) => snippet.source === source).length;
    const goal = tries.find(({ starter }) => starter === example);
    return {
      hash: sha256(source + "\n".repeat(twins)).slice(0, 10),
      example,
      // A goal's id names its tick, and another lesson may use the same one.
      goal: goal && { ...goal, id: `${lessonId}.${goal.id}` },
    };
  });
}

async function build(
  example: Example,
  goal: Try | undefined,
  signal: AbortSignal,
): Promise<BuiltExample> {
  const { title, snippet, preview, table: subject, vary, steps, narrowing, sensible } = example;
  const job = { text: fullText(snippet), priority: "visible", signal } as const;
  const highlighter = loadHighlighter().catch(() => undefined);
  const report = await compiler.run(job, (api) => api.check(snippet));
  const built: BuiltExample = {
    ...{ title, snippet, preview, report },
    lines: highlight(await highlighter, snippet.source),
  };
  if (subject !== undefined) {
    const result: TableResult = await compiler.runSteps(job, (api, id) =>
      api.stepTable(id, { snippet, subject, vary }),
    );
    built.table = { subject, vary, result };
  }
  // A picture that cannot be drawn is left out. The lesson's problems say why.
  const table = built.table?.result;
  if (sensible && table?.status === "table" && !misfitOf(table, sensible))
    built.pictures = { sensible };
  if (steps !== undefined) {
    const drawn: Drawn<Step[]> = await compiler.runSteps(job, (api, id) =>
      api.stepUnfolding(id, { snippet, subject: steps }),
    );
    if (drawn.picture?.length)
      built.pictures = { ...built.pictures, steps: { subject: steps, drawn } };
  }
  if (narrowing !== undefined) {
    const drawn = await compiler.run<Drawn<Narrowing>>(job, (api) =>
      api.traceNarrowing(snippet, narrowing),
    );
    if (drawn.picture)
      built.pictures = { ...built.pictures, narrowing: { subject: narrowing, drawn } };
  }
  if (!goal) return built;
  const { id, text, goal: rule, solution } = goal;
  const plain = { snippet: solution.snippet, declaredErrors: [], marks: [], hiddenLines: 0 };
  built.goal = {
    ...{ id, text, marks: rule.marks, changes: describeChanges(rule) },
    verdict: await compiler.run(job, async (api) => api.judgeGoal(rule, rule.start.source)),
    solution: await build(plain, undefined, signal),
  };
  return built;
}

/** Equal for two parts that differ only in their place in the lesson. */
export function keyOfPart({ example, goal }: Pick<LivePart, "example" | "goal">): string {
  return JSON.stringify([
    { ...example, line: 0 },
    goal?.id,
    goal?.text,
    goal?.goal,
    goal?.solution.allows,
  ]);
}

export function useBuiltExample(part: LivePart, isActive = true): Compiled<BuiltExample> {
  return useCompiled(keyOfPart(part), (signal) => build(part.example, part.goal, signal), {
    isActive,
  });
}
