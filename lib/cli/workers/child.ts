// The program that each worker runs: one task at a time, until its input closes.
import { writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { setFlagsFromString } from "node:v8";
import { ProjectError } from "../../compiler/project/project-error";
import { UsageError } from "../usage-error";
import { crashed, TOO_DEEP, type Reply, type Request } from "./protocol";
import { swapTypeScript } from "./swap-typescript";
import { loadTask } from "./tasks";
import { exitWithParent } from "./watch-parent";

// A check is over in seconds. With less to inline, V8 has the compiler optimized before that, which
// saves about a tenth of the time. As an argument, a flag that Node no longer knew would be fatal.
setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");

const [parent, typescript] = process.argv.slice(2);
exitWithParent(Number(parent));
if (typescript) swapTypeScript(typescript);

/** Written at once, as the task may never return to the event loop. */
function send(reply: Reply): void {
  const bytes = Buffer.from(`${JSON.stringify(reply)}\n`);
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(1, bytes, sent);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") process.exit(1);
    }
  }
}

const step = (file?: string): void => send({ kind: "step", file });

function replyTo(error: unknown): Reply {
  if (error instanceof UsageError || error instanceof ProjectError) {
    return { kind: "refused", message: error.message };
  }
  const detail = error instanceof Error ? error.message : String(error);
  return { kind: "failed", failure: /call stack size/.test(detail) ? TOO_DEEP : crashed(detail) };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { task, input } = JSON.parse(line) as Request;
  try {
    const work = await loadTask(task);
    send({ kind: "done", value: await work(input, step) });
  } catch (error) {
    send(replyTo(error));
  }
}
process.exit(0);
