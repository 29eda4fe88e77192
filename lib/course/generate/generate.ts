import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { openSnippet } from "../../compiler/open-snippet";
import { isTooLarge, SOURCE_LIMIT_LABEL, type Snippet } from "../../compiler/snippet";
import { findNodes, parse } from "../../compiler/syntax";
import { code } from "../../props/messages";
import { compileAnswer } from "../grading/compile-answer";
import type { Check } from "../grading/types";
import { carry } from "./carry/carry";
import { chooseProbes, fairProbes } from "./choose-probes";
import { Refusal, rulesOf, type Generated, type MadeExercise } from "./exercise";
import { mutantsOf, probesAgainst, survivors } from "./mutants";
import { readOriginal } from "./original";
import { shorten, type Shortened } from "./shorten";
import { createWriter, writeCases } from "./write-probes";
import { writeHints, writeTask } from "./write-task";
import { writeStarter } from "./write-type";

/** Work that pauses between compilations, so that in a page each has a time limit of its own. */
export type Steps<Result> = Generator<undefined, Result>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A wrapper such as `memo` can hide the original's `any` from the grader, but the starter shows it. */
const hasAny = (source: string): boolean =>
  findNodes(parse(source), ({ kind }) => kind === ts.SyntaxKind.AnyKeyword).length > 0;

function* prove(compiler: Compiler, shortened: Shortened): Steps<Generated> {
  const { original } = shortened;
  const { solution, exportName } = original;
  const writer = createWriter(original);
  const chosen = chooseProbes(compiler, original, writer);
  yield;
  const fair = fairProbes(compiler, original, writer, chosen.probes);
  yield;
  const mutants = mutantsOf(original);
  const alive = survivors(compiler, writer, fair, mutants);
  yield;
  const probes = [...fair, ...probesAgainst(compiler, original, writer, chosen, alive)];
  yield;
  const cases = writeCases(writer, probes);
  if (isTooLarge(cases)) {
    throw new Refusal(
      `The cases for ${code(exportName)} would be over ${SOURCE_LIMIT_LABEL}. Make an exercise of each part of it.`,
    );
  }
  const exercise: MadeExercise = {
    title: `Type ${exportName}`.slice(0, 80),
    text: "",
    exportName,
    task: writeTask(shortened, { ...chosen, probes }),
    hints: writeHints(original),
    start: writeStarter(original),
    solution,
    cases,
    options: {},
    allowsAny: false,
  };

  const { checks } = compileAnswer(compiler, rulesOf(exercise, "proof"), solution);
  const isAny = ({ kind }: Check): boolean => kind === "any-in-export";
  const failed = checks.find((check) => !check.passed && !isAny(check));
  if (failed) {
    throw new Refusal(
      `${code(exportName)} fails its own exercise, at “${failed.title}”. ${failed.reason}`,
    );
  }
  return {
    status: "made",
    exercise: { ...exercise, allowsAny: checks.some(isAny) || hasAny(exercise.start) },
    proof: {
      cases: checks.filter(({ expectation }) => expectation).length,
      calls: probes.length,
      mutants: mutants.length,
    },
  };
}

function* make(compiler: Compiler, solution: string, exportName: string): Steps<Generated> {
  const original = readOriginal(compiler, solution, exportName);
  yield;
  const shortened = shorten(compiler, original);
  yield;
  try {
    if (shortened) return yield* prove(compiler, shortened);
  } catch (error) {
    // A long exercise is better than none, and a refusal should quote the author's own code.
    if (!(error instanceof Refusal)) throw error;
  }
  return yield* prove(compiler, { original, standIns: [], removed: 0 });
}

/** `carried` gives one file that exports the name, as `carry` writes it. */
export function* generateFrom(
  compiler: Compiler,
  name: string,
  carried: () => string,
): Steps<Generated> {
  try {
    return yield* make(compiler, carried(), name);
  } catch (error) {
    if (error instanceof Refusal) return { status: "refused", message: error.message };
    throw error;
  }
}

interface Request {
  snippet: Snippet;
  subject: string;
}

export function exerciseSteps(compiler: Compiler, { snippet, subject }: Request): Steps<Generated> {
  return generateFrom(compiler, subject, () => {
    const { checker, sourceFile } = openSnippet(compiler, snippet);
    return carry(checker, sourceFile, subject);
  });
}

/** An exercise that grades the export `subject`, once it has proved itself. */
export function generateExercise(compiler: Compiler, request: Request): Generated {
  return finish(exerciseSteps(compiler, request));
}
