import type { Options } from "../../compiler/options";
import type { WriteRules } from "../grading/types";

export interface TaskProp {
  name: string;
  type: string;
  /** "ruled" where a rule says when it is passed. */
  need: "required" | "optional" | "ruled";
}

/** All that is graded. In its sentences, code stands between backticks. */
export interface Task {
  goal: string;
  props: TaskProp[];
  /** One entry for each rule. */
  rules: string[];
  notes: string[];
}

/** A "write" exercise made from a type. All of it is plain text, and none of it is trusted. */
export interface MadeExercise {
  title: string;
  /** Its author's own words, shown ahead of the task. */
  text: string;
  exportName: string;
  task: Task;
  hints: string[];
  start: string;
  solution: string;
  cases: string;
  options: Options;
  /** Whether the original itself uses `any`, which an answer then may too. */
  allowsAny: boolean;
}

/** What the proof tried. */
export interface Proof {
  cases: number;
  calls: number;
  mutants: number;
}

export type Generated =
  | { status: "made"; exercise: MadeExercise; proof: Proof }
  /** Code stands between backticks. */
  | { status: "refused"; message: string };

/** Why no exercise can be made, in words for its author. Code stands between backticks. */
export class Refusal extends Error {}

export function describeProof({ cases, calls, mutants }: Proof): string {
  return `It has ${cases} cases (${calls} calls). The solution passes them, and so do the same rules written in another pattern. The starter fails. We also made ${mutants} small changes to the solution, one at a time, and every change that makes it wrong fails.`;
}

export function rulesOf(exercise: MadeExercise, id: string): WriteRules {
  const { start, options, exportName, cases, allowsAny } = exercise;
  const freedoms = { mustOverload: false, allowsLibraries: true, allowsAny };
  return { kind: "write", id, start, options, exportName, cases, ...freedoms };
}
