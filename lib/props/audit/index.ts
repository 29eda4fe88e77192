// From many components to a report: text, HTML, Markdown, SARIF and baselines. No compiler.
export {
  applyBaseline,
  BASELINE_FORMAT,
  entriesNotRead,
  readBaseline,
  writeBaseline,
  type Baseline,
} from "./baseline";
export { auditHtml } from "./html";
export { auditMarkdown } from "./markdown";
export { auditSarif } from "./sarif";
export { describeFailures, describeTotals, newFindings, worstFirst } from "./summary";
export type { Audit, AuditedComponent, AuditFinding } from "./types";
