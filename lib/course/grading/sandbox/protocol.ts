// What the host and the code inside the sandbox agree on. The latter is in `engine/checks/`.

/** For each check. */
export const TIME_LIMIT_MS = 1000;
export const MEMORY_LIMIT_BYTES = 32 * 1024 * 1024;
export const STACK_LIMIT_BYTES = 128 * 1024;

/** Promise callbacks in a row. An endless chain reaches this before it runs out of memory. */
export const MAX_PROMISE_JOBS = 20_000;
export const ENDLESS_PROMISES =
  "its promise callbacks never finish. Look for a `then` or an `await` that repeats without end";

export const OUT_OF_TIME = "it ran out of time";
export const OUT_OF_STACK = "it ran out of stack. Look for a function that calls itself endlessly";
export const OUT_OF_MEMORY = "it ran out of memory. Look for something that grows endlessly";

export const KIT_MODULE = "exactly-one/checks";
export const GUEST = "exactlyOneGuest";
export const HOST_FUNCTION = "exactlyOneHost";
/** Runs the promise callbacks that are due, and returns how many it ran. */
export const JOBS_FUNCTION = "exactlyOneJobs";

/** A file as CommonJS, wrapped in a function. */
export type Loader = (
  exports: object,
  require: (name: string) => unknown,
  tick: () => void,
  watch: (name: string, original?: (...values: unknown[]) => unknown) => unknown,
) => void;

export interface Guest {
  load(answer: Loader, behaviour: Loader): void;
  /** What went wrong, as the end of a sentence. Empty if the check passes. */
  run(index: number): string;
  /** The start of that sentence, such as "With `count={0}`". */
  situation(): string;
}

/** An answer and its checks, ready to run. Plain data, so it can travel between workers. */
export interface Script {
  /** The source of a `Loader`, as is `behaviour`. */
  answer: string;
  behaviour: string;
  checkCount: number;
}

/** What the host lends, because it needs locale data: each class of `Intl`, and its methods. */
export const INTL_METHODS = {
  NumberFormat: ["format", "formatToParts", "formatRange", "formatRangeToParts"],
  DateTimeFormat: ["format", "formatToParts", "formatRange", "formatRangeToParts"],
  ListFormat: ["format", "formatToParts"],
  RelativeTimeFormat: ["format", "formatToParts"],
  PluralRules: ["select", "selectRange"],
  Collator: ["compare"],
  DisplayNames: ["of"],
  Segmenter: ["segment"],
} as const;

/** The same, for the methods of values. */
export const LOCALE_METHODS = {
  Date: ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"],
  String: ["toLocaleLowerCase", "toLocaleUpperCase"],
} as const;

/** JSON has no `undefined`, `NaN`, `-0` or `bigint`, so those travel as text with their type. */
export type LentValue =
  { type: "number" | "bigint" | "undefined"; value: string } | { type: "json"; value: unknown };

export interface HostRequest {
  owner: keyof typeof INTL_METHODS | keyof typeof LOCALE_METHODS;
  method: string;
  locales: string[];
  options: object;
  values: LentValue[];
}

export type HostReply =
  { value: unknown; error?: never } | { error: { name: string; message: string }; value?: never };
