import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { hostname, networkInterfaces, type NetworkInterfaceInfo } from "node:os";
import path from "node:path";
import { projectRoot } from "../../support/files/project-root";
import { describeAddresses, joinAddresses, type Listening } from "../../site/serve/addresses";
import { createSiteHandler } from "../../site/serve/handler";
import { readBasePath } from "../../site/serve/site-info";
import { defineCommand } from "../command";
import { printable } from "../terminal";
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

const interfaces = (): NetworkInterfaceInfo[] =>
  Object.values(networkInterfaces()).flatMap((list) => list ?? []);

const FOLDER_FAULTS: Record<string, string> = {
  ENOTDIR: "it is a file, not a folder",
  EEXIST: "it is a file, not a folder",
  EACCES: "you do not have permission",
  EPERM: "you do not have permission",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

function explainFolderError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return FOLDER_FAULTS[code] ?? message;
}

interface RunningRoom {
  handler: RequestListener;
  folder: string;
  key: string;
  warnings: string[];
}

async function openRoom(
  given: string,
  siteFolder: string,
  host: string,
  listening: () => Listening,
): Promise<RunningRoom> {
  if (given === "") throw new UsageError("--room needs a folder, as in --room submissions.");
  const folder = path.resolve(given);
  const refusal = (cause: string): UsageError =>
    new UsageError(`Cannot keep a room in ${given}: ${cause}.`);
  if ((folder + path.sep).startsWith(siteFolder + path.sep))
    throw refusal("it is inside the site, where anyone could read the submissions");

  const { createRoomHandler, createRoomStore, openFolder } = await import("../../site/room");
  const opened = await openFolder(folder).catch((error: unknown) => {
    throw refusal(explainFolderError(error));
  });
  const store = createRoomStore(opened);
  const handler = createRoomHandler(store, createSiteHandler(siteFolder), {
    basePath: readBasePath(siteFolder),
    ownNames: [host, hostname()],
    joinAddresses: () => joinAddresses(listening(), interfaces()),
    onFault: (error) =>
      console.error(printable(`Cannot save in ${folder}: ${explainFolderError(error)}.`)),
  });
  return { handler, folder, key: store.key, warnings: opened.found.warnings };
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
    room: {
      type: "string",
      value: "FOLDER",
      description:
        "Also run a live room, and keep its submissions in this folder. Use the same folder to continue after a restart.",
    },
  },
  examples: ["--port 8080", "--host 0.0.0.0", "--room submissions --host"],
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

    const server = createServer();
    const basePath = readBasePath(folder);
    const listening = (): Listening => ({ ...(server.address() as AddressInfo), host, basePath });
    const room =
      values.room === undefined ? undefined : await openRoom(values.room, folder, host, listening);
    server.on("request", room?.handler ?? createSiteHandler(folder));
    try {
      await once(server.listen(port, host), "listening");
    } catch (error) {
      throw new UsageError(explainListenError(error as NodeJS.ErrnoException, host, port));
    }
    return {
      output: describeAddresses(listening(), interfaces(), room),
      error: room?.warnings.join("\n"),
      exitCode: 0,
    };
  },
});
