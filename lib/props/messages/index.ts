// Every sentence about props, made from the data in `model/`. No compiler.
// Code in a sentence stands between backticks.
export { FINDING_TITLES } from "./findings";
export {
  describeClause,
  describeCondition,
  describeCount,
  describeNeed,
  describeRule,
  describeUnconfirmed,
  describeUnresolved,
  HOLDS_LABELS,
  wordRule,
  type Voice,
} from "./rules";
export { message } from "./subjects";
export { fixedLabels, summarise } from "./table";
export { formatFinding, formatRules, formatTable } from "./terminal";
export {
  allOf,
  alternatives,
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
  valueText,
  type Notation,
} from "./words";
