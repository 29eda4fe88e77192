// What passes between the compiler, the page and the frame. Pages import this file.

export const BUSY_LIMIT_SECONDS = 2;
export const MAX_ENTRIES = 1000;
export const MAX_ENTRY_LENGTH = 4000;

/** The name of the reader's code in stack traces. */
export const SCRIPT_NAME = "your-code.js";

/** The global function that a program calls first. It answers with a function that takes the module. */
export const ENTRY_POINT = "beginRun";

/** Keys that the frame passes to the page when its code has no use for them. They change slides. */
export const PASSED_KEYS = ["PageUp", "PageDown", "ArrowLeft", "ArrowRight"];

export interface Program {
  script: string;
  /** For each line of `script`, where its columns came from. A line below 1 is hidden setup. */
  origins: [column: number, line: number][][];
}

/** What the frame's own script leaves for the runtime. */
export interface Handover {
  program: Program;
  port: MessagePort;
  /** Runs a script in a later task, and returns its address. */
  addScript(text: string, onDone: () => void): string;
}

export type Prepared =
  { status: "ready"; program: Program } | { status: "syntax-error"; line: number; message: string };

export interface Entry {
  level: "log" | "warn" | "error";
  text: string;
  /** The reader's lines on the stack, innermost first. */
  lines: number[];
}

export type StopReason = "loop" | "flood" | "navigation" | "unresponsive" | "blocked" | "asked";

export interface Stop {
  reason: StopReason;
  line?: number;
}

/** What became of the default export. */
export type Rendering = "shown" | "no-export" | "failed";

export type FrameEvent =
  | { type: "alive" }
  | { type: "entry"; entry: Entry }
  | { type: "threw" }
  | { type: "key"; key: string }
  | { type: "rendered"; rendering: Rendering }
  | { type: "resized"; height: number }
  | { type: "stopped"; stop: Stop };
