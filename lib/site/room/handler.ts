// The room's endpoints. It stores and relays, and never compiles or runs an answer.
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import * as z from "zod/mini";
import {
  MAX_LEARNERS,
  MAX_PAGE_LENGTH,
  Refusal,
  ROOM_API,
  UPDATE_LIMIT,
  type Endpoint,
  type InstructorEvent,
  type LearnerEvent,
} from "../../learner/room/protocol";
import { parseHandIn } from "../../learner/workshop/hand-in";
import { TRACK_LIMIT } from "../../learner/workshop/limits";
import { handInKey } from "../../learner/workshop/roster";
import { readTrackFile } from "../../learner/workshop/track-link";
import { parseJson } from "../../learner/workshop/versioned";
import { securityHeaders } from "../serve/headers";
import { openEventStream, type Send } from "./event-stream";
import { sha256 } from "./folder";
import { assertOwnSite, limitRate, readJsonText, type Rate } from "./guards";
import { UPDATE_TOO_LARGE, type RoomStore } from "./store";

export const LEARNER_RATE: Rate = { burst: 20, perSecond: 5 };
/** A whole room may share one address, behind a router or a proxy. */
export const ADDRESS_RATE: Rate = { burst: 4 * MAX_LEARNERS, perSecond: 2 * MAX_LEARNERS };
const MAX_STREAMS = 3 * MAX_LEARNERS;

const HEADERS = { ...securityHeaders(""), "Cache-Control": "no-store" };

const updateSchema = z.object({
  room: z.string(),
  submission: z.unknown(),
  page: z.string().check(z.maxLength(MAX_PAGE_LENGTH)),
  helpRequest: z.optional(z.number()),
});
const revealSchema = z.object({ exercise: z.string(), isRevealed: z.boolean() });
const seatSchema = z.object({ key: z.string() });

export interface RoomOptions {
  basePath: string;
  /** Names of this machine that the room answers to, besides addresses and local names. */
  ownNames: string[];
  joinAddresses(): string[];
  onFault(error: unknown): void;
  maxStreams?: number;
  /** The clock of the rate limits, in milliseconds. */
  now?: () => number;
}

interface Caller {
  person: string;
  secretHash: string;
}

type Route = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

const tokenOf = ({ headers }: IncomingMessage): string =>
  /^Bearer (\S+)$/.exec(headers.authorization ?? "")?.[1] ?? "";

function callerOf(request: IncomingMessage): Caller | undefined {
  const [, person, secret] = /^([a-z\d]{4,32})\.([\da-f]{32})$/.exec(tokenOf(request)) ?? [];
  return person && secret ? { person, secretHash: sha256(secret) } : undefined;
}

async function readBody<T>(request: IncomingMessage, schema: z.ZodMiniType<T>): Promise<T> {
  const text = await readJsonText(request, UPDATE_LIMIT.bytes, UPDATE_TOO_LARGE);
  const result = schema.safeParse(parseJson(text));
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join(".") || "body";
  throw new Refusal(400, `The request's "${field}" is missing or damaged.`);
}

/** Answers the room's addresses, and leaves all others to `site`. */
export function createRoomHandler(
  store: RoomStore,
  site: RequestListener,
  options: RoomOptions,
): RequestListener {
  const { basePath, ownNames, maxStreams = MAX_STREAMS, now = () => performance.now() } = options;
  const instructors = new Set<Send<InstructorEvent>>();
  const learners = new Map<Send<LearnerEvent>, Caller | undefined>();
  const [countLearner, countAddress] = [limitRate(LEARNER_RATE, now), limitRate(ADDRESS_RATE, now)];

  function streamsOf(key: string): Send<LearnerEvent>[] {
    const seat = store.seats.get(key);
    const isTheirs = (caller?: Caller): boolean =>
      !!seat && caller?.person === seat.submission.person && caller.secretHash === seat.secretHash;
    return [...learners].flatMap(([send, caller]) => (isTheirs(caller) ? [send] : []));
  }

  function seatEvent(key: string): InstructorEvent {
    const seat = store.seats.get(key);
    if (!seat) return { type: "removed", key };
    const { submission, page, lastEdit, help } = seat;
    const helpSince = help?.isAnswered === false ? help.since : undefined;
    const isConnected = streamsOf(key).length > 0;
    return { type: "learner", learner: { submission, page, lastEdit, helpSince, isConnected } };
  }

  function announceSeat(key: string): void {
    const event = seatEvent(key);
    for (const send of instructors) send(key, event);
    const help = store.seats.get(key)?.help;
    if (!help?.isAnswered) return;
    for (const send of streamsOf(key)) send("help", { type: "helped", request: help.request });
  }

  function announceRoom(): void {
    const event = { type: "room", room: store.room() } as const;
    for (const send of [...instructors, ...learners.keys()]) send("room", event);
  }

  const forAnyone: Partial<Record<`${"GET" | "POST"} ${Endpoint}`, Route>> = {
    "GET events"(request, response) {
      if (learners.size >= maxStreams)
        throw new Refusal(503, "The room has too many open tabs. Close any that you do not need.");
      const caller = callerOf(request);
      const send = openEventStream<LearnerEvent>(response, HEADERS);
      function announceCaller(): void {
        for (const [key, { submission }] of store.seats)
          if (submission.person === caller?.person) announceSeat(key);
      }
      learners.set(send, caller);
      send("room", { type: "room", room: store.room() });
      announceCaller();
      response.on("close", () => {
        learners.delete(send);
        announceCaller();
      });
    },

    async "POST update"(request) {
      const caller = callerOf(request);
      if (!caller) throw new Refusal(401, "Join the room first.");
      // By the secret, so that nobody can use up another's allowance.
      countLearner(caller.secretHash);
      const body = await readBody(request, updateSchema);
      const { handIn: submission, fault } = parseHandIn(JSON.stringify(body.submission ?? {}));
      if (!submission) throw new Refusal(400, `The submission cannot be read: ${fault}.`);
      if (submission.person !== caller.person)
        throw new Refusal(403, "You can send only your own answers.");
      await store.update({ ...body, submission }, caller.secretHash);
      announceSeat(handInKey(submission));
    },
  };

  const forInstructor: typeof forAnyone = {
    "GET report"(_, response) {
      const send = openEventStream<InstructorEvent>(response, HEADERS);
      const [keys, joinAddresses] = [[...store.seats.keys()], options.joinAddresses()];
      send("start", { type: "start", now: Date.now(), joinAddresses, keys });
      send("room", { type: "room", room: store.room() });
      for (const key of keys) send(key, seatEvent(key));
      instructors.add(send);
      response.on("close", () => instructors.delete(send));
    },

    async "POST track"(request) {
      const tooLarge = `The track is larger than the limit of ${TRACK_LIMIT.label}.`;
      const json = await readJsonText(request, TRACK_LIMIT.bytes, tooLarge);
      const { track, fault } = readTrackFile(json);
      if (!track) throw new Refusal(400, `The track cannot be read: ${fault}.`);
      await store.setTrack(track);
      announceRoom();
    },

    async "POST reveal"(request) {
      const { exercise, isRevealed } = await readBody(request, revealSchema);
      await store.reveal(exercise, isRevealed);
      announceRoom();
    },

    async "POST helped"(request) {
      const { key } = await readBody(request, seatSchema);
      await store.answerHelp(key);
      announceSeat(key);
    },

    async "POST remove"(request) {
      const { key } = await readBody(request, seatSchema);
      await store.remove(key);
      announceSeat(key);
    },
  };

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    assertOwnSite(request, ownNames);
    // Hashes are compared, so the time taken says nothing about the key.
    const isInstructor = sha256(tokenOf(request)) === sha256(store.key);
    if (!isInstructor) countAddress(request.socket.remoteAddress ?? "");
    const endpoint = request.url?.slice((basePath + ROOM_API).length);
    const name = `${request.method} ${endpoint}` as keyof typeof forAnyone;
    if (forInstructor[name] && !isInstructor) {
      const message =
        "Only the instructor can do this. Open the private link that the room printed when it started.";
      throw new Refusal(403, message);
    }
    const route = forAnyone[name] ?? forInstructor[name];
    if (!route) throw new Refusal(404, "The room has nothing at this address.");
    await route(request, response);
    if (!response.headersSent) response.writeHead(204, HEADERS).end();
  }

  function asRefusal(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    options.onFault(error);
    return new Refusal(500, "The room could not save this. Its terminal says why.");
  }

  return (request, response) => {
    if (!request.url?.startsWith(basePath + ROOM_API)) return site(request, response);
    answer(request, response).catch((error: unknown) => {
      // A sender that went away in the middle of a request needs no answer, and is no fault.
      if (response.headersSent || request.socket.destroyed) return void response.destroy();
      const { status, body } = asRefusal(error);
      response
        .writeHead(status, { ...HEADERS, "Content-Type": "application/json" })
        .end(JSON.stringify(body));
    });
  };
}
