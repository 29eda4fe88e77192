import type ts from "typescript";
import { messageOf } from "../../compiler/diagnostics";
import { visibleSpan } from "../../compiler/open-snippet";
import type { Problem } from "../model";
import { explain } from "./explain";
import { explainImport, unresolvedImportAt } from "./explain-import";
import { isKnockOn } from "./knock-on";

/** `offset` is where the visible source starts. An error in hidden setup shows on line 1. */
export function toProblem(diagnostic: ts.Diagnostic, checker: ts.TypeChecker, offset = 0): Problem {
  const { file, start = 0, length = 0, code } = diagnostic;
  const hiddenLines = file?.getLineAndCharacterOfPosition(offset).line ?? 0;
  const position = file?.getLineAndCharacterOfPosition(Math.max(start, offset));
  const unresolved = unresolvedImportAt(diagnostic, checker);
  const explained = unresolved === undefined ? explain(diagnostic, checker) : undefined;
  const explanation = unresolved === undefined ? explained?.sentence : explainImport(unresolved);
  return {
    ...visibleSpan({ start, length }, offset),
    line: (position?.line ?? 0) - hiddenLines + 1,
    column: (position?.character ?? 0) + 1,
    ...(start < offset ? { isInSetup: true } : {}),
    code,
    message: messageOf(diagnostic),
    ...(explanation === undefined ? {} : { explanation }),
    ...(explained && { cause: explained.cause }),
    ...(unresolved === undefined ? {} : { unresolved }),
    ...(isKnockOn(diagnostic, checker) && { isKnockOn: true }),
  };
}
