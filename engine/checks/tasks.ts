// The sandbox's event loop. What is due at once is queued here, and what has a delay never runs.
import { ENDLESS_PROMISES, MAX_PROMISE_JOBS } from "../../lib/course/grading/sandbox/protocol";
import { Failure } from "./failure";
import { runPromiseJobs } from "./host";

type Task = (...values: unknown[]) => void;

const due = new Map<number, () => void>();
const delayed = new Set<number>();
const microtaskErrors: unknown[] = [];
let lastId = 0;

export function setTimeout(task: Task, delay = 0, ...values: unknown[]): number {
  lastId += 1;
  if (delay > 0) delayed.add(lastId);
  else due.set(lastId, () => task(...values));
  return lastId;
}

export function clearTimeout(id: number): void {
  due.delete(id);
  delayed.delete(id);
}

export function queueMicrotask(task: Task): void {
  Promise.resolve()
    .then(() => task())
    .catch((error: unknown) => microtaskErrors.push(error));
}

export const isWaitingForTimer = (): boolean => delayed.size > 0;

/** What a failed check left behind must not run in the next one. */
export function resetTasks(): void {
  runPromiseJobs();
  delayed.clear();
  microtaskErrors.length = 0;
}

function runMicrotasks(): void {
  if (runPromiseJobs() >= MAX_PROMISE_JOBS) throw new Failure(ENDLESS_PROMISES);
  if (microtaskErrors.length > 0) throw microtaskErrors[0];
}

export function runTasks(): void {
  runMicrotasks();
  for (const [id, task] of due) {
    due.delete(id);
    task();
    runMicrotasks();
  }
}
