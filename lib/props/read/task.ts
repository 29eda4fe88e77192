import type { Compilation } from "../../compiler/compiler";
import type { Options } from "../../compiler/options";
import type { Progress } from "../model";

export type Compiled = Pick<Compilation, "program" | "checker" | "file">;

/** All that rules and tables need of a compiler. An editor's `Compiler` is one as it stands. */
export interface ProbeHost {
  /**
   * A program in which these files, by absolute path, are roots. Each replaces the file of that
   * path or stands beside the others. Earlier programs stay valid, and earlier files are forgotten.
   */
  compile(files: Record<string, string>, options?: Options): Compiled;
}

export interface Question {
  files: Record<string, string>;
  options?: Options;
}

/** Work that stops whenever it needs a program, so that many tasks can share one. */
export type Task<Result> = Generator<Question, Result, Compiled>;

/** Runs tasks side by side: each round asks one question that holds the files of them all. */
export function* together<Result>(tasks: Task<Result>[]): Task<Result[]> {
  let steps = tasks.map((task) => task.next());
  for (;;) {
    const questions = steps.flatMap((step) => (step.done ? [] : [step.value]));
    if (questions.length === 0) return steps.flatMap((step) => (step.done ? [step.value] : []));
    const files = Object.fromEntries(questions.flatMap((each) => Object.entries(each.files)));
    const compiled = yield { files, options: questions[0]?.options };
    steps = steps.map((step, index) => (step.done ? step : (tasks[index]?.next(compiled) ?? step)));
  }
}

/** The same for two tasks with results of different types. */
export function* both<A, B>(first: Task<A>, second: Task<B>): Task<[A, B]> {
  return (yield* together<A | B>([first, second])) as [A, B];
}

export function runTask<Result>(host: ProbeHost, task: Task<Result>): Result {
  let step = task.next();
  while (!step.done) step = task.next(host.compile(step.value.files, step.value.options));
  return step.value;
}

export function runSteps<Result>(steps: Generator<Progress, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
