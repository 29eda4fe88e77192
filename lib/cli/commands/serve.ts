import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import path from "node:path";
import { projectRoot } from "../../support/files/project-root";
import { describeAddresses } from "../../site/serve/addresses";
import { createSiteHandler } from "../../site/serve/handler";
import { readBasePath } from "../../site/serve/site-info";
import { defineCommand } from "../command";
import { UsageError } from "../usage-error";

const HOST_ADVICE =
  "Use 0.0.0.0 to let everyone on your network connect, or leave --host out to allow only this machine.";

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port must be a whole number from 0 to 65535, not "${text}".`);
}

function parseHost(text: string): string {
  const host = text.replace(/^\[(.*)\]$/, "$1");
  // Node would take an empty host to mean every network.
  if (/^[\w.-]+$|^[\da-f]*:[\da-f]*:[\w:.%]*$/i.test(host)) return host;
  throw new UsageError(`--host must be an address or a host name, not "${text}". ${HOST_ADVICE}`);
}

export function explainListenError(
  { code, message }: NodeJS.ErrnoException,
  host: string,
  port: number,
): string {
  switch (code) {
    case "EADDRINUSE":
      return `Port ${port} is already in use. Stop what is using it, or choose another with --port N (0 picks a free one).`;
    case "EACCES":
      return `You are not allowed to use port ${port}. Choose one above 1023 with --port N.`;
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `"${host}" is not an address of this machine. ${HOST_ADVICE}`;
    default:
      return `Could not serve on ${host}, port ${port}: ${message}`;
  }
}

export const serve = defineCommand({
  name: "serve",
  takes: "",
  description: "Serves the course, the playground and the workshop pages.",
  options: {
    port: {
      type: "string",
      value: "N",
      default: "4321",
      description: "The port to listen on. 0 picks a free one.",
    },
    host: {
      type: "string",
      value: "ADDRESS",
      default: "127.0.0.1",
      whenBare: "0.0.0.0",
      description:
        "The address to listen on. With 0.0.0.0, or with no value, everyone on your network can open the course.",
    },
  },
  examples: ["--port 8080", "--host 0.0.0.0"],
  async run(values, positionals) {
    if (positionals.length > 0) {
      throw new UsageError(`"${positionals[0]}" is not an option. To choose a port, use --port N.`);
    }
    const port = parsePort(values.port);
    const host = parseHost(values.host);
    const folder = path.join(projectRoot(), "out");
    if (!existsSync(path.join(folder, "index.html"))) {
      throw new UsageError(`There is no built site in ${folder}. Run "npm run build" first.`);
    }

    const server = createServer(createSiteHandler(folder));
    try {
      await once(server.listen(port, host), "listening");
    } catch (error) {
      throw new UsageError(explainListenError(error as NodeJS.ErrnoException, host, port));
    }
    const listening = {
      ...(server.address() as AddressInfo),
      host,
      basePath: readBasePath(folder),
    };
    const interfaces = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
    return { output: describeAddresses(listening, interfaces), exitCode: 0 };
  },
});
