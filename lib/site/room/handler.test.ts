import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { post } from "../../learner/room/connection";
import { MAX_LEARNERS, ROOM_API, UPDATE_LIMIT } from "../../learner/room/protocol";
import { readTrackFile } from "../../learner/workshop/track-link";
import { handInOf } from "../../testing/hand-ins";
import {
  eventually,
  record,
  ROOM_TRACK,
  scratchFolder,
  startRoom,
  submissionsIn,
} from "../../testing/room";
import { openFolder } from "./folder";
import { ADDRESS_RATE, LEARNER_RATE } from "./handler";

const tokenOf = (person, secret = person) => `${person}.${secret.padEnd(32, "f")}`;
let clock = Date.parse("2026-03-02T10:00:00Z");

function updateOf(room, person, source = "", changes = {}) {
  const at = new Date((clock += 1)).toISOString();
  const track = { id: ROOM_TRACK.id, title: ROOM_TRACK.title };
  const submission = handInOf({ "button-flags": source }, { person, at, track, ...changes });
  return { room: room.id, submission, page: "/exercises/button-flags/" };
}

const send = (room, update, token = tokenOf(update.submission.person)) =>
  post({ root: room.root, token }, "update", update);

const sources = (room) => submissionsIn(room.folder).map(({ answers }) => answers[0].source);
const refused = (status, message) => ({ status, message: expect.stringContaining(message) });

/** With any headers. The socket is always the test's own server. */
async function raw(room, endpoint, { body = undefined, ...options }) {
  const sent = request(room.root + ROOM_API + endpoint, { method: "POST", ...options }).end(body);
  const [response] = await once(sent, "response");
  const { statusCode: status, headers } = response;
  return { status, headers, ...JSON.parse((await text(response)) || "{}") };
}

const rawUpdate = (room, headers = {}, body = JSON.stringify(updateOf(room, "aaaa"))) =>
  raw(room, "update", {
    body,
    headers: {
      "Content-Type": "application/json",
      Authorization: `Bearer ${tokenOf("aaaa")}`,
      ...headers,
    },
  });

describe("relaying", () => {
  test("the instructor hears of those who came earlier, of each update, and of who is connected", async () => {
    const room = await startRoom({ basePath: "/docs" });
    await send(room, updateOf(room, "aaaa", "first"));
    const events = record(room.instructor, "report");
    const last = () => events.at(-1);
    await eventually(() =>
      expect(events).toMatchObject([
        { type: "start", keys: ["track1/aaaa"] },
        { room: { track: ROOM_TRACK } },
        { learner: { isConnected: false, lastEdit: { exercise: "button-flags" } } },
      ]),
    );
    record({ root: room.root, token: tokenOf("aaaa") }, "events");
    await send(room, updateOf(room, "aaaa", "second"));
    const learner = { isConnected: true, submission: { answers: [{ source: "second" }] } };
    await eventually(() => expect(last()).toMatchObject({ learner }));
    expect(JSON.stringify(events)).not.toContain("secretHash");
    expect(await (await fetch(`${room.root}/learn/`)).text()).toBe("site");
  });

  test("a track arrives whole, with the team's lessons and exercises", async () => {
    const room = await startRoom();
    const { track } = readTrackFile(
      readFileSync("lib/learner/workshop/fixtures/track-v4.json", "utf8"),
    );
    await room.setTrack(track);
    await room.stop();
    await room.start();
    const events = record({ root: room.root }, "events");
    expect(track.lessons).toHaveLength(1);
    await eventually(() =>
      expect(events).toEqual([{ type: "room", room: { id: room.id, track, revealed: [] } }]),
    );
  });

  test("an edit gets a later revision, even if it came with an earlier one", async () => {
    const room = await startRoom();
    await room.setTrack({ ...ROOM_TRACK, title: "Edited", revision: 1 });
    const events = record({ root: room.root }, "events");
    await eventually(() =>
      expect(events).toMatchObject([{ room: { track: { title: "Edited", revision: 6 } } }]),
    );
  });

  test("a large backlog reaches the instructor whole", async () => {
    const room = await startRoom();
    const people = Array.from({ length: 20 }, (_, n) => `a00${n}a`);
    await Promise.all(people.map((id) => send(room, updateOf(room, id, "é".repeat(40_000)))));
    const events = record<{ learner }>(room.instructor, "report");
    await eventually(() => expect(events).toHaveLength(22));
    const heard = events.slice(2).map(({ learner }) => learner.submission.answers[0].source);
    expect(new Set(heard)).toEqual(new Set(["é".repeat(40_000)]));
  });
});

describe("what a learner cannot do", () => {
  test.each(["report", "track", "reveal", "helped", "remove"] as const)("use %s", async (name) => {
    const room = await startRoom();
    await send(room, updateOf(room, "aaaa"));
    for (const token of ["", tokenOf("aaaa"), room.id, room.instructor.token.slice(1)]) {
      const answer = await raw(room, name, {
        method: name === "report" ? "GET" : "POST",
        headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
      });
      expect(answer).toMatchObject(refused(403, "Only the instructor"));
    }
  });

  test("replace another's answers, before or after a restart", async () => {
    const room = await startRoom();
    await send(room, updateOf(room, "aaaa", "mine"));
    await room.setTrack({ ...ROOM_TRACK, id: "track2" });
    for (const id of ["track1", "track2"]) {
      const forged = updateOf(room, "aaaa", "forged", { track: { id, title: "T" } });
      await expect(send(room, forged, "")).rejects.toMatchObject(refused(401, "Join the room"));
      await expect(send(room, forged, tokenOf("bbbb"))).rejects.toMatchObject(
        refused(403, "only your own"),
      );
      await expect(send(room, forged, tokenOf("aaaa", "bbbb"))).rejects.toMatchObject(
        refused(403, "Someone else has joined"),
      );
      await room.stop();
      await room.start();
      // Lets the client drop the connections that the restart closed.
      await eventually(() => fetch(room.root));
    }
    expect(sources(room)).toEqual(["mine"]);
  });

  test("hear of another's answers or request for help, even under their id", async () => {
    const room = await startRoom();
    const events = record({ root: room.root, token: tokenOf("aaaa", "bbbb") }, "events");
    await eventually(() => expect(events).toHaveLength(1));
    await send(room, { ...updateOf(room, "aaaa", "private"), helpRequest: 1 });
    await post(room.instructor, "helped", { key: "track1/aaaa" });
    await post(room.instructor, "reveal", { exercise: "button-flags", isRevealed: true });
    const heard = (revealed) => ({
      type: "room",
      room: { id: room.id, track: ROOM_TRACK, revealed },
    });
    await eventually(() => expect(events).toEqual([heard([]), heard(["button-flags"])]));
  });

  test("choose a file's name", async () => {
    const room = await startRoom();
    const name = "../../<b>con:.json";
    await send(room, updateOf(room, "aaaa", "</script>\n\ndata: {}\n\n", { name }));
    for (const changes of [{ person: "../aaaa" }, { track: { id: "../x", title: "T" } }]) {
      await expect(
        send(room, updateOf(room, "aaaa", "", changes), tokenOf("aaaa")),
      ).rejects.toMatchObject(refused(400, "missing or damaged"));
    }
    expect(readdirSync(room.folder).sort()).toEqual([
      ".room",
      expect.stringMatching(/^room-submission-[\da-f]{16}\.json$/),
      "room-track-track1.json",
    ]);
    const events = record(room.instructor, "report");
    const submission = { name, answers: [{ source: "</script>\n\ndata: {}\n\n" }] };
    await eventually(() => expect(events).toMatchObject([{}, {}, { learner: { submission } }]));
  });
});

describe("another website", () => {
  test.each([
    [{ Origin: "http://other.test" }, 403, "Another website"],
    [{ Origin: "http://127.0.0.1:1" }, 403, "Another website"],
    [{ Origin: "null" }, 403, "Another website"],
    [{ "Sec-Fetch-Site": "cross-site" }, 403, "Another website"],
    [{ Host: "rebound.example", Origin: "http://rebound.example" }, 403, "does not answer to"],
    [{ "Content-Type": "text/plain" }, 415, "application/json"],
    [{ "Content-Type": "application/x-www-form-urlencoded" }, 415, "application/json"],
  ])("is refused with %j", async (headers, status, message) => {
    const room = await startRoom();
    expect(await rawUpdate(room, headers)).toMatchObject(refused(status, message));
    expect(sources(room)).toEqual([]);
  });

  test("gets no permission from a preflight", async () => {
    const headers = { Origin: "http://other.test", "Access-Control-Request-Method": "POST" };
    const answer = await raw(await startRoom(), "update", { method: "OPTIONS", headers });
    expect(answer.status).toBe(403);
    expect(Object.keys(answer.headers).join()).not.toContain("access-control");
  });

  test("is not mistaken for the room's own names", async () => {
    const room = await startRoom({ ownNames: ["Laptop.Corp.example"] });
    for (const Host of ["localhost:80", "[::1]:80", "mac.local", "laptop", "laptop.corp.example"])
      expect(await rawUpdate(room, { Host, Origin: `http://${Host}` })).toMatchObject({
        status: 204,
      });
  });
});

describe("limits", () => {
  test("size, as sent and as stored", async () => {
    const room = await startRoom();
    await send(room, updateOf(room, "aaaa", "kept"));
    for (const source of ["x".repeat(UPDATE_LIMIT.bytes), "é".repeat(UPDATE_LIMIT.bytes / 4)]) {
      await expect(send(room, updateOf(room, "aaaa", source))).rejects.toMatchObject(
        refused(413, "limit of 256 KB"),
      );
    }
    await expect(
      room.setTrack({ ...ROOM_TRACK, notes: "x".repeat(2 ** 20) }),
    ).rejects.toMatchObject(refused(413, "limit of 1 MB"));
    expect(sources(room)).toEqual(["kept"]);
  });

  test("one learner's rate, which leaves others alone and recovers", async () => {
    let now = 0;
    const room = await startRoom({ now: () => now });
    for (let n = 0; n < LEARNER_RATE.burst; n += 1) await send(room, updateOf(room, "aaaa"));
    await expect(send(room, updateOf(room, "aaaa"))).rejects.toMatchObject(
      refused(429, "Too many requests"),
    );
    await send(room, updateOf(room, "bbbb"));
    now += 1000;
    await send(room, updateOf(room, "aaaa"));
  });

  test("one address's rate, which cannot lock the instructor out", async () => {
    const room = await startRoom({ now: () => 0 });
    for (let n = 0; n < ADDRESS_RATE.burst; n += 1) await raw(room, "update", {});
    expect(await rawUpdate(room)).toMatchObject(refused(429, "Too many requests"));
    await room.setTrack(ROOM_TRACK);
  });

  test("people, even when they all come at once, until one is removed", async () => {
    const room = await startRoom();
    const join = (n) => send(room, updateOf(room, `a${n}aa`));
    await join(0);
    const results = await Promise.allSettled(
      Array.from({ length: MAX_LEARNERS }, (_, n) => join(n + 1)),
    );
    expect(results.filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: refused(403, "The room is full") },
    ]);
    await join(0);
    await post(room.instructor, "remove", { key: "track1/a0aa" });
    await join(999);
    expect(sources(room)).toHaveLength(MAX_LEARNERS);
    expect(readdirSync(path.join(room.folder, ".room")).join()).toContain("-room-submission-");
  });

  test("open tabs", async () => {
    const room = await startRoom({ maxStreams: 1 });
    const events = record({ root: room.root }, "events");
    await eventually(() => expect(events).toHaveLength(1));
    expect(await raw(room, "events", { method: "GET" })).toMatchObject(refused(503, "open tabs"));
  });

  test("bad input is refused by name", async () => {
    const room = await startRoom();
    const changed = (changes) => JSON.stringify({ ...updateOf(room, "aaaa"), ...changes });
    for (const [body, status, message] of [
      ["{", 400, '"body"'],
      [changed({ page: "x".repeat(201) }), 400, '"page"'],
      [changed({ submission: null }), 400, '"format"'],
      [changed({ submission: { version: 99 } }), 400, "newer version"],
      [changed({ room: "earlier" }), 410, "another is open"],
      [changed(updateOf(room, "aaaa", "", { name: " " })), 400, '"name"'],
      [changed(updateOf(room, "aaaa", "", { track: { id: "x", title: "T" } })), 409, "not open"],
    ] as const)
      expect(await rawUpdate(room, {}, body)).toMatchObject(refused(status, message));
    await expect(post(room.instructor, "track", {})).rejects.toMatchObject(
      refused(400, "not a track"),
    );
    await expect(
      post(room.instructor, "reveal", { exercise: "xor", isRevealed: true }),
    ).rejects.toMatchObject(refused(404, "not in the room's track"));
  });
});

describe("the folder", () => {
  test("an update that was held up does not replace a later one", async () => {
    const room = await startRoom();
    const [older, newer] = [updateOf(room, "aaaa", "older"), updateOf(room, "aaaa", "newer")];
    await send(room, newer);
    await expect(send(room, older)).rejects.toMatchObject(refused(409, "newer update"));
    expect(sources(room)).toEqual(["newer"]);
  });

  test("what cannot be written is not acknowledged, and the fault is reported", async () => {
    const onFault = vi.fn();
    const room = await startRoom({ onFault });
    await send(room, updateOf(room, "aaaa", "kept"));
    rmSync(path.join(room.folder, ".room"), { recursive: true });
    await expect(send(room, updateOf(room, "aaaa", "later"))).rejects.toMatchObject(
      refused(500, "could not save"),
    );
    expect([onFault.mock.calls.length, sources(room)]).toEqual([1, ["kept"]]);
    mkdirSync(path.join(room.folder, ".room"));
    await send(room, updateOf(room, "aaaa", "later"));
  });

  test("version 1 opens, and a damaged file is set aside", async () => {
    const folder = scratchFolder();
    cpSync(path.join(import.meta.dirname, "fixtures/v1"), folder, { recursive: true });
    writeFileSync(path.join(folder, "room-submission-cut.json"), "{");
    expect((await openFolder(folder)).found).toMatchObject({
      settings: { trackId: "track1", revealed: ["button-flags"] },
      tracks: [ROOM_TRACK],
      seats: [{ submission: { name: "Learner" }, help: { request: 1, isAnswered: false } }],
      warnings: [expect.stringContaining("room-submission-cut.json could not be read")],
    });
    expect(readdirSync(path.join(folder, ".room")).join()).toContain("room-submission-cut.json");
  });
});
