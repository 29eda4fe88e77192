// The room on disk. `exactly-one report` reads the same folder, and skips the hidden part of it.
import { createHash, randomBytes } from "node:crypto";
import { mkdir, open, readdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import * as z from "zod/mini";
import { parseHandIn, type HandIn } from "../../learner/workshop/hand-in";
import { handInKey } from "../../learner/workshop/roster";
import type { Track } from "../../learner/workshop/track";
import { readTrackFile, trackFile } from "../../learner/workshop/track-link";
import { asciiJson, isNewerThan, parseJson } from "../../learner/workshop/versioned";

const VERSION = 1;
const HIDDEN = ".room";
const SETTINGS = `${HIDDEN}/room.json`;

const settingsSchema = z.object({
  version: z.literal(VERSION),
  id: z.string(),
  key: z.string().check(z.regex(/^[\da-f]{32}$/)),
  trackId: z.optional(z.string()),
  revealed: z.array(z.string()),
});
export type Settings = z.infer<typeof settingsSchema>;

const presenceSchema = z.object({
  version: z.literal(VERSION),
  secretHash: z.string(),
  page: z.string(),
  lastEdit: z.optional(z.object({ exercise: z.string(), at: z.number() })),
  help: z.optional(z.object({ request: z.number(), since: z.number(), isAnswered: z.boolean() })),
});

/** One learner on one track. Its file is a submission, with the rest under the key `room`. */
export interface Seat extends Omit<z.infer<typeof presenceSchema>, "version"> {
  submission: HandIn;
}

export interface Folder {
  /** What it held when it was opened. */
  found: { settings: Settings; tracks: Track[]; seats: Seat[]; warnings: string[] };
  writeSettings(settings: Settings): Promise<void>;
  writeTrack(track: Track): Promise<void>;
  writeSeat(seat: Seat): Promise<void>;
  /** Moves the file to the hidden folder, so that nobody's work is ever deleted. */
  removeSeat(seat: Seat): Promise<void>;
}

export const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");

export const seatFile = ({ submission, ...rest }: Seat): string =>
  asciiJson({ ...submission, room: { version: VERSION, ...rest } });

/** A hash, so that nothing that a learner sends becomes part of a path. */
const seatName = ({ submission }: Seat): string =>
  `room-submission-${sha256(handInKey(submission)).slice(0, 16)}.json`;

function readSeat(json: string): Seat | undefined {
  const { handIn } = parseHandIn(json);
  const { data } = z.object({ room: presenceSchema }).safeParse(parseJson(json));
  if (!handIn || !data) return undefined;
  const { secretHash, page, lastEdit, help } = data.room;
  return { submission: handIn, secretHash, page, lastEdit, help };
}

async function syncFolder(folder: string): Promise<void> {
  // Windows cannot open a folder, and some network drives cannot flush one.
  const handle = await open(folder, "r").catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Makes the folder if there is none. The caller must not write one file twice at once. */
export async function openFolder(folder: string): Promise<Folder> {
  const at = (name: string): string => path.join(folder, name);
  const warnings: string[] = [];

  /** The file has its old text or all of the new, whenever the process is killed. */
  async function write(name: string, text: string, mode?: number): Promise<void> {
    const draft = at(`${HIDDEN}/${path.basename(name)}.tmp`);
    await writeFile(draft, text, { flush: true, mode });
    await rename(draft, at(name));
    await syncFolder(path.dirname(at(name)));
  }
  const writeSettings = (settings: Settings): Promise<void> =>
    write(SETTINGS, asciiJson(settings), 0o600);
  const setAside = (name: string): Promise<void> =>
    rename(at(name), at(`${HIDDEN}/${Date.now()}-${name}`));

  async function readSettings(): Promise<Settings> {
    if (!(await readdir(at(HIDDEN))).includes(path.basename(SETTINGS))) {
      const [id, key] = [randomBytes(8).toString("hex"), randomBytes(16).toString("hex")];
      await writeSettings({ version: VERSION, id, key, revealed: [] });
    }
    const data = parseJson(await readFile(at(SETTINGS), "utf8"));
    if (isNewerThan(VERSION, data)) throw new Error("a newer version of Exactly One made it");
    const settings = settingsSchema.safeParse(data).data;
    if (settings) return settings;
    throw new Error(`${SETTINGS} is damaged. Delete that file to get a new private link`);
  }

  async function readAll<T>(prefix: string, parse: (json: string) => T | undefined): Promise<T[]> {
    const all: T[] = [];
    for (const name of (await readdir(folder)).sort()) {
      if (!name.startsWith(prefix) || !name.endsWith(".json")) continue;
      const value = parse(await readFile(at(name), "utf8"));
      if (value) {
        all.push(value);
      } else {
        await setAside(name);
        warnings.push(`${at(name)} could not be read, so it was moved to ${at(HIDDEN)}.`);
      }
    }
    return all;
  }

  await mkdir(at(HIDDEN), { recursive: true });
  // The key must not be committed along with the submissions.
  await writeFile(at(`${HIDDEN}/.gitignore`), "*\n");
  return {
    found: {
      settings: await readSettings(),
      tracks: await readAll("room-track-", (json) => readTrackFile(json).track),
      seats: await readAll("room-submission-", readSeat),
      warnings,
    },
    writeSettings,
    writeTrack: (track) => write(`room-track-${track.id}.json`, trackFile(track)),
    writeSeat: (seat) => write(seatName(seat), seatFile(seat)),
    removeSeat: (seat) => setAside(seatName(seat)),
  };
}
