import { OUT_OF_MEMORY, OUT_OF_STACK } from "../../lib/course/grading/sandbox/protocol";
import { code, describeValue, quote } from "./describe";

/** A check's own verdict, as opposed to something that the answer threw. */
export class Failure extends Error {}

/** The answer ran, and gave something other than what the check expects. */
export class Mismatch extends Failure {}

/** Running out of stack or memory. QuickJS throws `null` when it cannot even make the error. */
export function isExhaustion(thrown: unknown): boolean {
  if (!(thrown instanceof Error)) return thrown === null;
  return /^(stack overflow|out of memory|string too long)$/.test(thrown.message);
}

// React's production build gives only a number.
const REACT_ERRORS: [numbers: number[], meaning: string][] = [
  [[185, 301], "it sets state on every render, so React never finishes"],
  [[31], "it renders a plain object, which React cannot show"],
  [[130], "it renders something that is not a component"],
  [[300, 310], "it calls different hooks from one render to the next"],
  [[321], "it calls a hook outside a component"],
];

export const notInSandbox = (name: string): string =>
  `it uses ${code(name)}, which the sandbox does not have. Answers run with JavaScript and React, but with no page, no network and few browser APIs`;

export function describeThrown(thrown: unknown): string {
  if (thrown instanceof Failure) return thrown.message;
  if (isExhaustion(thrown)) {
    return thrown instanceof Error && thrown.message === "stack overflow"
      ? OUT_OF_STACK
      : OUT_OF_MEMORY;
  }
  if (!(thrown instanceof Error)) return `it threw ${code(describeValue(thrown))}`;
  const number = Number(/^Minified React error #(\d+)/.exec(thrown.message)?.[1]);
  const meaning = REACT_ERRORS.find(([numbers]) => numbers.includes(number))?.[1];
  const missing = thrown instanceof ReferenceError && /^'(.+)' is not defined/.exec(thrown.message);
  if (missing) return notInSandbox(missing[1] ?? "");
  return meaning ?? `it threw ${quote(String(thrown.message))}`;
}

let situation = "";

/** What was last done to the answer. It opens the reason, whatever then goes wrong. */
export const currentSituation = (): string => situation;

export function setSituation(next: string): void {
  situation = next;
}

export function expectThat(holds: boolean, expected: string, got: () => string): void {
  if (!holds) throw new Mismatch(`expected ${expected}, but ${got()}`);
}
