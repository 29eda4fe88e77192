// A command and its workers exchange lines of JSON, over the worker's standard input and output.

export type FailureCause = "too-deep" | "too-slow" | "out-of-memory" | "crash";

export interface Failure {
  cause: FailureCause;
  /** A clause that can follow "Could not check FILE: ". */
  message: string;
}

export type Outcome<Value> =
  | { value: Value; failure?: never; during?: never }
  | { failure: Failure; /** The file that was being read. */ during?: string; value?: never };

export interface Request {
  task: string;
  input: unknown;
}

export type Reply =
  | { kind: "done"; value: unknown }
  /** Restarts the clock. With no file, it is our own preparation, which no file should pay for. */
  | { kind: "step"; file?: string }
  /** The input is at fault, and the message says how. */
  | { kind: "refused"; message: string }
  | { kind: "failed"; failure: Failure };

export const TOO_DEEP: Failure = {
  cause: "too-deep",
  message: "it is nested too deeply for the compiler",
};

export function tooSlow(seconds: number): Failure {
  return {
    cause: "too-slow",
    message: `the compiler was stopped after ${seconds} s. To allow more time, use --timeout SECONDS`,
  };
}

export function outOfMemory(heapMb: number): Failure {
  return {
    cause: "out-of-memory",
    message: `the compiler ran out of memory, at its limit of ${heapMb} MB`,
  };
}

export function crashed(detail: string): Failure {
  return { cause: "crash", message: `the compiler crashed (${detail.split("\n")[0]})` };
}
