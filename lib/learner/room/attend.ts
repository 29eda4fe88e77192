// A learner's side of a live room. Their work is saved by the progress store as it always is, and
// this sends the whole of it whenever it differs from what the room last acknowledged.
import type { ProgressStore } from "../progress/store";
import { exerciseStep } from "../workshop/itinerary";
import { joinedTrack, receiveTrack } from "../workshop/joined-tracks";
import { becomeNewPerson, roomToken, signHandIn } from "../workshop/person";
import { trackContent, type Track } from "../workshop/track";
import { answerTo } from "../workshop/write-hand-in";
import { asTrouble, follow, post, retryDelay, type Trouble } from "./connection";
import type { Membership } from "./membership";
import { OTHER_ROOM, Refusal, type LearnerEvent, type OpenRoom, type Update } from "./protocol";

/** Gathers a burst of typing into one update, and keeps a tab under the room's rate limit. */
const SEND_DELAY_MS = 500;

export const exerciseIdsOf = ({ steps }: Track): string[] =>
  steps
    .filter((step) => step.startsWith(exerciseStep("")))
    .map((step) => step.slice(exerciseStep("").length));

interface Work extends Pick<Membership, "room" | "name" | "helpRequest"> {
  track: Track;
  page: string;
}

const answersIn = (store: ProgressStore, track: Track): Update["submission"]["answers"] =>
  exerciseIdsOf(track).map((id) => answerTo(id, track.id, store));

/** Rejects with a `Refusal`, or with the network's error. */
export async function sendWork(root: string, store: ProgressStore, work: Work): Promise<void> {
  const { room, name, track, page, helpRequest } = work;
  function send(notBefore?: number): Promise<void> {
    const token = roomToken(store);
    const answers = answersIn(store, track);
    const submission = signHandIn(store, { name, track, answers }, notBefore);
    const update: Update = { room, submission, page, helpRequest };
    return post({ root, token }, "update", update);
  }
  try {
    await send();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { isTaken, newerAt } = error.body;
    if (!isTaken && !newerAt) throw error;
    // Both happen to someone who has taken their exported progress to a second browser.
    if (isTaken) becomeNewPerson(store);
    await send(newerAt ? Date.parse(newerAt) : undefined);
  }
}

/** What the instructor has just changed. */
export type News =
  | { kind: "other-track" | "added-step" | "edited-track" | "helped" }
  | { kind: "revealed"; exercise: string };

export type Status = "sending" | "sent" | Trouble;

interface Surroundings {
  root: string;
  store: ProgressStore;
  membership: { read(): Membership | undefined; update(changes: Partial<Membership>): void };
  page(): string;
  onStatus(status: Status): void;
  onNews(news: News): void;
}

export interface Attendance {
  /** Call it when the work or the page may have changed. */
  check(): void;
  /** Hears from the instructor until the returned function is called. */
  listen(): () => void;
  stop(): void;
}

export function attend(surroundings: Surroundings): Attendance {
  const { root, store, membership, page, onStatus, onNews } = surroundings;
  let acknowledged: string | undefined;
  /** Counts connections. After each one all is sent again, in case the server has lost it. */
  let connections = 0;
  let latest: OpenRoom | undefined;
  let sendTrouble: Trouble | undefined;
  let streamTrouble: Trouble | undefined;
  /** Set from when a send is planned until it has ended. */
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStopped = false;

  function unsent(): { work: Work; content: string } | undefined {
    const member = membership.read();
    const track = member && joinedTrack(store, member.trackId);
    if (!member || !track) return undefined;
    const { room, name, helpRequest } = member;
    const rest = { room, name, helpRequest, page: page() };
    const answers = answersIn(store, track);
    const content = JSON.stringify([connections, rest, track.id, track.title, answers]);
    return content === acknowledged ? undefined : { work: { ...rest, track }, content };
  }

  const report = (): void =>
    onStatus(streamTrouble ?? sendTrouble ?? (timer === undefined ? "sent" : "sending"));

  function check(delay = SEND_DELAY_MS): void {
    if (isStopped || timer !== undefined) return;
    if (unsent()) timer = setTimeout(() => void send(), delay);
    else sendTrouble = undefined;
    report();
  }

  async function send(): Promise<void> {
    const next = unsent();
    try {
      if (next) {
        // If no answer comes, the room may have either this update or the one before.
        acknowledged = undefined;
        await sendWork(root, store, next.work);
        acknowledged = next.content;
      }
      sendTrouble = undefined;
    } catch (error) {
      sendTrouble = asTrouble(error);
    }
    if (isStopped) return;
    // Work on the last track is sent before the learner moves on, unless it never could be.
    const isHopeless = sendTrouble instanceof Refusal && sendTrouble.status === 413;
    if (latest && (isHopeless || !unsent())) take(latest);
    timer = undefined;
    check(sendTrouble && retryDelay(sendTrouble));
  }

  function take({ track, revealed }: OpenRoom): void {
    latest = undefined;
    const member = membership.read();
    if (!member || !track) return;
    const before = joinedTrack(store, track.id);
    receiveTrack(store, track);
    const after = joinedTrack(store, track.id) ?? track;
    const exercise = revealed.findLast((id) => !member.revealed.includes(id));
    if (track.id !== member.trackId || revealed.join() !== member.revealed.join())
      membership.update({ trackId: track.id, revealed });

    if (track.id !== member.trackId) onNews({ kind: "other-track" });
    else if (exercise) onNews({ kind: "revealed", exercise });
    else if (before && trackContent(before) !== trackContent(after)) {
      const isLonger = after.steps.some((step) => !before.steps.includes(step));
      onNews({ kind: isLonger ? "added-step" : "edited-track" });
    }
  }

  function listen(): () => void {
    let isConnected = false;
    function onEvent(event: LearnerEvent): void {
      const member = membership.read();
      if (event.type === "helped") {
        if (member?.helpRequest !== event.request) return;
        membership.update({ helpRequest: undefined });
        onNews({ kind: "helped" });
      } else if (event.room.id !== member?.room) {
        streamTrouble = new Refusal(410, OTHER_ROOM);
      } else {
        if (!isConnected) connections += 1;
        [isConnected, streamTrouble, latest] = [true, undefined, event.room];
        if (event.room.track?.id === member.trackId || !unsent()) take(event.room);
      }
      check();
      report();
    }
    function onTrouble(trouble: Trouble): void {
      [isConnected, streamTrouble] = [false, trouble];
      report();
    }
    const from = {
      root,
      // Read for each attempt, because `sendWork` may have made the learner a new person.
      get token() {
        return roomToken(store);
      },
    };
    return follow(from, "events", { onEvent, onTrouble });
  }

  return {
    check: () => check(),
    listen,
    stop() {
      isStopped = true;
      clearTimeout(timer);
    },
  };
}
