// An answer to a predict exercise is its starter with each `// ?` filled in. Being source text, it
// is saved, shared, submitted and graded like any other answer.
import type { Expectation } from "./types";

const MARK = /\s*\/\/\s*(\?|compiles|accepted|ok|error(?:\s+\d+)*|rejected)\s*$/i;
const QUESTION = /\/\/ \?$/;

export interface Question {
  /** In the starter, from 1. */
  line: number;
  code: string;
}

export type Prediction = Expectation | undefined;

export function questionsIn(start: string): Question[] {
  return start
    .split("\n")
    .flatMap((text, index) =>
      QUESTION.test(text) ? [{ line: index + 1, code: text.replace(MARK, "").trim() }] : [],
    );
}

function codeLines(source: string): { code: string; mark?: string }[] {
  return source
    .split("\n")
    .map((text) => ({
      code: text.replace(MARK, "").replace(/\s+/g, ""),
      mark: MARK.exec(text)?.[1]?.toLowerCase(),
    }))
    .filter(({ code }) => code !== "" && !code.startsWith("//"));
}

/** One entry for each question, or nothing if the answer is about different code. */
export function readPredictions(start: string, answer: string): Prediction[] | undefined {
  const [asked, given] = [codeLines(start), codeLines(answer)];
  const isSameCode =
    asked.length === given.length && asked.every(({ code }, i) => code === given[i]?.code);
  if (!isSameCode) return undefined;
  return given
    .filter((_, index) => asked[index]?.mark === "?")
    .map(({ mark = "?" }) => {
      if (mark === "?") return undefined;
      return /^(error|rejected)/.test(mark) ? "reject" : "compile";
    });
}

export function writePredictions(start: string, predictions: Prediction[]): string {
  const marks = { compile: "// compiles", reject: "// error" };
  let next = 0;
  return start.replace(new RegExp(QUESTION, "gm"), (question) => {
    const prediction = predictions[next++];
    return prediction ? marks[prediction] : question;
  });
}

export function withoutQuestionMarks(start: string): string {
  return start.replace(/ *\/\/ \?$/gm, "");
}
