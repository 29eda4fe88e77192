import { Worker } from "node:worker_threads";

const WATCH = `
const { workerData: parent } = require("node:worker_threads");
setInterval(() => process.ppid === parent || process.kill(process.pid, "SIGKILL"), 200);
`;

/**
 * Ends this process once its parent has gone. A command that gets SIGKILL cannot stop its workers,
 * and a worker in an endless check never sees its input close, so another thread has to watch.
 * On Windows, the system ends a process's children with it.
 */
export function exitWithParent(parent: number): void {
  new Worker(WATCH, { eval: true, workerData: parent, execArgv: [] }).unref();
}
