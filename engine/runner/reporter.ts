import { formatArguments } from "../../lib/site/preview/inspect";
import {
  MAX_ENTRIES,
  SCRIPT_NAME,
  type Entry,
  type FrameEvent,
  type Program,
  type Stop,
} from "../../lib/site/preview/protocol";
import { linesInStack } from "../../lib/site/preview/stack-lines";

/** The frame's one way to speak to the page. It falls silent once it has stopped. */
export interface Reporter {
  send(event: FrameEvent): void;
  log(level: Entry["level"], values: unknown[]): void;
  /** `place` is a stack frame, for an error that has no stack of its own. */
  thrown(error: unknown, place?: string): void;
  stop(stop: Stop): void;
  hasStopped(): boolean;
}

export function createReporter(
  port: MessagePort,
  { origins }: Program,
  scriptUrl: string,
): Reporter {
  const post = port.postMessage.bind(port);
  let hasStopped = false;
  let count = 0;
  // WebKit ignores the name that a script gives itself.
  const linesIn = (stack: string): number[] =>
    linesInStack(stack.replaceAll(scriptUrl, SCRIPT_NAME), origins);

  function send(event: FrameEvent): void {
    if (!hasStopped) post(event);
  }

  function stop(stop: Stop): void {
    send({ type: "stopped", stop });
    hasStopped = true;
  }

  function add(level: Entry["level"], text: string, lines: number[]): void {
    if (++count > MAX_ENTRIES) stop({ reason: "flood", line: lines[0] });
    send({ type: "entry", entry: { level, text, lines } });
  }

  return {
    send,
    stop,
    hasStopped: () => hasStopped,
    log(level, values) {
      if (hasStopped) return;
      const text = formatArguments(values);
      add(level, text, linesIn(new Error().stack ?? "").slice(0, 1));
      // When an effect causes the loop, React only warns, and carries on for ever.
      if (level === "error" && text.startsWith("Maximum update depth")) stop({ reason: "loop" });
    },
    thrown(error, place = "") {
      if (hasStopped) return;
      const stack = error instanceof Error ? String(error.stack) : "";
      const text = formatArguments(error instanceof Error ? [error] : ["Uncaught", error]);
      send({ type: "threw" });
      add("error", text, linesIn(`${stack}\n${place}`));
    },
  };
}
