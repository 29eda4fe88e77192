import type ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { openSnippet, visibleSpan, type OpenSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { IMPORTABLE_MODULES } from "../../compiler/type-packs";
import { answerTypeQueries, type TypeQuery } from "../../compiler/type-queries";
import { allOf, code, describeReason } from "../messages";
import { causePath, type Problem } from "../model";
import { reveal, withOpenBases } from "../read";
import { explain } from "./explain";
import { isKnockOn, isRejectedAnyway, missingGlobalAt, unresolvedImportAt } from "./missing-types";

/** The compiler suggests installing the package, which a reader cannot do here. */
function explainImport(name: string): string {
  return `${code(name)} cannot be imported here. Only ${allOf(IMPORTABLE_MODULES.map(code))} are available.`;
}

/** `offset` is where the visible source starts. An error in hidden setup shows on line 1. */
export function toProblem(diagnostic: ts.Diagnostic, checker: ts.TypeChecker, offset = 0): Problem {
  const { file, start = 0, length = 0, code } = diagnostic;
  const hiddenLines = file?.getLineAndCharacterOfPosition(offset).line ?? 0;
  const position = file?.getLineAndCharacterOfPosition(Math.max(start, offset));
  const unresolved = unresolvedImportAt(diagnostic, checker);
  const explained = unresolved === undefined ? explain(diagnostic, checker) : undefined;
  const missing = unresolved ?? missingGlobalAt(diagnostic);
  const explanation =
    unresolved === undefined
      ? explained && describeReason(explained.reason)
      : explainImport(unresolved);
  return {
    ...visibleSpan({ start, length }, offset),
    line: (position?.line ?? 0) - hiddenLines + 1,
    column: (position?.character ?? 0) + 1,
    ...(start < offset ? { isInSetup: true } : {}),
    code,
    message: messageOf(diagnostic),
    ...(explanation === undefined ? {} : { explanation }),
    ...(explained && { cause: explained.cause, learn: causePath(explained.cause) }),
    ...(missing === undefined ? {} : { unresolved: missing }),
    ...(isKnockOn(diagnostic, checker) && { isKnockOn: true }),
  };
}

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

/**
 * An unresolved base type turns checking off in an intersection, and leaves an interface without its
 * inherited props. So the errors are compared with those of code in which such types are open.
 */
function settleWithOpenBases(
  compiler: Compiler,
  snippet: Snippet,
  written: OpenSnippet,
  problems: Problem[],
): Problem[] {
  const rewritten = withOpenBases(snippet, written);
  if (!rewritten) return problems;
  const { program, sourceFile, checker, offset } = openSnippet(compiler, rewritten.snippet);
  const errors = errorsIn(program, sourceFile);
  const startOf = ({ start = 0 }: ts.Diagnostic): number => rewritten.toWritten(start - offset);
  const rejected = errors
    .filter((error) => (error.start ?? 0) >= offset && isRejectedAnyway(error, checker))
    .map((error): Problem => {
      const problem = toProblem(error, checker, offset);
      const [start, end] = [startOf(error), rewritten.toWritten(problem.end)];
      const column = start - snippet.source.lastIndexOf("\n", start - 1);
      const { message, explanation } = problem;
      return {
        ...problem,
        start,
        end,
        column,
        message: reveal(message),
        ...(explanation && { explanation: reveal(explanation) }),
      };
    });
  const remaining = new Set(errors.map(startOf));
  const own = problems
    .filter(({ start }) => !rejected.some((each) => each.start === start))
    .map((each): Problem =>
      each.isInSetup || remaining.has(each.start) ? each : { ...each, isKnockOn: true },
    );
  return [...own, ...rejected].sort((a, b) => a.start - b.start);
}

export function checkSnippet(compiler: Compiler, snippet: Snippet): Report {
  // Hidden setup may use names from the visible code, and an empty editor is no fault.
  if (snippet.source.trim() === "") return { problems: [], queries: [] };
  const open = openSnippet(compiler, snippet);
  const { problems, queries } = reportOn(open);
  return { problems: settleWithOpenBases(compiler, snippet, open, problems), queries };
}
