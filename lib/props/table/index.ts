// Truth tables: every combination of a subject's props, with the compiler's verdict in each form.
export {
  compareTables,
  comparisonSteps,
  computeTable,
  judgeCell,
  tableSteps,
} from "./compute-table";
export { planTable } from "./plan";
export { listCalls } from "./rows";
