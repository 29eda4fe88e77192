// What the pages and the server of a live room say to each other. See docs/live-room.md.
import type { HandIn } from "../workshop/hand-in";
import type { Track } from "../workshop/track";

/** Under the base path. No file of the site is there. */
export const ROOM_API = "/room/v1/";

export type Endpoint = "events" | "update" | "report" | "track" | "reveal" | "helped" | "remove";

export const MAX_LEARNERS = 300;
export const UPDATE_LIMIT = { bytes: 256 * 1024, label: "256 KB" };
export const MAX_PAGE_LENGTH = 200;
/** A stream says something this often, so that its reader can tell silence from a lost network. */
export const HEARTBEAT_MS = 5000;

/** What anyone who can reach the room may know. */
export interface OpenRoom {
  /** Tells this room from a later one at the same address. */
  id: string;
  /** Absent until the instructor opens the room on one. */
  track?: Track;
  /** The exercises whose solutions the instructor has revealed. */
  revealed: string[];
}

/** All of a learner's work, so that the latest update makes up for any that were not sent. */
export interface Update {
  room: string;
  submission: HandIn;
  /** The path of the track's page that they are on, or empty. */
  page: string;
  /** Set while they want help. Each request has another number. */
  helpRequest?: number;
}

/** A learner as the instructor sees them. Times are by the server's clock. */
export interface Learner {
  submission: HandIn;
  page: string;
  /** The exercise whose answer changed last. */
  lastEdit?: { exercise: string; at: number };
  helpSince?: number;
  isConnected: boolean;
}

export type LearnerEvent = { type: "room"; room: OpenRoom } | { type: "helped"; request: number };

export type InstructorEvent =
  | { type: "room"; room: OpenRoom }
  /** The first event. A `learner` event follows for each of `keys`. */
  | { type: "start"; now: number; joinAddresses: string[]; keys: string[] }
  | { type: "learner"; learner: Learner }
  | { type: "removed"; key: string };

/** The body of every answer that is not a success. */
export interface RefusalBody {
  message: string;
  /** Another browser has joined with this person's id. */
  isTaken?: boolean;
  /** The room has a submission from this person that is dated this late. */
  newerAt?: string;
}

export class Refusal extends Error {
  readonly status: number;
  readonly body: RefusalBody;

  constructor(status: number, message: string, details: Omit<RefusalBody, "message"> = {}) {
    super(message);
    this.status = status;
    this.body = { message, ...details };
  }
}

export const OTHER_ROOM = "The room that you joined has closed, and another is open here.";
