// The room's state and its rules. Each change is on disk before anyone hears of it.
import { exerciseIdsOf } from "../../learner/room/attend";
import {
  MAX_LEARNERS,
  OTHER_ROOM,
  Refusal,
  UPDATE_LIMIT,
  type OpenRoom,
  type Update,
} from "../../learner/room/protocol";
import type { HandIn } from "../../learner/workshop/hand-in";
import { handInKey } from "../../learner/workshop/roster";
import { trackContent, type Track } from "../../learner/workshop/track";
import { seatFile, type Folder, type Seat, type Settings } from "./folder";

export const UPDATE_TOO_LARGE = `Your answers are larger than the room's limit of ${UPDATE_LIMIT.label}. Shorten the longest one.`;

export interface RoomStore {
  readonly key: string;
  /** By `handInKey`. */
  readonly seats: ReadonlyMap<string, Seat>;
  room(): OpenRoom;
  /** Whether this person has joined with another secret. */
  isTaken(person: string, secretHash: string): boolean;
  update(update: Update, secretHash: string): Promise<void>;
  setTrack(track: Track): Promise<void>;
  reveal(exercise: string, isRevealed: boolean): Promise<void>;
  answerHelp(key: string): Promise<void>;
  remove(key: string): Promise<void>;
}

function editedExercise(before: HandIn | undefined, after: HandIn): string | undefined {
  const sources = new Map(before?.answers.map(({ exercise, source }) => [exercise, source]));
  return after.answers.findLast(({ exercise, source }) => source !== sources.get(exercise))
    ?.exercise;
}

function nextSeat(held: Seat | undefined, update: Update, secretHash: string): Seat {
  const { submission, page, helpRequest: request } = update;
  const exercise = editedExercise(held?.submission, submission);
  const now = Date.now();
  const asked = request === undefined ? undefined : { request, since: now, isAnswered: false };
  return {
    submission,
    secretHash,
    page,
    lastEdit: exercise ? { exercise, at: now } : held?.lastEdit,
    help: held?.help?.request === request ? held?.help : asked,
  };
}

export function createRoomStore(folder: Folder): RoomStore {
  let { settings } = folder.found;
  const tracks = new Map(folder.found.tracks.map((track) => [track.id, track]));
  const seats = new Map(folder.found.seats.map((seat) => [handInKey(seat.submission), seat]));
  /** First updates that are being written. They count toward the limit too. */
  const arriving = new Map<string, Seat>();
  const everyone = (): Seat[] => [...seats.values(), ...arriving.values()];
  const turns = new Map<string, Promise<unknown>>();

  /** Changes under one name happen in order, and those under different names side by side. */
  function inTurn(name: string, change: () => Promise<void>): Promise<void> {
    const done = (turns.get(name) ?? Promise.resolve()).then(change);
    const settled: Promise<unknown> = done
      .catch(() => undefined)
      .then(() => turns.get(name) === settled && turns.delete(name));
    turns.set(name, settled);
    return done;
  }

  async function changeSettings(changes: Partial<Settings>): Promise<void> {
    await folder.writeSettings({ ...settings, ...changes });
    settings = { ...settings, ...changes };
  }

  const isTaken: RoomStore["isTaken"] = (person, secretHash) =>
    everyone().some((seat) => seat.submission.person === person && seat.secretHash !== secretHash);

  function admit({ room, submission }: Update, secretHash: string, held?: Seat): void {
    const { person, track, at } = submission;
    if (room !== settings.id) throw new Refusal(410, OTHER_ROOM);
    if (!tracks.has(track.id)) throw new Refusal(409, "The room is not open on this track.");
    if (isTaken(person, secretHash))
      throw new Refusal(403, "Someone else has joined with this id.", { isTaken: true });
    if (held && Date.parse(at) <= Date.parse(held.submission.at))
      throw new Refusal(409, "The room has a newer update.", { newerAt: held.submission.at });
    const isOnTrack = (seat: Seat): boolean => seat.submission.track.id === track.id;
    if (!held && everyone().filter(isOnTrack).length >= MAX_LEARNERS) {
      const message = `The room is full: it takes ${MAX_LEARNERS} people. Ask your instructor for the track's link instead.`;
      throw new Refusal(403, message);
    }
  }

  function seatAt(key: string): Seat {
    const seat = seats.get(key);
    if (!seat) throw new Refusal(404, "That person is no longer in the room.");
    return seat;
  }

  const room = (): OpenRoom => ({
    id: settings.id,
    track: tracks.get(settings.trackId ?? ""),
    revealed: settings.revealed,
  });

  return {
    key: settings.key,
    seats,
    room,
    isTaken,

    update(update, secretHash) {
      const key = handInKey(update.submission);
      return inTurn(`seat ${key}`, async () => {
        const held = seats.get(key);
        admit(update, secretHash, held);
        const seat = nextSeat(held, update, secretHash);
        // Escapes can make the file several times as long as the request.
        if (seatFile(seat).length > UPDATE_LIMIT.bytes) throw new Refusal(413, UPDATE_TOO_LARGE);
        if (!held) arriving.set(key, seat);
        try {
          await folder.writeSeat(seat);
          seats.set(key, seat);
        } finally {
          arriving.delete(key);
        }
      });
    },

    setTrack: (given) =>
      inTurn("settings", async () => {
        const held = tracks.get(given.id);
        // Learners refuse an older revision, and what the instructor sends last must win.
        const isEdit = !held || trackContent(held) !== trackContent(given);
        const least = (held?.revision ?? -1) + (isEdit ? 1 : 0);
        const track = { ...given, revision: Math.max(given.revision ?? 0, least) };
        await folder.writeTrack(track);
        tracks.set(track.id, track);
        if (track.id !== settings.trackId)
          await changeSettings({ trackId: track.id, revealed: [] });
      }),

    reveal: (exercise, isRevealed) =>
      inTurn("settings", async () => {
        const { track, revealed } = room();
        if (!track || !exerciseIdsOf(track).includes(exercise))
          throw new Refusal(404, "That exercise is not in the room's track.");
        const others = revealed.filter((id) => id !== exercise);
        await changeSettings({ revealed: isRevealed ? [...others, exercise] : others });
      }),

    answerHelp: (key) =>
      inTurn(`seat ${key}`, async () => {
        const held = seatAt(key);
        const seat = { ...held, help: held.help && { ...held.help, isAnswered: true } };
        await folder.writeSeat(seat);
        seats.set(key, seat);
      }),

    remove: (key) =>
      inTurn(`seat ${key}`, async () => {
        await folder.removeSeat(seatAt(key));
        seats.delete(key);
      }),
  };
}
