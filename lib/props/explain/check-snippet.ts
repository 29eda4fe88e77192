import type { Compiler } from "../../compiler/compiler";
import { errorsIn } from "../../compiler/diagnostics";
import { openSnippet, type OpenSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { answerTypeQueries, type TypeQuery } from "../../compiler/type-queries";
import type { Problem } from "../model";
import { toProblem } from "./problem";

/** Everything that an editor draws over its text. */
export interface Report {
  problems: Problem[];
  queries: TypeQuery[];
}

export function reportOn(open: OpenSnippet): Report {
  const errors = errorsIn(open.program, open.sourceFile);
  return {
    problems: errors.map((error) => toProblem(error, open.checker, open.offset)),
    queries: answerTypeQueries(open),
  };
}

export function checkSnippet(compiler: Compiler, snippet: Snippet): Report {
  // Hidden setup may use names from the visible code, and an empty editor is no fault.
  if (snippet.source.trim() === "") return { problems: [], queries: [] };
  return reportOn(openSnippet(compiler, snippet));
}
