// Truth tables: every combination of a subject's props, with the compiler's verdict in each form.
export { compareTables, comparisonSteps } from "./compare-tables";
export { computeTable, tableSteps } from "./compute-table";
export { describeCell, describeYourCell } from "./describe-cell";
export { judgeCalls } from "./judge-calls";
export { membersOf, type MemberProps } from "./members-of";
export { planTable, type Column } from "./plan";
export { createProbeKit } from "./probe-kit";
export { typedValue, type Value } from "./prop-values";
export { resolveSubject } from "./resolve-subject";
export type { Argument } from "./rows";
export type { Target } from "./target";
