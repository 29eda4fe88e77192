import ts from "typescript";
import { errorsIn } from "../diagnostics";
import { nodeAt } from "../syntax";
import { isReported } from "./health";
import type { Project } from "./open-project";
import { isInstalled } from "./paths";

/** A file that was skipped seems to export nothing, which is no fault of those that import it. */
function isAboutSkipped({ program, skipped }: Project, { file, start }: ts.Diagnostic): boolean {
  if (skipped.size === 0 || !file || start === undefined) return false;
  const statement = ts.findAncestor(
    nodeAt(file, start),
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  const from = statement?.moduleSpecifier;
  const target = from && program.getTypeChecker().getSymbolAtLocation(from)?.valueDeclaration;
  return target !== undefined && skipped.has(target.getSourceFile().fileName);
}

/** What `tsc` reports in this file. */
export function projectErrorsIn(project: Project, file: ts.SourceFile): ts.Diagnostic[] {
  const { program } = project;
  const errors = errorsIn(program, file).filter(
    (error) => isReported(error, project.config) && !isAboutSkipped(project, error),
  );
  const { declaration, composite } = program.getCompilerOptions();
  const isDeclared = errors.length === 0 && (declaration || composite);
  return isDeclared ? [...program.getDeclarationDiagnostics(file)] : errors;
}

/** Files that `tsc` checks because they are imported, though the config does not list them. */
export function importedFiles({ program, resolver }: Project): string[] {
  const roots = new Set(program.getRootFileNames());
  const { skipLibCheck } = program.getCompilerOptions();
  return program
    .getSourceFiles()
    .filter((file) => !roots.has(file.fileName) && !program.isSourceFileDefaultLibrary(file))
    .filter((file) => !(file.isDeclarationFile && skipLibCheck))
    .map(({ fileName }) => fileName)
    .filter(
      (file) =>
        resolver.hasReact || !isInstalled(file) || !/\/(@types\/react|csstype)\//.test(file),
    );
}
