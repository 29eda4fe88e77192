import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { call } from "../testing/cli";
import { CRASHING_ANSWER, handInOf } from "../testing/hand-ins";
import { handInFile, handInText } from "../learner/workshop/write-hand-in";
import { report } from "./commands/report";

const FIXTURE = path.join(import.meta.dirname, "../learner/workshop/fixtures/hand-in-v1.json");
const folder = mkdtempSync(path.join(tmpdir(), "report-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(path.join(folder, name), contents);
  return path.join(folder, name);
}

const blank = handInOf(
  { "button-flags": undefined, "gone\x1b[0m": "x" },
  { name: "\x1b[31mRed", person: "bbbb" },
);
const unanswered = file("my hand-in.json", handInFile(blank));
const bad = file("not one.txt", "hello");

test("grades from source whatever the file claims, and exits 1 for a failed answer", async () => {
  const claim = handInOf(
    { "button-flags": "export type ButtonProps = any;" },
    { name: "Z", person: "cccc" },
  );
  Object.assign(claim.answers[0], { passed: true, status: "passed" });
  const { output, exitCode } = await report([
    "--json",
    FIXTURE,
    file("claim.data", handInFile(claim)),
  ]);
  expect(JSON.parse(output).people).toMatchObject([
    {
      name: "Élève №1",
      answers: [
        { exercise: "button-flags", status: "passed", hintsUsed: 2, failedChecks: [] },
        { exercise: "contact-card-union", status: "failed", sawSolution: true },
        { exercise: "status-icon-flags", status: "unanswered" },
      ],
    },
    {
      answers: [
        {
          status: "failed",
          failedChecks: expect.arrayContaining(["No type assertions, `any` or suppressed errors"]),
        },
      ],
    },
  ]);
  expect(exitCode).toBe(1);
});

test("names each bad file, reports on the rest, and prints no control character", async () => {
  const { output, error, exitCode } = await report([bad, unanswered, "missing\x1b.json"]);
  expect(output).toContain("  ·  ?     0/2      0  [31mRed");
  expect(error.split("\n")).toEqual([
    `Cannot read ${bad}: it contains no submission.`,
    "Cannot read missing .json: there is no such file.",
    "Not graded, because this course has no such exercise: gone [0m.",
  ]);
  expect(exitCode).toBe(2);
});

test("a folder stands for its files", async () => {
  const { people, unreadable } = JSON.parse((await report(["--json", folder])).output);
  expect(people.map(({ person }) => person)).toEqual(["bbbb"]);
  expect(unreadable).toEqual([expect.stringContaining(bad)]);
});

test("--csv ends in CRLF once printed, and no failed answer means success", async () => {
  const untried = file("untried.data", handInFile(handInOf({ "button-flags": undefined })));
  const { out, status } = await call("report", "--csv", untried);
  expect(`${out}\n`).toMatch(/^\ufeff"Name".*\r\n.*"not attempted",0\r\n$/);
  expect(status).toBe(0);
});

test("a team exercise is not graded without a copy, and a link in the chat gives one", async () => {
  const fixture = (name) => readFileSync(path.join(path.dirname(FIXTURE), name), "utf8").trim();
  const [{ id, title, solution }] = JSON.parse(fixture("track-v3.json")).exercises;
  const submission = handInText(handInOf({ "button-flags": undefined, [id]: solution }));

  const alone = await report([file("alone.data", submission)]);
  expect(alone.output).toContain("graded again from source, except for 1 answer");
  expect(alone.output).toContain("  ·  ?     0/2");
  expect(alone.output).toContain(`${id}: not graded`);
  expect(alone.exitCode).toBe(2);

  const link = `http://localhost/workshop/track/#${fixture("track-v3.txt").split("#").at(-1)}`;
  for (const inputs of [
    [file("before.data", `10:00 Start here: ${link} and enjoy\n${submission}`)],
    [file("first.data", `${link}\n${submission}`)],
    [file("apart.data", `10:00 Start at <${link}>.`), file("alone.data", submission)],
  ]) {
    const { output, error, exitCode } = await report(inputs);
    expect(output).toContain(`${title} (${id}): 1 of 1 passed`);
    expect([error, exitCode]).toEqual(["", 0]);
  }
});

test("a wrong call says what to do", async () => {
  await expect(report([])).rejects.toThrow("exactly-one report FILE...");
  await expect(report(["--csv", "--json", FIXTURE])).rejects.toThrow("not both");
});

test("names an answer that breaks the compiler, with whose it is", async () => {
  const deep = handInOf({ "button-flags": CRASHING_ANSWER }, { name: "Deep", person: "dddd" });
  const { output, error } = await report(["--json", file("deep.data", handInFile(deep))]);
  expect(JSON.parse(output).people[0].answers).toMatchObject([
    { status: "crash", failure: { cause: "too-deep" } },
  ]);
  expect(error).toBe(
    "Could not grade button-flags from Deep: it is nested too deeply for the compiler.",
  );
});
