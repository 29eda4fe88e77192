import type { Options } from "../../compiler/options";
import type { Failure } from "./failures";

interface Shared {
  id: string;
  start: string;
  options: Options;
}

interface JudgedByCases extends Shared {
  /** The one export that is graded. */
  exportName: string;
  /** The text of `cases.tsx`. */
  cases: string;
}

export interface WriteRules extends JudgedByCases {
  kind: "write";
  mustOverload: boolean;
  allowsLibraries: boolean;
  /** For an exercise made from a type that itself uses `any`. */
  allowsAny?: boolean;
}

export interface FixRules extends JudgedByCases {
  kind: "fix";
  /** The text of `behaviour.tsx`. Empty where a fork has yet to write one. */
  behaviour: string;
  /** The starter's declarations, besides the export, that an answer may change. */
  editable: string[];
}

export interface PredictRules extends Shared {
  kind: "predict";
}

/** All that grading needs to know of an exercise. Plain data, so it can travel to the worker. */
export type Rules = WriteRules | FixRules | PredictRules;

export type Expectation = "compile" | "reject";

export type Outcome =
  | { passed: true; kind?: never; reason?: never; code?: never; message?: never; learn?: never }
  | {
      passed: false;
      /** Logic reads this, and never `reason`. A behavior check has none: the sandbox words it. */
      kind?: Failure["kind"];
      /** Plain words, with code between backticks. */
      reason: string;
      /** The line of the learner's file that the reason is about. */
      line?: number;
      /** The code that the reason is about. */
      code?: string;
      /** The compiler's own text. */
      message?: string;
      /** The path of the page that explains this mistake. */
      learn?: string;
    };

export type Check = Outcome & {
  title: string;
  /** Set on cases and behaviour checks, and not on checks of the file itself. */
  expectation?: Expectation | "run";
};

export interface Verdict {
  passed: boolean;
  checks: Check[];
}
