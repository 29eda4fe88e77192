import type { Topic } from "./topics";

export const DRILL_KINDS = ["compile", "leak", "mend", "write"] as const;
export type DrillKind = (typeof DRILL_KINDS)[number];

export const KIND_TITLES: Record<DrillKind, string> = {
  compile: "Will it compile?",
  leak: "Find the leak",
  mend: "Fix the type",
  write: "Write the type",
};

/** Code to read, and a few pieces to judge. Each piece is compiled in a block of its own. */
export interface Quiz {
  setup: string;
  lines: { code: string }[];
}

export interface Line {
  code: string;
  /** What its maker meant, which tests hold to the compiler. A learner gets the compiler's word. */
  isMeantToCompile: boolean;
}

/** A call that an answer must accept, or must reject. */
export interface Trial {
  title: string;
  isValid: boolean;
  inline: string;
  /** The same props as an object, unless the trial is about written attributes only. */
  object?: string;
}

interface Shared {
  /** The idea that a miss is explained by. */
  topic: Topic;
  component: string;
}

export interface CompileDrill extends Shared {
  kind: "compile";
  setup: string;
  lines: Line[];
}

export interface LeakDrill extends Shared {
  kind: "leak";
  /** Sentences, with code between backticks. */
  rules: string[];
  setup: string;
  lines: (Line & { breaksRule: boolean })[];
}

export interface CodeDrill extends Shared {
  kind: "mend" | "write";
  rules: string[];
  props: { name: string; type: string }[];
  start: string;
  solution: string;
  trials: Trial[];
}

export type QuizDrill = CompileDrill | LeakDrill;
export type Drill = QuizDrill | CodeDrill;
