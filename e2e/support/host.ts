import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base } from "./test";

async function startHost() {
  let handler: RequestListener;
  let port = 0;
  const server = createServer((request, response) => handler(request, response));
  return {
    /** Starts the server, or changes what it serves. Returns its origin, which never changes. */
    async serve(next: RequestListener) {
      handler = next;
      if (!server.listening) await once(server.listen(port, "127.0.0.1"), "listening");
      port = (server.address() as AddressInfo).port;
      return `http://127.0.0.1:${port}`;
    },
    async stop() {
      if (!server.listening) return;
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

export const test = base.extend<{
  /** A server of the test's own, to stop and to deploy to. */
  host: Awaited<ReturnType<typeof startHost>>;
  /** Runs a command that serves until the test ends, and gives the address that it prints. */
  launch: (command: string, args: string[], cwd: string) => Promise<string>;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    await host.stop();
  },
  // eslint-disable-next-line no-empty-pattern
  launch: async ({}, use) => {
    const children = [];
    await use(async (command, args, cwd) => {
      const child = spawn(command, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
      children.push(child);
      return new Promise((resolve, reject) => {
        child.stdout.once("data", (text) => resolve(/http\S+/.exec(String(text))?.[0]));
        child.on("error", reject).on("exit", (code) => reject(new Error(`It exited: ${code}`)));
      });
    });
    children.forEach((child) => child.kill());
  },
});
