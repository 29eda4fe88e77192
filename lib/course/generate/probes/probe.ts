import type { Clause } from "../../../props/model";
import type { Call, Sample } from "../../../props/probe";
import type { Expectation } from "../../grading/types";

/** One question for an answer. Probes with one title and expectation make one case. */
export type Probe = {
  title: string;
  expectation: Expectation;
  /** The props in which it looks for mistakes. */
  about: string[];
  /** The clauses that it breaks. */
  broken?: Clause[];
  /** The prop whose type it checks in a variable. The task must then say so. */
  mistyped?: string;
  /** For a combination that the original rejects and no clause speaks of: the task's sentence on it. */
  unsaid?: string;
  /** For a combination that the original takes although no member describes it: its group's position. */
  unlistedIn?: number;
} & (
  | { call: Call; form?: "variable"; prop?: never; within?: never }
  /** The answer's own type for `prop` must fit `within`. That finds what no guessed value can. */
  | { prop: string; within: string; call?: never; form?: never }
);

export const withValue = (call: Call, name: string, sample: Sample): Call => [
  ...without(call, name),
  { name, sample },
];

export const without = (call: Call, name: string): Call =>
  call.filter((each) => each.name !== name);
