// The pages' two clients, against the real server.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { grade } from "../../course/grading/grade";
import { createProgressStore } from "../../learner/progress/store";
import { attend } from "../../learner/room/attend";
import { follow, post } from "../../learner/room/connection";
import { createLiveReport } from "../../learner/room/live-report";
import { parseMembership } from "../../learner/room/membership";
import { STUCK_MS } from "../../learner/room/stuck";
import { joinedTrack, receiveTrack } from "../../learner/workshop/joined-tracks";
import { courseExercise } from "../../testing/exercises";
import {
  eventually,
  ROOM_TRACK,
  scratchFolder,
  startRoom,
  submissionsIn,
} from "../../testing/room";
import { memoryStorage } from "../../testing/storage";

const BUTTON = courseExercise("button-flags");
const NO_CHILDREN = BUTTON.solution.replace("children:", "children?:");

function join(room, { name = "Learner", person = undefined, now = Date.now } = {}) {
  const storage = memoryStorage();
  const store = createProgressStore(() => storage, now);
  if (person) store.update("draft", "workshop/person", { text: JSON.stringify(person) });
  receiveTrack(store, ROOM_TRACK);
  const stored = `{"version":1,"room":"${room.id}","trackId":"track1","name":"${name}","revealed":[]}`;
  const learner = {
    ...{ store, member: parseMembership(stored), status: undefined, news: [] },
    write: (text) => store.update("draft", "track/track1/exercise/button-flags", { text }),
    change(changes) {
      learner.member = { ...learner.member, ...changes };
      store.notify();
    },
    isSent: () => eventually(() => expect(learner.status).toBe("sent")),
    leave() {
      stopListening();
      attendance.stop();
    },
  };
  const attendance = attend({
    root: room.root,
    store,
    membership: { read: () => learner.member, update: learner.change },
    page: () => "/exercises/button-flags/",
    onStatus: (status) => (learner.status = status),
    onNews: (news) => learner.news.push(news),
  });
  store.subscribe(attendance.check);
  const stopListening = attendance.listen();
  onTestFinished(learner.leave);
  return learner;
}

function watch(room) {
  const gradeOne = vi.fn(async ({ rules, source }) => grade(nodeCompiler(), rules, source));
  const live = createLiveReport([BUTTON], gradeOne, () => {});
  const onEvent = (event) => (live.hear(event), void live.grade());
  onTestFinished(follow(room.instructor, "report", { onEvent, onTrouble() {} }));
  const cells = () => live.view()?.report.rows.map(({ cells: [cell] }) => cell);
  const shows = (...expected) => eventually(() => expect(cells()).toMatchObject(expected));
  return { live, gradeOne, shows };
}

const sources = (room) => submissionsIn(room.folder).map(({ answers }) => answers[0]?.source);

describe("a learner", () => {
  test("is told when the server stops, and what they wrote meanwhile is sent on its return", async () => {
    const room = await startRoom();
    const learner = join(room);
    learner.write("before");
    await learner.isSent();
    await room.stop();
    learner.write("meanwhile");
    await eventually(() => expect(learner.status).toBe("unreachable"));
    expect(sources(room)).toEqual(["before"]);
    await room.start();
    await learner.isSent();
    expect(sources(room)).toEqual(["meanwhile"]);
  });

  test("sends nothing to a later room at the same address", async () => {
    const room = await startRoom();
    const learner = join(room);
    await learner.isSent();
    await room.stop();
    await room.start(scratchFolder());
    await eventually(() => room.setTrack(ROOM_TRACK));
    learner.write("private");
    await eventually(() => expect(learner.status).toMatchObject({ status: 410 }));
    expect(sources(room)).toEqual([]);
  });

  test("gets a new step and a revealed solution", async () => {
    const room = await startRoom();
    const learner = join(room);
    await learner.isSent();
    const steps = [...ROOM_TRACK.steps, "exercises/contact-card-union"];
    await room.setTrack({ ...ROOM_TRACK, steps });
    await post(room.instructor, "reveal", { exercise: "button-flags", isRevealed: true });
    await eventually(() => expect(submissionsIn(room.folder)[0].answers).toHaveLength(2));
    expect(joinedTrack(learner.store, "track1").steps).toEqual(steps);
    expect(learner.member.revealed).toEqual(["button-flags"]);
    expect(learner.news).toMatchObject([{ kind: "added-step" }, { kind: "revealed" }]);
  });

  test("sends their last work on one track before they follow the room to another", async () => {
    const room = await startRoom();
    await room.setTrack({ ...ROOM_TRACK, id: "track2" });
    const learner = join(room);
    learner.write("late");
    await eventually(() => expect(sources(room).sort()).toEqual(["late", undefined]));
    expect([learner.member.trackId, learner.news]).toEqual(["track2", [{ kind: "other-track" }]]);
  });

  test("is told of a refusal, which ends when its cause does", async () => {
    const room = await startRoom();
    const learner = join(room);
    learner.write("x".repeat(300_000));
    await eventually(() => expect(learner.status).toMatchObject({ status: 413 }));
    learner.write("short");
    await learner.isSent();
    expect(sources(room)).toEqual(["short"]);
  });

  test("stays one person in a second browser with a slow clock, and an id that is taken is replaced", async () => {
    const room = await startRoom();
    const person = { id: "aaaa", lastAt: 0, secret: "a".repeat(32) };
    const first = join(room, { person });
    await first.isSent();
    first.leave();
    const second = join(room, { person, now: () => 1e12 });
    second.write("second");
    await second.isSent();
    expect(sources(room)).toEqual(["second"]);
    const stranger = join(room, { person: { id: "aaaa", lastAt: 0 } });
    stranger.write("stranger");
    await stranger.isSent();
    expect(sources(room).sort()).toEqual(["second", "stranger"]);
  });
});

describe("the live report", () => {
  test("grades only what changed, even across a restart, and keeps a request for help", async () => {
    const room = await startRoom();
    const { live, gradeOne, shows } = watch(room);
    const [one, two] = [join(room, { name: "A" }), join(room, { name: "B" })];
    one.write(BUTTON.solution);
    two.write(NO_CHILDREN);
    await shows({ status: "passed" }, { status: "failed" });
    two.change({ helpRequest: 7 });
    await eventually(() => expect(live.view().learners[1].helpSince).toBeDefined());
    const { helpSince } = live.view().learners[1];

    await room.stop();
    await room.start();
    two.write(BUTTON.solution);
    await shows({ status: "passed" }, { status: "passed" });
    expect(gradeOne).toHaveBeenCalledTimes(2);
    expect(live.view().learners[1].helpSince).toBe(helpSince);

    await post(room.instructor, "helped", { key: live.view().learners[1].key });
    await eventually(() => expect(two.news).toEqual([{ kind: "helped" }]));
    await eventually(() => expect(live.view().learners[1].helpSince).toBeUndefined());
    expect(two.member.helpRequest).toBeUndefined();
  });

  test("someone is stuck while one check fails through their edits and syntax errors", async () => {
    const room = await startRoom();
    const { live, shows } = watch(room);
    const learner = join(room);
    async function stuckAfter(source, wait) {
      learner.write(source);
      await shows({ answer: { source }, verdict: {} });
      vi.setSystemTime(Date.now() + wait);
      const [{ stuck }] = live.view().learners;
      vi.useRealTimers();
      return stuck;
    }
    expect(await stuckAfter(NO_CHILDREN, STUCK_MS / 3)).toBeUndefined();
    const stuck = await stuckAfter(`${NO_CHILDREN}// hmm`, STUCK_MS);
    expect(stuck).toMatchObject({ exercise: "button-flags" });
    expect(await stuckAfter(`${NO_CHILDREN} type = {`, STUCK_MS)).toEqual(stuck);
    expect(await stuckAfter(NO_CHILDREN, STUCK_MS)).toEqual(stuck);
    expect(await stuckAfter(BUTTON.solution, STUCK_MS)).toBeUndefined();
  });

  test("keeps a cell's last grade on the screen, but not in the export, while an edit waits", async () => {
    const room = await startRoom();
    const { live, gradeOne, shows } = watch(room);
    const learner = join(room);
    learner.write(NO_CHILDREN);
    await shows({ status: "failed" });
    gradeOne.mockReturnValue(new Promise(() => {}));
    learner.write(BUTTON.solution);
    await shows({ status: "pending" });
    expect(live.view().steadyReport.rows[0].cells).toMatchObject([
      { status: "failed", answer: { source: NO_CHILDREN } },
    ]);
  });

  test("shows only the room's present track, and drops whoever is removed", async () => {
    const room = await startRoom();
    const { live, shows } = watch(room);
    const learner = join(room);
    await shows({ status: "unanswered" });
    learner.leave();
    await room.setTrack({ ...ROOM_TRACK, id: "track2" });
    await shows();
    await room.setTrack(ROOM_TRACK);
    await shows({ status: "unanswered" });
    await post(room.instructor, "remove", { key: live.view().learners[0].key });
    await shows();
  });
});
