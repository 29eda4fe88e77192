// What a worker has open. Tasks on files share it, so that a project is read once.
import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { messageOf } from "../../compiler/diagnostics";
import type { Uninstalled } from "../../compiler/project/health";
import { openProject, type OpenRequest, type Project } from "../../compiler/project/open-project";
import { extensionOf, shown } from "../../compiler/project/paths";
import { createProbes } from "../../compiler/project/probes";
import { importedFiles } from "../../compiler/project/project-errors";
import type { Snippet } from "../../compiler/snippet";
import type { Problem } from "../../props/model";
import { unresolvedSpecifiers } from "../../props/read";
import { remember } from "../../support/remember";
import { UsageError } from "../usage-error";
import type { Task } from "../workers/tasks";
import { warmCompiler } from "./warm-compiler";

/** A file of the open project, or text that is compiled alone, as an editor's is. */
export type FileRef = { path: string; source?: never } | { source: string; path?: never };

export interface OpenProject extends Project {
  compilerAt(place: string): Compiler;
}

type ConfigError = Pick<Problem, "line" | "column" | "code" | "message">;

export interface Opened {
  notes: string[];
  uninstalled: Uninstalled[];
  configErrors: ConfigError[];
  imported: string[];
}

/** An error with no place in the config itself is put at its start. */
function toConfigError(error: ts.Diagnostic, config: string | undefined): ConfigError {
  const { file, start = 0, code } = error;
  const at = file?.fileName === config ? file?.getLineAndCharacterOfPosition(start) : undefined;
  return {
    line: (at?.line ?? 0) + 1,
    column: (at?.character ?? 0) + 1,
    code,
    message: messageOf(error),
  };
}

let current: OpenProject | undefined;

export const open: Task<OpenRequest, Opened> = (request, step) => {
  current = undefined;
  const project = openProject(request, step);
  current = { ...project, compilerAt: createProbes(project) };
  return {
    notes: project.notes,
    uninstalled: project.uninstalled,
    configErrors: project.configErrors.map((error) => toConfigError(error, request.config)),
    imported: importedFiles(project),
  };
};

export function currentProject(): OpenProject {
  if (!current) throw new Error("No project is open.");
  return current;
}

export function sourceFileAt(path: string): ts.SourceFile {
  const file = currentProject().program.getSourceFile(path);
  if (!file) throw new UsageError(`Cannot read ${shown(path)}.`);
  return file;
}

/** Such a file's types may have become `any`, so they must be read with those imports made opaque. */
export function hasUnresolvedTypes(
  file: ts.SourceFile,
  program = currentProject().program,
): boolean {
  // A bare import, such as a stylesheet's, brings no type.
  return unresolvedSpecifiers(file, program.getTypeChecker()).some(
    ({ parent }) => !ts.isImportDeclaration(parent) || parent.importClause,
  );
}

/** The same object each time, so that what is read from it can be kept. */
const snippetIn = remember(({ text, fileName }: ts.SourceFile): Snippet => ({
  source: text,
  extension: extensionOf(fileName),
}));

export function snippetOf({ path, source }: FileRef): { compiler: Compiler; snippet: Snippet } {
  if (path === undefined) return { compiler: warmCompiler(), snippet: { source } };
  const snippet = snippetIn(sourceFileAt(path));
  return { compiler: currentProject().compilerAt(path), snippet };
}
