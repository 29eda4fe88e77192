import { isIPv6 } from "node:net";
import type { NetworkInterfaceInfo } from "node:os";
import { ROOM_PAGES } from "../../learner/room/routes";

type Interface = Pick<NetworkInterfaceInfo, "address" | "family" | "internal">;

export interface Listening {
  /** As the caller gave it. */
  host: string;
  /** What the server is bound to. */
  address: string;
  port: number;
  basePath: string;
}

const isEverywhere = (address: string): boolean => address === "0.0.0.0" || address === "::";
const isLoopback = (address: string): boolean => address.startsWith("127.") || address === "::1";

const rootAt = (name: string, { port, basePath }: Listening): string =>
  `http://${isIPv6(name) ? `[${name}]` : name}:${port}${basePath}`;

const ownRoot = (listening: Listening): string =>
  rootAt(isEverywhere(listening.address) ? "127.0.0.1" : listening.host, listening);

const networkRoots = (listening: Listening, interfaces: Interface[]): string[] =>
  interfaces
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => rootAt(address, listening));

/** One for each network that the server listens on. With none, it is this machine's own. */
export function joinAddresses(listening: Listening, interfaces: Interface[]): string[] {
  const shared = isEverywhere(listening.address) ? networkRoots(listening, interfaces) : [];
  return (shared.length > 0 ? shared : [ownRoot(listening)]).map((root) => root + ROOM_PAGES.join);
}

/** What `serve` prints. The first line holds an address that works on this machine. */
export function describeAddresses(
  listening: Listening,
  interfaces: Interface[],
  room?: { folder: string; key: string },
): string {
  const { address } = listening;
  const shared = networkRoots(listening, interfaces);
  const lines = [`Exactly One is at ${ownRoot(listening)}/`];

  if (isLoopback(address)) {
    lines.push("Only this machine can reach it. To serve a room, add --host 0.0.0.0");
  } else if (isEverywhere(address) && shared.length === 0) {
    lines.push("This machine is on no network, so nobody else can reach it yet.");
  } else if (isEverywhere(address) && !room) {
    lines.push("Others on your network can open:", ...shared.map((root) => `  ${root}/`));
  }
  if (room) {
    lines.push(
      "",
      "Learners join at:",
      ...joinAddresses(listening, interfaces).map((each) => `  ${each}`),
      "Your private link, which shows everyone's answers. Do not share or project it:",
      `  ${ownRoot(listening)}${ROOM_PAGES.instructor}#${room.key}`,
      "",
      `Submissions are saved in ${room.folder}`,
      "The room uses plain HTTP, so run it only on a network that you trust.",
    );
  }
  return [...lines, "Press Ctrl+C to stop."].join("\n");
}
