import path from "node:path";
import { lineAt } from "../../compiler/syntax";
import { computeRules } from "../../props/findings";
import type { RulesResult, TableResult } from "../../props/model";
import { topLevelDeclarations } from "../../props/read";
import { computeTable } from "../../props/table";
import type { Task } from "../workers/tasks";
import { withEnforcement } from "./enforcement";
import { currentProject, snippetOf, sourceFileAt, type FileRef } from "./state";

export interface SubjectRequest {
  file: FileRef;
  subject: string;
  vary?: string[];
}

/** What a file only re-exports has no name inside it, so it is read as a caller would import it. */
function placeOf({
  file,
  subject,
}: SubjectRequest): ReturnType<typeof snippetOf> & { line?: number } {
  const [head = ""] = /^[\p{ID_Continue}$]*/u.exec(subject.trim()) ?? [];
  if (file.path === undefined || head === "default") return snippetOf(file);
  const { program, compilerAt } = currentProject();
  const [source, checker] = [sourceFileAt(file.path), program.getTypeChecker()];
  const module = checker.getSymbolAtLocation(source);
  const exported = module && checker.tryGetMemberInModuleExports(head, module);
  if (!exported || topLevelDeclarations(source).has(head)) return snippetOf(file);
  const node = exported.declarations?.find((each) => each.getSourceFile() === source);
  return {
    compiler: compilerAt(`${path.posix.dirname(file.path)}/importer.tsx`),
    snippet: { source: `import { ${head} } from ${JSON.stringify(file.path)};\n` },
    line: node ? lineAt(source, node.getStart()) : 1,
  };
}

export const table: Task<SubjectRequest, TableResult> = (request, step) => {
  const { compiler, snippet } = placeOf(request);
  step("");
  return computeTable(compiler, { snippet, subject: request.subject, vary: request.vary });
};

export const rules: Task<SubjectRequest, RulesResult> = async (request, step) => {
  const { compiler, snippet, line } = placeOf(request);
  step("");
  const result = computeRules(compiler, { snippet, subject: request.subject });
  if (result.status === "message") return result;
  const findings = result.findings.map((each) => ({ ...each, line: line ?? each.line }));
  return { ...result, findings: await withEnforcement(findings) };
};
