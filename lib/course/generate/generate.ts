import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { openSnippet } from "../../compiler/open-snippet";
import { isTooLarge, SOURCE_LIMIT_LABEL, type Snippet } from "../../compiler/snippet";
import { findNodes, parse } from "../../compiler/syntax";
import { code } from "../../props/messages";
import { compileAnswer } from "../grading/compile-answer";
import type { Check } from "../grading/types";
import { carry } from "./carry/carry";
import { chooseProbes } from "./choose-probes";
import { rulesOf, type Generated, type MadeExercise } from "./exercise";
import { fairProbes } from "./fair-probes";
import { slipsOf, survivors } from "./mutants";
import { Refusal } from "./refusal";
import { settle } from "./settle";
import { finish, type Steps } from "./steps";
import { openSubject } from "./subject";
import { createWriter, writeCases } from "./write-probes";
import { writeHints, writeTask } from "./write-task";
import { writeStarter } from "./write-type";

/** A wrapper such as `memo` can hide the original's `any` from the grader, but the starter shows it. */
const hasAny = (source: string): boolean =>
  findNodes(parse(source), ({ kind }) => kind === ts.SyntaxKind.AnyKeyword).length > 0;

function* make(compiler: Compiler, solution: string, exportName: string): Steps<Generated> {
  const subject = openSubject(compiler, solution, exportName);
  const writer = createWriter(subject);
  const chosen = chooseProbes(compiler, subject, writer);
  yield;
  const fair = fairProbes(compiler, subject, writer, chosen.probes);
  yield;
  const slips = slipsOf(subject);
  const alive = survivors(compiler, writer, fair, slips);
  yield;
  const probes = [...fair, ...settle(compiler, subject, writer, chosen, alive)];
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
    task: writeTask(subject, { ...chosen, probes }),
    hints: writeHints(subject),
    start: writeStarter(subject),
    solution,
    cases,
    options: {},
    allowsAny: false,
  };

  const { checks } = compileAnswer(compiler, rulesOf(exercise, "proof"), solution);
  const isAny = ({ reason }: Check): boolean => !!reason?.includes("`any` switches checking off");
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
      mutants: slips.length,
    },
  };
}

/** `original` gives one file that exports the name, as `carry` writes it. */
export function* generateFrom(
  compiler: Compiler,
  name: string,
  original: () => string,
): Steps<Generated> {
  try {
    return yield* make(compiler, original(), name);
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
