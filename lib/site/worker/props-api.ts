import { findInSnippet } from "../../props/findings/find-in-file";
import { computeRules } from "../../props/rules/compute-rules";
import { comparisonSteps } from "../../props/table/compare-tables";
import { tableSteps } from "../../props/table/compute-table";
import { describeCell, describeYourCell } from "../../props/table/describe-cell";
import { listSubjects } from "../../props/read/list-subjects";
import { stepper, withCompiler } from "./bind";

export const propsApi = {
  listSubjects: withCompiler(listSubjects),
  computeRules: withCompiler(computeRules),
  findInSnippet: withCompiler(findInSnippet),
  describeCell: withCompiler(describeCell),
  describeYourCell: withCompiler(describeYourCell),
  stepTable: stepper.stepping(withCompiler(tableSteps)),
  stepComparison: stepper.stepping(withCompiler(comparisonSteps)),
};
