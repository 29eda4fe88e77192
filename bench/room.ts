// A full room on loopback: the real command, simulated learners, and the instructor's real page.
import type { Browser } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { follow, post } from "../lib/learner/room/connection";
import type { LearnerEvent, Update } from "../lib/learner/room/protocol";
import { parseHandIn } from "../lib/learner/workshop/hand-in";
import { BLANK_TRACK } from "../lib/learner/workshop/plan";
import { TRACK_FORMAT } from "../lib/learner/workshop/track-link";
import { courseExercise } from "../lib/testing/exercises";
import { handInOf } from "../lib/testing/hand-ins";
import { serveRoom, type RoomProcess } from "../lib/testing/room-command";
import { ms, printTable, verdictOn } from "./report";
import { percentile } from "./stats";

const LEARNERS = 200;
const UPDATES = 12;
const EVERY_MS = 5000;
/** How long the page has to catch up after the last update. */
const SETTLE_MS = 30_000;
const [TARGET_MS, TARGET_MB] = [2000, 300];

const EXERCISE = "button-flags";
const TRACK = { ...BLANK_TRACK, id: "bench", title: "Bench", steps: [`exercises/${EXERCISE}`] };

type Times = Record<string, number>;
/** In the page: when each update was first drawn, and first had a grade. */
declare const seen: Record<"shown" | "graded", Times>;

/** Each update has a name of its own, by which it is recognized on the page. */
const nameOf = (learner: number, update: number): string => `L${learner}u${update}`;

// A string, because tsx adds calls to functions that the page does not have.
const WATCH_PAGE = `
  window.seen = { shown: {}, graded: {} };
  new MutationObserver(() => {
    for (const name of document.querySelectorAll('[aria-label="Steps"] bdi'))
      seen.shown[name.textContent] ??= Date.now();
    for (const { ariaLabel } of document.querySelectorAll('[aria-label="Results"] .cell'))
      // A cell keeps its last grade for a while, and its count of hints says which update that was.
      seen.graded[ariaLabel.replace(/u\\d+, .*: (passed|failed), (\\d+) hint.*/, (_, __, hints) => "u" + (hints - 1))] ??= Date.now();
  }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });`;

const residentMegabytes = ({ pid }: RoomProcess): number =>
  Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1024;

async function measure(browser: Browser, room: RoomProcess, folder: string): Promise<void> {
  const { root } = room;
  const { solution } = courseExercise(EXERCISE);
  await post({ root, token: room.key }, "track", { format: TRACK_FORMAT, ...TRACK });
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(room.privateLink);
  await page.getByRole("region", { name: "Steps" }).waitFor();
  await page.evaluate(WATCH_PAGE);

  const stops: (() => void)[] = [];
  async function join(learner: number): Promise<(update: number) => Promise<void>> {
    const person = String(learner).padStart(16, "0");
    const from = { root, token: `${person}.${person}${person}` };
    const id = await new Promise<string>((resolve, reject) => {
      const onEvent = (event: LearnerEvent): unknown =>
        event.type === "room" && resolve(event.room.id);
      stops.push(follow(from, "events", { onEvent, onTrouble: reject }));
    });
    return (update) => {
      const name = nameOf(learner, update);
      // No two answers are the same, and half are wrong.
      const code = update % 2 ? solution.replace("children:", "children?:") : solution;
      const submission = handInOf(
        { [EXERCISE]: `${code}// ${name}\n` },
        { person, name, track: TRACK, at: new Date().toISOString() },
      );
      for (const answer of submission.answers) answer.hintsUsed = update + 1;
      const body: Update = { room: id, submission, page: `/exercises/${EXERCISE}/` };
      return post(from, "update", body);
    };
  }

  const sentAt: Times = {};
  const receipts: number[] = [];
  let megabytes = 0;
  const sampler = setInterval(
    () => (megabytes = Math.max(megabytes, residentMegabytes(room))),
    EVERY_MS,
  );
  try {
    const learners = await Promise.all(Array.from({ length: LEARNERS }, (_, n) => join(n)));
    // The page loads its compiler for the first answer, which is not timed.
    await learners[0]?.(0);
    await page.waitForFunction((name) => seen.graded[name], nameOf(0, 0), {
      timeout: 4 * SETTLE_MS,
    });

    const start = Date.now();
    await Promise.all(
      learners.flatMap((send, learner) =>
        Array.from({ length: UPDATES }, async (_, n) => {
          await wait(Math.max(0, start + (n + learner / LEARNERS) * EVERY_MS - Date.now()));
          const at = (sentAt[nameOf(learner, n + 1)] = Date.now());
          // One that fails is counted below, by its lack of a receipt.
          await send(n + 1).then(() => receipts.push(Date.now() - at), Boolean);
        }),
      ),
    );
    await page
      .waitForFunction(
        (name) => seen.shown[name] && !/Grading \d/.test(document.body.textContent),
        nameOf(LEARNERS - 1, UPDATES),
        { timeout: SETTLE_MS, polling: 500 },
      )
      .catch(() => console.log("The page had not caught up when the benchmark ended."));
  } finally {
    clearInterval(sampler);
    stops.forEach((stop) => stop());
  }

  const { shown, graded } = await page.evaluate(() => seen);
  await page.close();
  /** An update that the page skipped counts as arriving with the next one that it showed. */
  const delays = (times: Times, learners: number): number[] =>
    Array.from({ length: learners * UPDATES }, (_, index) => {
      const [learner, n] = [Math.floor(index / UPDATES), (index % UPDATES) + 1];
      const later = Array.from(
        { length: UPDATES - n + 1 },
        (_, k) => times[nameOf(learner, n + k)],
      );
      return (later.find(Boolean) ?? Date.now()) - (sentAt[nameOf(learner, n)] ?? NaN);
    });
  const latestOnDisk = readdirSync(folder)
    .filter((name) => name.startsWith("room-submission-"))
    .map((name) => parseHandIn(readFileSync(path.join(folder, name), "utf8")).handIn?.name)
    .filter((name) => name?.endsWith(`u${UPDATES}`)).length;
  const count = (name: string, found: number, of: number): string[] => [
    name,
    `${found} of ${of}`,
    `All: ${verdictOn(of - found, 0)}`,
  ];
  const toPage = percentile(delays(shown, LEARNERS), 0.95);
  // The grid shows 40 people at a time.
  const toGrade = percentile(delays(graded, 40), 0.95);
  printTable(
    `A live room of ${LEARNERS} learners, with a load average of ${loadavg()[0]?.toFixed(1)}`,
    ["Measure", "Figure", "Target"],
    [
      count("Updates acknowledged", receipts.length, LEARNERS * UPDATES),
      count(
        "Updates drawn",
        Object.keys(sentAt).filter((name) => shown[name]).length,
        LEARNERS * UPDATES,
      ),
      count("Last updates on disk", latestOnDisk, LEARNERS),
      ["To the receipt, 95th percentile", ms(percentile(receipts, 0.95)), ""],
      [
        "To the instructor's page, 95th percentile",
        ms(toPage),
        `2 s: ${verdictOn(toPage, TARGET_MS)}`,
      ],
      [
        "To a grade in the grid's first 40 rows, 95th percentile",
        ms(toGrade),
        `2 s: ${verdictOn(toGrade, TARGET_MS)}`,
      ],
      [
        "The server's resident memory, at most",
        `${Math.round(megabytes)} MB`,
        `${TARGET_MB} MB: ${verdictOn(megabytes, TARGET_MB)}`,
      ],
    ],
  );
}

export async function benchRoom(browser: Browser): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), "bench-room-"));
  const room = await serveRoom("bin/exactly-one.js", folder);
  try {
    await measure(browser, room, folder);
  } finally {
    await room.kill();
    rmSync(folder, { recursive: true });
  }
}
