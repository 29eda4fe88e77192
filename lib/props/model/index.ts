// Plain data: rules, findings, causes and tables, and the one table of their kinds. No compiler.
export { CAUSES, type Cause } from "./causes";
export {
  byRank,
  FINDING_KINDS,
  rulesJson,
  type Analysis,
  type DocumentedProp,
  type Finding,
  type FindingKind,
  type RulesResult,
  type Unconfirmed,
} from "./findings";
export {
  causePath,
  findingPath,
  LINKED_SLUGS,
  PATTERN_SLUGS,
  pitfallPath,
  PITFALLS_PATH,
  type PatternSlug,
} from "./pages";
export type { Problem } from "./problem";
export {
  COUNT_KINDS,
  meets,
  propsIn,
  satisfies,
  type Clause,
  type Condition,
  type Constraint,
  type CountKind,
  type Holds,
  type Passed,
  type Rule,
  type RuleRow,
} from "./rules";
export {
  agrees,
  compiles,
  FORMS,
  isLeak,
  isMessage,
  MAX_ROWS,
  tableJson,
  type CellDescription,
  type Combination,
  type ComparedRow,
  type ComparisonRequest,
  type ComparisonResult,
  type Form,
  type MessageReason,
  type Progress,
  type PropChoice,
  type Row,
  type SubjectChoice,
  type Table,
  type TableMessage,
  type TableRequest,
  type TableResult,
  type TooMany,
  type Verdicts,
} from "./table";
export { tiedKeys } from "./tied-keys";
