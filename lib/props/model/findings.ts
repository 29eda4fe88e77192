import type { Clause, Rule } from "./rules";
import type { TableMessage } from "./table";

/** The worst first. */
export const FINDING_KINDS = [
  "unsatisfiable",
  "flattened",
  "forbids-nothing",
  "empty-content",
  "documented-only",
  "leak",
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface DocumentedProp {
  name: string;
  type: string;
  isRequired: boolean;
  isFlag: boolean;
}

export interface Finding {
  kind: FindingKind;
  /** Names the props and the mend. Code stands between backticks. */
  message: string;
  props: string[];
  /** Where the type or component is declared or imported, from 1. */
  line: number;
  /** Statements that show it when added to the file, confirmed by the compiler. */
  witness?: string;
  /** The witness is a right call that is refused, as against a wrong one that compiles. */
  isWitnessRejected?: true;
  /** A site path. */
  learn?: string;
  /** The type or component that it is about. */
  subject?: string;
  /** Common and often harmless, so it ranks last. */
  isNote?: true;
  /** For "documented-only": the comment, and what the builder needs to enforce it. */
  documented?: { comment: string; clause: Clause; props: DocumentedProp[] };
}

/** Props that seem to have a rule, which cannot be confirmed without these unresolved types. */
export interface Unconfirmed {
  props: string[];
  types: string[];
}

export interface Analysis {
  name: string;
  rules: Rule[];
  findings: Finding[];
  unconfirmed: Unconfirmed[];
}

/** `unresolved` names the subject's types whose imports could not be resolved. */
export type RulesResult = ({ status: "rules"; unresolved: string[] } & Analysis) | TableMessage;

type Ranked = Pick<Finding, "kind" | "isNote">;

const rankOf = ({ kind, isNote }: Ranked): number =>
  FINDING_KINDS.indexOf(kind) + (isNote ? FINDING_KINDS.length : 0);

/** Sorts the worst first. */
export const byRank = (a: Ranked, b: Ranked): number => rankOf(a) - rankOf(b);

export function rulesJson({ name, rules, findings, unconfirmed }: Analysis): Analysis {
  return { name, rules, findings, unconfirmed };
}
