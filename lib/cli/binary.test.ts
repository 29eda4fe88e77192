// The built command in a process of its own. Other tests call its functions, and cannot see its bytes.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { listExerciseFolders } from "../course/content/layout";
import { readExercise } from "../course/content/read-exercise";
import { post } from "../learner/room/connection";
import { buildReport } from "../learner/workshop/report";
import { reportCsv } from "../learner/workshop/report-csv";
import { handInFile } from "../learner/workshop/write-hand-in";
import { scratchTrees } from "../testing/cli";
import { courseExercise } from "../testing/exercises";
import { ENDLESS_ANSWER, handInOf } from "../testing/hand-ins";
import { installCommand, runScript } from "../testing/installed-command";
import { eventually, record, submissionsIn } from "../testing/room";
import { serveRoom } from "../testing/room-command";
import { COMMANDS } from "./commands";
import { gradeHandIns } from "./grade-hand-ins";

const tree = scratchTrees();
const { solution } = courseExercise("button-flags");
const submission = handInOf({ "button-flags": solution }, { name: '=Zoë, "Z"' });
const PROJECT = {
  "tsconfig.json": { compilerOptions: { strict: true, lib: ["es5"], skipLibCheck: true } },
  "tag.ts": `export type TagProps = { to: string; icon?: never } | { icon: number; to?: never };
    export declare function Card(props: { text?: string } | { icon?: string }): null;\n`,
};
const root = tree({
  ...PROJECT,
  "node_modules/typescript": { link: path.resolve("node_modules/typescript-5.9") },
  "lessons/tag.md":
    '```ts\nimport type { TagProps } from "../tag";\nconst none: TagProps = {}; // error 2322\n```',
  "answer.txt": solution,
  "endless.txt": ENDLESS_ANSWER,
  "zoe.json": handInFile(submission),
});
const home = path.join(root, "node_modules/exactly-one");
const script = installCommand(home);
mkdirSync(path.join(home, "out"));
writeFileSync(path.join(home, "out/index.html"), "Home");
const run = (...args) => runScript(script, root, args);

test("each command's help has an example, and the manual has each of its options", async () => {
  const manual = readFileSync("docs/command.md", "utf8");
  for (const name of Object.keys(COMMANDS)) {
    const { status, out } = await run(name, "--help");
    expect([status, out]).toEqual([
      0,
      expect.stringMatching(`^Usage: exactly-one ${name} [^]*\nExamples?:\n  exactly-one ${name} `),
    ]);
    const options = out.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
    expect(options.filter((option) => !manual.includes(`\`${option}`))).toEqual([]);
  }
  expect((await run("--help")).out).toContain("Commands:");
  expect((await run("--version")).out).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ["check", /^tag\.ts:2 finding forbids-nothing\n[^]*No errors in 1 file\./, [{ file: "tag.ts" }]],
  ["rules tag.ts TagProps", /Pass exactly one of `to` or `icon`\./, { name: "TagProps" }],
  ["table tag.ts TagProps", /2 of 4 combinations compile/, { props: ["to", "icon"] }],
  ["fix", /^\+.*icon\?: never/m, { fixes: [{ component: "Card", status: "ready" }] }],
  ["audit", /1 finding: 1 forbids-nothing\./, { components: [{ name: "Card" }] }],
  ["exercise tag.ts TagProps --out tag.json", /^Wrote tag\.json/, { file: "tag.json" }],
  [
    "track lessons --out track.json",
    /1 example checked/,
    { steps: ["learn/team.tag"], problems: [] },
  ],
  ["grade button-flags answer.txt", /^answer\.txt: passed/, [{ passed: true }]],
  ["report zoe.json", /1 of 1 passed/, { people: [{ answers: [{ status: "passed" }] }] }],
])("%s prints text and JSON", async (line, text, json) => {
  const args = line.split(" ");
  const [plain, data] = await Promise.all([run(...args), run(...args, "--json")]);
  expect([plain.status, data.status]).toEqual([0, 0]);
  expect(plain.out).toMatch(text);
  expect(plain.out).toMatch(/^[^\r\\]*[^\n]\n$/);
  expect(JSON.parse(data.out)).toMatchObject(json);
});

test.each([
  ["markdown", "md", /^## Props audit[^]*`Card`/],
  ["sarif", "sarif", /^\{[^]*"ruleId": "forbids-nothing"[^]*\}\n$/],
  ["html", "html", /^<!doctype html>[^]*<h2>Card<\/h2>[^]*<\/html>\n$/],
])("audit prints %s, and writes the same bytes", async (format, extension, shape) => {
  const [{ out }] = await Promise.all([
    run("audit", "--format", format),
    run("audit", "--out", `audit.${extension}`),
  ]);
  expect(out).toMatch(shape);
  expect(readFileSync(path.join(root, `audit.${extension}`), "utf8")).toBe(out);
  expect(out.includes("127.0.0.1")).toBe(format === "html");
});

test("report --csv prints the bytes that the report page exports", async () => {
  const course = listExerciseFolders().map(readExercise);
  const { gradebook } = await gradeHandIns([submission], course, 120);
  const exported = reportCsv(buildReport([submission], course, gradebook));
  expect((await run("report", "--csv", "zoe.json")).out).toBe(exported);
});

test("serve prints an address that answers", async () => {
  const server = spawn(process.execPath, [script, "--port", "0"]);
  try {
    const [address] = /http\S+/.exec(await once(server.stdout, "data"));
    expect(await (await fetch(address)).text()).toBe("Home");
    expect((await fetch(`${address}room/v1/events`)).status).toBe(404);
    expect((await fetch(`${address}room/v1/update`, { method: "POST" })).status).toBe(405);
  } finally {
    server.kill();
  }
});

test("what a room acknowledged outlasts a kill, and report grades its folder", async () => {
  const folder = path.join(root, "the room");
  const room = await serveRoom(script, folder);
  onTestFinished(room.kill);
  const track = JSON.parse(readFileSync("lib/learner/workshop/fixtures/track-v4.json", "utf8"));
  await post({ root: room.root, token: room.key }, "track", track);
  const events = record<{ room }>({ root: room.root }, "events");
  await eventually(() => expect(events).toHaveLength(1));

  const [{ id, solution: source }] = track.exercises;
  const acknowledged = new Map();
  async function keepSending(person) {
    for (let n = 1; n <= 15; n += 1) {
      const at = new Date(n).toISOString();
      const submission = handInOf({ [id]: source }, { person, at, track });
      const update = { room: events[0].room.id, submission, page: "" };
      await post({ root: room.root, token: `${person}.${person.repeat(8)}` }, "update", update);
      acknowledged.set(person, n);
      // The others are in the middle of their updates.
      if (n === 10) await room.kill();
    }
  }
  await Promise.allSettled(["aaaa", "bbbb", "cccc", "dddd", "eeee", "ffff"].map(keepSending));

  const stored = new Map(submissionsIn(folder).map(({ person, at }) => [person, Date.parse(at)]));
  expect(Math.max(...acknowledged.values())).toBe(10);
  for (const [person, n] of acknowledged) expect(stored.get(person)).toBeGreaterThanOrEqual(n);
  const again = await serveRoom(script, folder);
  await again.kill();
  expect(again.key).toBe(room.key);
  const { status, out } = await run("report", folder);
  expect([status, out]).toEqual([
    0,
    expect.stringContaining(`${stored.size} of ${stored.size} passed`),
  ]);
});

test("by default, only the project that has the command installed gets its own TypeScript", async () => {
  expect((await run("check")).err).toContain("Using the project's TypeScript 5.9.3");
  const cloned = tree({
    ...PROJECT,
    "node_modules/exactly-one": { link: home },
    "node_modules/typescript/package.json": { version: "5.9.0" },
    "node_modules/typescript/lib/typescript.js":
      'require("fs").writeFileSync(__dirname + "/ran", "");',
  });
  const below = path.join(root, "vendor");
  cpSync(cloned, below, { recursive: true, verbatimSymlinks: true });
  for (const folder of [cloned, below]) {
    const { err } = await runScript(script, folder, ["check"]);
    expect(err).toMatch(
      /bundled TypeScript.*\n.*5\.9\.0, so results may differ.*--typescript project/,
    );
    expect(() => readFileSync(`${folder}/node_modules/typescript/lib/ran`)).toThrow("ENOENT");
  }
});

test.skipIf(process.platform === "win32")(
  "a busy worker ends when its command is killed",
  async () => {
    const command = spawn(
      process.execPath,
      [script, "grade", "button-flags", "endless.txt", "--timeout", "600"],
      { cwd: root },
    );
    const running = () =>
      execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat=,time="], { encoding: "utf8" })
        .split("\n")
        .map((line) => line.trim().split(/\s+/))
        .filter(([, , state]) => state && !state.startsWith("Z"));
    // One that has used the processor has its task, and so cannot notice that its input has closed.
    const isBusy = ([, parent, , time]) =>
      Number(parent) === command.pid && /[1-9]/.test(time.replace(/\.\d+$/, ""));
    const [worker] = await vi.waitUntil(() => running().find(isBusy), {
      timeout: 60_000,
      interval: 100,
    });
    command.kill("SIGKILL");
    await expect.poll(() => running().map(([pid]) => pid), { timeout: 3000 }).not.toContain(worker);
  },
);
