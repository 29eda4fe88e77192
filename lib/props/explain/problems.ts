import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { isErrorType } from "../../compiler/internals";
import { openSnippet, visibleSpan, type OpenSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { findModuleSpecifiers, nodeAt } from "../../compiler/syntax";
import { IMPORTABLE_MODULES } from "../../compiler/type-packs";
import { answerTypeQueries, type TypeQuery } from "../../compiler/type-queries";
import { allOf, code, describeReason } from "../messages";
import { causePath, type Problem } from "../model";
import { unresolvedSpecifiers } from "../read";
import { explain } from "./explain";

/** The module that the error is about, if the error is that it cannot be found. */
function unresolvedImportAt(
  { file, start }: ts.Diagnostic,
  checker: ts.TypeChecker,
): string | undefined {
  if (!file || start === undefined) return undefined;
  const node = nodeAt(file, start);
  if (!ts.isStringLiteralLike(node) || !findModuleSpecifiers(file).includes(node)) return undefined;
  return checker.getSymbolAtLocation(node) ? undefined : node.text;
}

/** The compiler suggests installing the package, which a reader cannot do here. */
function explainImport(name: string): string {
  return `${code(name)} cannot be imported here. Only ${allOf(IMPORTABLE_MODULES.map(code))} are available.`;
}

/** A parameter, a rest parameter or a destructured name has no type to take from its context. */
const IMPLICIT_ANY = [7006, 7019, 7031];
const UNUSED_EXPECTATION = 2578;

function receiverOf(node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.expression;
  if (ts.isTaggedTemplateExpression(node)) return node.tag;
  return ts.isJsxElement(node)
    ? node.openingElement.tagName
    : ts.isJsxOpeningLikeElement(node)
      ? node.tagName
      : undefined;
}

/** An unresolved import is `any`, so a function that is given to it gets no types for its parameters. */
function isKnockOn({ file, start = 0, code }: ts.Diagnostic, checker: ts.TypeChecker): boolean {
  if (!file || ![...IMPLICIT_ANY, UNUSED_EXPECTATION].includes(code)) return false;
  if (unresolvedSpecifiers(file, checker).length === 0) return false;
  // The error that the comment expects may well need the missing types.
  if (code === UNUSED_EXPECTATION) return true;
  const callback = ts.findAncestor(nodeAt(file, start), ts.isFunctionLike);
  const cause = ts.findAncestor(callback, (node) => {
    if (ts.isBlock(node) && !ts.findAncestor(callback, ts.isReturnStatement)) return "quit";
    const receiver = receiverOf(node);
    const hasContext = ts.isExpression(node) || ts.isJsxAttributes(node);
    const types = [
      receiver && checker.getTypeAtLocation(receiver),
      hasContext && checker.getContextualType(node),
    ];
    return types.some((type) => type && isErrorType(type));
  });
  return cause !== undefined;
}

/** `offset` is where the visible source starts. An error in hidden setup shows on line 1. */
export function toProblem(diagnostic: ts.Diagnostic, checker: ts.TypeChecker, offset = 0): Problem {
  const { file, start = 0, length = 0, code } = diagnostic;
  const hiddenLines = file?.getLineAndCharacterOfPosition(offset).line ?? 0;
  const position = file?.getLineAndCharacterOfPosition(Math.max(start, offset));
  const unresolved = unresolvedImportAt(diagnostic, checker);
  const explained = unresolved === undefined ? explain(diagnostic, checker) : undefined;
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
    ...(unresolved === undefined ? {} : { unresolved }),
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

export function checkSnippet(compiler: Compiler, snippet: Snippet): Report {
  // Hidden setup may use names from the visible code, and an empty editor is no fault.
  if (snippet.source.trim() === "") return { problems: [], queries: [] };
  return reportOn(openSnippet(compiler, snippet));
}
