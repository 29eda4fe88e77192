import { spawn } from "node:child_process";
import { once } from "node:events";

export interface RoomProcess {
  /** Such as `http://127.0.0.1:4321`. */
  root: string;
  privateLink: string;
  key: string;
  pid: number;
  /** With no chance to tidy up. */
  kill(): Promise<void>;
}

/** Runs the built command's `serve --room` on loopback. Port 0 picks a free one. */
export async function serveRoom(script: string, folder: string, port = "0"): Promise<RoomProcess> {
  const args = [script, "serve", "--room", folder, "--port", port];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const printed = String(await Promise.race([once(child.stdout, "data"), exited]));
  async function kill(): Promise<void> {
    child.kill("SIGKILL");
    await exited;
  }
  const [privateLink, root, key] = /(http\S+)\/workshop\/room\/#(\w+)/.exec(printed) ?? [];
  if (privateLink && root && key && child.pid)
    return { root, privateLink, key, pid: child.pid, kill };
  await kill();
  throw new Error(`The room did not start: ${printed}`);
}
