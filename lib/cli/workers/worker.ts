import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import { UsageError } from "../usage-error";
import { workerArguments } from "./node-arguments";
import { crashed, outOfMemory, tooSlow, type Failure, type Outcome, type Reply } from "./protocol";
import type { InputOf, OutputOf, TaskName } from "./tasks";

/** For starting up and reading the standard libraries, on the slowest of machines. */
const PREPARATION_SECONDS = 120;

/** A process, because running out of memory in a thread can abort the whole command. */
export interface Worker {
  readonly heapMb: number;
  /** The folder of the TypeScript that it has loaded in place of ours. */
  readonly typescript?: string;
  /** False after any failure: a compiler that was interrupted cannot be trusted again. */
  isAlive(): boolean;
  /** One task at a time. Rejects with a `UsageError` if the task refuses its input. */
  run<Name extends TaskName>(
    task: Name,
    input: InputOf<Name>,
    seconds: number,
  ): Promise<Outcome<OutputOf<Name>>>;
  stop(): void;
}

const living = new Set<() => void>();
// A worker would notice by itself that its command has gone, but only a moment later.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => {
    for (const stop of living) stop();
    process.kill(process.pid, signal);
  });
}

export function startWorker(heapMb: number, typescript?: string): Worker {
  const child = spawn(process.execPath, [
    ...workerArguments(heapMb),
    String(process.pid),
    typescript ?? "",
  ]);
  let receive: ((reply: Reply) => void) | undefined;
  let complaints = "";

  function stop(): void {
    living.delete(stop);
    child.kill("SIGKILL");
  }
  function end(detail: string): void {
    living.delete(stop);
    const isFull = /out of memory|allocation failed|invalid size/i.test(complaints);
    receive?.({ kind: "failed", failure: isFull ? outOfMemory(heapMb) : crashed(detail) });
  }
  living.add(stop);
  createInterface({ input: child.stdout }).on("line", (line) => {
    // A worker that is killed may leave half a line.
    if (living.has(stop) && line.startsWith('{"kind"') && line.endsWith("}")) {
      receive?.(JSON.parse(line) as Reply);
    }
  });
  child.stderr.on("data", (text) => (complaints = (complaints + String(text)).slice(-20_000)));
  child.stdin.on("error", () => {});
  child.on("error", ({ message }) => end(message));
  child.on("close", (code, signal) =>
    end(/^\w*Error\b.*/m.exec(complaints)?.[0] ?? `it ended with ${signal ?? code}`),
  );
  // Only a task's clock keeps the command alive, so an idle worker never holds it up.
  for (const handle of [child, child.stdin, child.stdout, child.stderr]) (handle as Socket).unref();

  const run: Worker["run"] = (task, input, seconds) =>
    new Promise((resolve, reject) => {
      let during: string | undefined;
      let clock: NodeJS.Timeout | undefined;
      function finish(): void {
        clearTimeout(clock);
        receive = undefined;
      }
      function fail(failure: Failure): void {
        finish();
        stop();
        resolve({ failure, during });
      }
      function allow(limit: number): void {
        clearTimeout(clock);
        clock = setTimeout(() => fail(tooSlow(limit)), limit * 1000);
      }
      receive = (reply) => {
        if (reply.kind === "failed") return fail(reply.failure);
        if (reply.kind === "step") {
          during = reply.file;
          return allow(during === undefined ? Math.max(seconds, PREPARATION_SECONDS) : seconds);
        }
        finish();
        if (reply.kind === "refused") reject(new UsageError(reply.message));
        else resolve({ value: reply.value as OutputOf<typeof task> });
      };
      allow(PREPARATION_SECONDS);
      child.stdin.write(`${JSON.stringify({ task, input })}\n`);
    });

  return { heapMb, typescript, run, stop, isAlive: () => living.has(stop) };
}
