import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { follow, post, type Connection } from "../learner/room/connection";
import type { Endpoint } from "../learner/room/protocol";
import { parseHandIn, type HandIn } from "../learner/workshop/hand-in";
import type { Track } from "../learner/workshop/track";
import { TRACK_FORMAT } from "../learner/workshop/track-link";
import { createRoomHandler, createRoomStore, openFolder } from "../site/room";
import type { RoomOptions } from "../site/room/handler";

export const ROOM_TRACK: Track = {
  version: 1,
  id: "track1",
  revision: 5,
  title: "Flags",
  notes: "",
  showsSolutions: false,
  steps: ["exercises/button-flags"],
};

export const eventually = (check: () => unknown): Promise<unknown> =>
  vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** The list grows as events arrive, until the test ends. */
export function record<Event>(from: Connection, endpoint: Endpoint): Event[] {
  const events: Event[] = [];
  onTestFinished(
    follow<Event>(from, endpoint, { onEvent: (event) => events.push(event), onTrouble() {} }),
  );
  return events;
}

export const submissionsIn = (folder: string): (HandIn | undefined)[] =>
  readdirSync(folder)
    .filter((name) => name.startsWith("room-submission-"))
    .map((name) => parseHandIn(readFileSync(path.join(folder, name), "utf8")).handIn);

export interface TestRoom {
  root: string;
  folder: string;
  id: string;
  instructor: Connection;
  setTrack(track: Track): Promise<void>;
  stop(): Promise<void>;
  /** At the same address, with only what is on disk. */
  start(folder?: string): Promise<void>;
}

export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), "room-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** The real server on loopback, open on `ROOM_TRACK`, until the test ends. */
export async function startRoom(options: Partial<RoomOptions> = {}): Promise<TestRoom> {
  let server: Server;
  let port = 0;
  const room: TestRoom = {
    ...{ root: "", id: "", instructor: { root: "" }, folder: scratchFolder() },
    setTrack: (track) => post(room.instructor, "track", { format: TRACK_FORMAT, ...track }),
    async start(folder = room.folder) {
      const store = createRoomStore(await openFolder(folder));
      const settings = { basePath: "", ownNames: [], joinAddresses: () => [], onFault() {} };
      server = createServer(
        createRoomHandler(store, (_, response) => response.end("site"), {
          ...settings,
          ...options,
        }),
      );
      await once(server.listen(port, "127.0.0.1"), "listening");
      port = (server.address() as AddressInfo).port;
      const root = `http://127.0.0.1:${port}${options.basePath ?? ""}`;
      Object.assign(room, { root, folder, id: store.room().id });
      room.instructor = { root, token: store.key };
    },
    async stop() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
  await room.start();
  onTestFinished(() => (server.listening ? room.stop() : undefined));
  await room.setTrack(ROOM_TRACK);
  return room;
}
