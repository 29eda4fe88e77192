// What each version is asked. An older compiler numbers its syntax kinds differently, so nothing
// here walks its trees: it is asked only for errors, hovers and suggestions.
import { FORMS, isMessage, type TableRequest } from "../../props/model";
import { compileTrials, type Trial } from "../../props/probe";
import { listCalls, planTable } from "../../props/table";
import type { Compilation, Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { SNIPPET_PATH } from "../../compiler/open-snippet";
import type { Options } from "../../compiler/options";
import { lineAt, parse } from "../../compiler/syntax";
import { answerTypeQueries } from "../../compiler/type-queries";
import { CASES_FILE, type ShownSample } from "../check/samples";
import { BrokenProof, judgeProof } from "../patterns/compare";
import { observeProof } from "../patterns/observe-proof";
import type { Proof } from "../patterns/write-proof";
import type { Answer } from "./answer";

export interface Question {
  files: Record<string, string>;
  options?: Options;
}

/** Stops whenever it needs a program, so that many can share one. It is run once for each version. */
export type Inquiry = () => Generator<Question, Answer[], Compilation>;

function answerLines(compilation: Compilation, name: string, setupLines: number): Answer[] {
  const file = compilation.file(`/${name}`);
  const errors = errorsIn(compilation.program, file);
  return file.getLineStarts().map((_, row) => {
    const own = errors.filter(({ start = 0 }) => lineAt(file, start) === row + 1);
    return {
      kind: "line",
      line: row + 1 - setupLines,
      isCase: name === CASES_FILE || undefined,
      errors: own.map((error) => ({
        code: error.code,
        message: messageOf(error).replace(/\n.*/s, ""),
      })),
    };
  });
}

function answerTypes(compilation: Compilation, name: string, setupLines: number): Answer[] {
  const { text, fileName } = compilation.file(`/${name}`);
  if (name === CASES_FILE || !text.includes("^?")) return [];
  // Our own parser finds the comments.
  const sourceFile = Object.assign(parse(text), { fileName });
  return answerTypeQueries({ ...compilation, sourceFile, offset: 0 }).map(({ line, type }) => ({
    kind: "type",
    line: line - 1 - setupLines,
    type,
  }));
}

export function codeInquiry({ files, options, setupLines }: ShownSample): Inquiry {
  return function* () {
    const texts = Object.fromEntries(files.map(({ name, text }) => [`/${name}`, text]));
    const compilation = yield { files: texts, options };
    return files.flatMap(({ name }) => [
      ...answerLines(compilation, name, setupLines),
      ...answerTypes(compilation, name, setupLines),
    ]);
  };
}

/** The course's own compiler chooses the calls, so every version judges those that the page shows. */
export function tableInquiry(compiler: Compiler, request: TableRequest): Inquiry {
  const plan = planTable(compiler, request);
  if (isMessage(plan)) throw new Error(`${request.subject} has no table. ${plan.message}`);
  const trials = listCalls(plan.columns).flatMap((call) =>
    FORMS.map((form): Trial => ({ call, form })),
  );
  return function* () {
    const judge = yield* compileTrials(plan.reading, trials);
    return trials.map(judge).map(({ statements, status }) => ({
      kind: "call",
      call: statements.replace(/\s*\n\s*/g, " "),
      compiles: status === "accepted",
    }));
  };
}

export function proofInquiry(proof: Proof): Inquiry {
  return function* () {
    const compilation = yield { files: { [SNIPPET_PATH]: proof.source } };
    const compiler: Compiler = { compile: () => compilation, addTypes() {} };
    const cell: Answer = { kind: "cell", question: proof.name };
    try {
      return [{ ...cell, holds: judgeProof(proof, (request) => observeProof(compiler, request)) }];
    } catch (error) {
      if (error instanceof BrokenProof) return [cell];
      throw error;
    }
  };
}
