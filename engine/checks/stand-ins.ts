// Functions that record what they are given: handlers that a check passes in, and the starter's own.
import { createElement, type ReactNode } from "react";
import { code, describeArguments, isSame } from "./describe";
import { expectThat } from "./failure";
import type { Props } from "./tree";

type Callable = (...values: unknown[]) => unknown;

export interface Handler extends Callable {
  /** Holds if there has been one call to which began with these arguments. */
  wasCalledOnce(...values: unknown[]): void;
  wasNotCalled(): void;
}

let handlers = new Map<string, Handler>();
let isRecording = false;

export function resetStandIns(): void {
  handlers = new Map();
  isRecording = false;
}

/** What a learner's trial calls do, as their file loads, is no part of any check. */
export function startRecording(): void {
  isRecording = true;
}

export function handler(name: string, body?: Callable): Handler {
  const calls: unknown[][] = [];
  const describeCall = (values: unknown[]): string => code(`${name}(${describeArguments(values)})`);
  const got = (): string => {
    if (calls.length === 0) return "it was never called";
    return calls.length > 3
      ? `got ${calls.length} calls`
      : `got ${calls.map(describeCall).join(", then ")}`;
  };
  const record: Callable = (...values) => {
    if (isRecording) calls.push(values);
    return body?.(...values);
  };
  return Object.assign(Object.defineProperty(record, "name", { value: name }), {
    wasCalledOnce(...values: unknown[]) {
      const isRight = calls.length === 1 && isSame(values, calls[0]?.slice(0, values.length));
      const wanted = values.length > 0 ? describeCall(values) : code(name);
      expectThat(isRight, `one call to ${wanted}`, got);
    },
    wasNotCalled: () => expectThat(calls.length === 0, `no call to ${code(name)}`, got),
  });
}

/** Wraps a function of the starter's, or stands in for one that it only declares. */
export function watch(name: string, original?: Callable): Callable {
  if (/^[A-Z]/.test(name)) {
    // The component becomes an element of that name, which holds its props and whatever it renders.
    return (given = {}) => {
      const props = given as Props;
      return createElement(name, props, (original ? original(props) : props.children) as ReactNode);
    };
  }
  const watched = handler(name, original);
  handlers.set(name, watched);
  return watched;
}

/** The record of calls to one of the starter's plain functions. */
export function given(name: string): Handler {
  const found = handlers.get(name);
  if (!found) throw new Error(`The starter declares no function named ${name}.`);
  return found;
}
