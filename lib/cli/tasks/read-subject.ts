import { computeRules } from "../../props/findings";
import type { RulesResult, TableResult } from "../../props/model";
import { computeTable } from "../../props/table";
import type { Task } from "../workers/tasks";
import { withEnforcement } from "./enforcement";
import { snippetOf, type FileRef } from "./state";

export interface SubjectRequest {
  file: FileRef;
  subject: string;
  vary?: string[];
}

export const table: Task<SubjectRequest, TableResult> = ({ file, subject, vary }, step) => {
  const { compiler, snippet } = snippetOf(file);
  step("");
  return computeTable(compiler, { snippet, subject, vary });
};

export const rules: Task<SubjectRequest, RulesResult> = async ({ file, subject }, step) => {
  const { compiler, snippet } = snippetOf(file);
  step("");
  const result = computeRules(compiler, { snippet, subject });
  if (result.status === "message") return result;
  return { ...result, findings: await withEnforcement(result.findings) };
};
