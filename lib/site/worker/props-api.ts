import { computeRules, findInSnippet } from "../../props/findings";
import { fixSnippet } from "../../props/fix";
import { listSubjects } from "../../props/read";
import { comparisonSteps, tableSteps } from "../../props/table";
import { stepper, withCompiler } from "./bind";
import { describeCell } from "./describe-cell";

export const propsApi = {
  listSubjects: withCompiler(listSubjects),
  computeRules: withCompiler(computeRules),
  findInSnippet: withCompiler(findInSnippet),
  describeCell: withCompiler(describeCell),
  stepTable: stepper.stepping(withCompiler(tableSteps)),
  stepComparison: stepper.stepping(withCompiler(comparisonSteps)),
  stepFix: stepper.stepping(withCompiler(fixSnippet)),
};
