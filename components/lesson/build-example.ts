import { checkSnippet, type Report } from "@/lib/props/explain";
import type { TableRequest, TableResult } from "@/lib/props/model";
import { computeTable } from "@/lib/props/table";
import { nodeCompiler } from "@/lib/compiler/node-compiler";
import type { Snippet } from "@/lib/compiler/snippet";
import type { Example } from "@/lib/course/content/example";
import { tokenise } from "@/lib/site/highlight/highlighter";
import type { Token } from "@/lib/site/highlight/palette";
import type { Compiler } from "@/lib/compiler/compiler";
import type { Try } from "@/lib/course/content/read-try";
import { judgeGoal } from "@/lib/course/goals/judge-goal";
import type { GoalVerdict, Mark } from "@/lib/course/goals/types";
import { traceNarrowing } from "@/lib/course/pictures/narrowing";
import { unfold } from "@/lib/course/pictures/steps/unfold";
import type { Drawn, Narrowing, Step } from "@/lib/course/pictures/types";
import { cached } from "./build-cache";
import { describeChanges } from "./goal/describe-changes";

export interface BuiltPicture<T> {
  subject: string;
  drawn: Drawn<T>;
}

export interface BuiltGoal extends Pick<Try, "id" | "text"> {
  marks: Mark[];
  /** On the starting code. */
  verdict: GoalVerdict;
  solution: BuiltExample;
  /** Such as ": see lines 2 to 4". */
  changes: string;
}

/** An example as the build hands it to the page: highlighted, checked, tabled and drawn. */
export interface BuiltExample {
  title?: string;
  snippet: Snippet;
  lines: Token[][];
  report: Report;
  preview?: true;
  table?: { subject: string; vary?: string[]; result: TableResult };
  pictures?: {
    steps?: BuiltPicture<Step[]>;
    narrowing?: BuiltPicture<Narrowing>;
    sensible?: string;
  };
  goal?: BuiltGoal;
}

export function buildTable(request: TableRequest): TableResult {
  return cached(["table", request], () => computeTable(nodeCompiler(), request));
}

function buildPictures({ snippet, steps, narrowing, sensible }: Example): BuiltExample["pictures"] {
  const build = <T>(
    subject: string | undefined,
    kind: string,
    draw: (compiler: Compiler, snippet: Snippet, subject: string) => Drawn<T>,
  ): BuiltPicture<T> | undefined =>
    subject === undefined
      ? undefined
      : {
          subject,
          drawn: cached([kind, snippet, subject], () => draw(nodeCompiler(), snippet, subject)),
        };
  if (!steps && !narrowing && !sensible) return undefined;
  return {
    steps: build(steps, "steps", unfold),
    narrowing: build(narrowing, "narrowing", traceNarrowing),
    sensible,
  };
}

export function buildExample(example: Example): BuiltExample {
  const { title, snippet, preview, table: subject, vary } = example;
  return {
    title,
    snippet,
    preview,
    lines: tokenise(snippet.source),
    report: cached(["check", snippet], () => checkSnippet(nodeCompiler(), snippet)),
    table:
      subject === undefined
        ? undefined
        : { subject, vary, result: buildTable({ snippet, subject, vary }) },
    pictures: buildPictures(example),
  };
}

/** A `<Try>`'s example, with its goal. Its solution's table and pictures wait until it is shown. */
export function buildTry({ id, text, goal, starter, solution }: Try): BuiltExample {
  return {
    ...buildExample(starter),
    goal: {
      id,
      text,
      marks: goal.marks,
      verdict: cached(["goal", goal], () => judgeGoal(nodeCompiler(), goal, goal.start.source)),
      solution: buildExample({
        ...solution,
        table: undefined,
        steps: undefined,
        narrowing: undefined,
        sensible: undefined,
      }),
      changes: describeChanges(goal),
    },
  };
}
