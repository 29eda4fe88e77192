import { ENTRY_POINT, PASSED_KEYS, SCRIPT_NAME } from "../../lib/site/preview/protocol";
import type { Reporter } from "./reporter";

const LEVELS = {
  log: "log",
  info: "log",
  debug: "log",
  dir: "log",
  table: "log",
  trace: "log",
  group: "log",
  groupCollapsed: "log",
  warn: "warn",
  error: "error",
} as const;

/** Sends console output and uncaught errors to the page, in place of the browser's own console. */
export function captureOutput({ log, thrown }: Reporter): void {
  for (const [method, level] of Object.entries(LEVELS)) {
    Object.assign(console, { [method]: (...values: unknown[]) => log(level, values) });
  }
  console.assert = (isTrue, ...values: unknown[]) => {
    if (!isTrue) log("error", ["Assertion failed", ...values]);
  };
  // The sandbox shows no dialogs, and a silent `alert` would look like a handler that never ran.
  window.alert = (message: unknown = "") => log("log", ["alert:", message]);

  addEventListener("error", (event) => {
    event.preventDefault();
    // A script that does not parse never gets its name, and never calls the entry point.
    const file = ENTRY_POINT in window ? SCRIPT_NAME : event.filename;
    thrown(event.error ?? event.message, `${file}:${event.lineno}:${event.colno}`);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    thrown(event.reason);
  });
}

/** After a click in the preview, keys go to the frame, and a presenter's remote would stop working. */
export function passKeysToPage({ send }: Reporter): void {
  addEventListener("keydown", (event) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (!PASSED_KEYS.includes(key) || !event.isTrusted || event.defaultPrevented) return;
    const fields = `textarea, select, [contenteditable]${key.startsWith("Arrow") ? ", input" : ""}`;
    const isInField = target instanceof Element && target.closest(fields);
    if (!(isInField || altKey || ctrlKey || metaKey || shiftKey)) send({ type: "key", key });
  });
}
