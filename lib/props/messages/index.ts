// Every sentence about props, made from the data in `model/`. No compiler.
// Code in a sentence stands between backticks.
export { describeReason } from "./causes";
export { describeFinding, describeSurroundings, describeUnusedIgnore } from "./findings";
export {
  describeBrokenCall,
  describeFix,
  describeManualFix,
  formatFixes,
  TYPE_TESTS_MARK,
} from "./fix";
export { listEvidence } from "./ignored-prop";
export {
  describeClause,
  describeCondition,
  describeInclusiveOr,
  describeRule,
  describeUnconfirmed,
  describeUnresolved,
  wordRule,
  type Voice,
} from "./rules";
export { describeObstacle } from "./subjects";
export { describeTooMany, fixedLabels, summarise } from "./table";
export { formatFinding, formatRules, formatTable } from "./terminal";
export {
  allOf,
  anyOf,
  asSentence,
  capitalize,
  code,
  fewOf,
  isIdentifier,
  isOrAre,
  settingSource,
  settingText,
  shortLabel,
} from "./words";
