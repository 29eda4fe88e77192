import { computeRules, findInSnippet } from "../../props/findings";
import { listSubjects } from "../../props/read";
import { comparisonSteps, describeCell, describeYourCell, tableSteps } from "../../props/table";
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
