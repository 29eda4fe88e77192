import type ts from "typescript";
import { projectErrorsIn } from "../../compiler/project/project-errors";
import type { AuditFinding } from "../../props/audit";
import { checkSnippet, toProblem } from "../../props/explain";
import { findInFile, findInSnippet, ignoreCommentsIn } from "../../props/findings";
import type { IgnoreComment, Problem } from "../../props/model";
import type { Task } from "../workers/tasks";
import { withEnforcement } from "./enforcement";
import { currentProject, hasUnresolvedTypes, snippetOf, sourceFileAt, type FileRef } from "./state";

export type Diagnostic = Pick<Problem, "line" | "column" | "code" | "message" | "explanation"> & {
  /** A site path. */
  learn?: string;
};

function problemsIn(file: ts.SourceFile): Problem[] {
  const project = currentProject();
  return projectErrorsIn(project, file)
    .map((error) => toProblem(error, project.program.getTypeChecker()))
    .map((problem) =>
      // On disk, what "cannot be imported here" in an editor can be installed.
      problem.unresolved === undefined ? problem : { ...problem, explanation: undefined },
    );
}

export const listErrors: Task<FileRef, Diagnostic[]> = (ref, step) => {
  const { compiler, snippet } = snippetOf(ref);
  step("");
  const problems =
    ref.path === undefined
      ? checkSnippet(compiler, snippet).problems
      : problemsIn(sourceFileAt(ref.path));
  return problems.map(({ line, column, code, message, explanation, learn }) => ({
    line,
    column,
    code,
    message,
    explanation,
    learn,
  }));
};

/** In a project, it includes those that a comment silences. */
export const listFindings: Task<FileRef, AuditFinding[]> = (ref, step) => {
  const { compiler, snippet } = snippetOf(ref);
  step("");
  if (ref.path === undefined) return withEnforcement(findInSnippet(compiler, snippet));
  const { program } = currentProject();
  const file = sourceFileAt(ref.path);
  if (program.getSyntacticDiagnostics(file).length > 0) return [];
  const checker = program.getTypeChecker();
  return withEnforcement(
    hasUnresolvedTypes(file)
      ? findInSnippet(compiler, snippet, { keepsSilenced: true })
      : findInFile(compiler, file, checker, snippet.extension, { keepsSilenced: true }),
  );
};

interface MarkedFile {
  path: string;
  comments: IgnoreComment[];
  exportsTypes: boolean;
}

export const listIgnoreComments: Task<{ paths: string[] }, MarkedFile[]> = ({ paths }) =>
  paths.flatMap((path) => {
    const file = currentProject().program.getSourceFile(path);
    const comments = file ? ignoreCommentsIn(file) : [];
    if (!file || comments.length === 0) return [];
    return [{ path, comments, exportsTypes: /\bexport\s+(type|interface|\{)/.test(file.text) }];
  });
