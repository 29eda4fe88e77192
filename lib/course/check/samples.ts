// The course's code, as other versions of TypeScript are asked about it.
import path from "node:path";
import type { TableRequest } from "../../props/model";
import { effectiveOptions } from "../../compiler/open-snippet";
import type { Options } from "../../compiler/options";
import { fullText } from "../../compiler/snippet";
import { outlineOf, type Outline } from "../content/outline";
import type { Exercise } from "../content/read-exercise";
import { exampleKey, solutionKey } from "../versions/keys";
import type { CourseCheck } from "./check-course";

/** Files that are compiled together, and where each one's lines come from. */
export interface Sample {
  options: Options;
  files: { name: string; text: string; origin: string; lineOffset: number }[];
}

/** An example, a goal's solution or an exercise's solution. */
export interface ShownSample extends Sample {
  /** Its page finds its results by this. */
  key: string;
  /** The MDX file that shows it. */
  page: string;
  /** How many lines of the first file the reader does not see. */
  setupLines: number;
  table?: TableRequest;
}

function exampleSamples(origin: string, { examples, tries }: Outline): ShownSample[] {
  return [...examples, ...tries.map(({ solution }) => solution)]
    .filter((example) => !example.static)
    .map((example) => {
      const { snippet, line, hiddenLines, table: subject, vary } = example;
      const setupLines = (snippet.setup ?? "").split("\n").length - 1;
      // The cut line is not compiled, and no line above it has an error.
      const lineOffset = line + hiddenLines - setupLines;
      return {
        options: effectiveOptions(snippet),
        files: [{ name: "example.tsx", text: fullText(snippet), origin, lineOffset }],
        key: exampleKey(example),
        page: origin,
        setupLines,
        table: subject === undefined ? undefined : { snippet, subject, vary },
      };
    });
}

export const CASES_FILE = "cases.tsx";

function solutionSample(exercise: Exercise): ShownSample {
  const { rules, solution, directory, table } = exercise;
  const { options } = rules;
  const file = (name: string, text: string, origin: string): Sample["files"][number] => ({
    name,
    text,
    origin: path.join(directory, origin),
    lineOffset: 0,
  });
  const cases = rules.kind === "predict" ? [] : [file(CASES_FILE, rules.cases, CASES_FILE)];
  return {
    options,
    files: [file("answer.tsx", solution, "solution.tsx"), ...cases],
    key: solutionKey(exercise),
    page: exercise.file,
    setupLines: 0,
    table: table && { snippet: { source: solution, options }, ...table },
  };
}

export function samplesOf({ lessons, exercises, pages }: CourseCheck): ShownSample[] {
  return [
    ...[...lessons, ...pages].flatMap(({ file, outline }) => exampleSamples(file, outline)),
    ...exercises.flatMap(({ file, mdx }) => exampleSamples(file, outlineOf(file, mdx))),
    ...exercises.map(solutionSample),
  ];
}
