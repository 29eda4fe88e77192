import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { call } from "../testing/cli";
import { courseExercise } from "../testing/exercises";

const folder = mkdtempSync(path.join(tmpdir(), "cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(path.join(folder, name), contents);
  return path.join(folder, name);
}

const PROPS = "type Props = { src: string; file?: never } | { file: string; src?: never };\n";
const clean = file("clean.tsx", PROPS);
const clash = file("my clash.tsx", `${PROPS}const p: Props = { src: "a", file: "b" };`);

describe("check", () => {
  test("prints each file's diagnostics, and exits 1 if there are any", async () => {
    const { status, out } = await call("check", "--json", clean, clash);
    const explanation = "Pass either `src` or `file`, not both.";
    expect(JSON.parse(out)).toEqual([
      { file: clean, diagnostics: [], findings: [] },
      {
        file: clash,
        diagnostics: [
          {
            line: 2,
            column: 7,
            code: 2322,
            message: expect.stringContaining("not assignable"),
            explanation,
            learn: "/pitfalls/not-assignable-to-undefined/",
          },
        ],
        findings: [],
      },
    ]);
    expect(status).toBe(1);
    expect((await call("check", clash)).out).toContain(
      `${clash}:2:7 error 2322\n  ${explanation}\n  Type`,
    );
  });

  test("exits 0 for clean and empty files", async () => {
    expect(await call("check", clean, file("empty.tsx", ""))).toEqual({
      status: 0,
      out: "No errors in 2 files.",
      err: "",
    });
  });
});

describe("grade", () => {
  const { solution, rules } = courseExercise("button-flags");

  test("passes an answer however it was saved", async () => {
    const saved = file(
      "my answer.tsx",
      Buffer.from(`\uFEFF${solution.replaceAll("\n", "\r\n")}`, "utf16le"),
    );
    expect(await call("grade", "button-flags", saved)).toMatchObject({
      status: 0,
      out: expect.stringContaining(": passed"),
    });
  });

  test("gives a reason for each failing check, and exits 1", async () => {
    const start = file("start.tsx", rules.start);
    const { status, out } = await call("grade", "button-flags", start, "--json");
    const [result] = JSON.parse(out);
    expect([status, result.file, result.passed]).toEqual([1, start, false]);
    expect(result.checks).toContainEqual({ title: "No flag", passed: true });
    expect(result.checks).toContainEqual({
      title: "Any two flags, or all three",
      passed: false,
      kind: "independent-props",
      reason: expect.stringMatching(/^Your type accepts `primary` and `secondary` together/),
      code: "<Button primary secondary>Save</Button>;",
    });
  });
});

describe("table", () => {
  test("prints every combination in three forms", async () => {
    const row = (present, ok) => ({ present, literal: ok, jsx: ok, variable: ok });
    expect(JSON.parse((await call("table", clash, "Props", "--json")).out)).toEqual({
      props: ["src", "file"],
      rows: [row([], false), row(["src"], true), row(["file"], true), row(["src", "file"], false)],
    });
    expect(await call("table", clean, "Props")).toMatchObject({
      status: 0,
      out: expect.stringContaining("2 of 4 combinations compile"),
    });
  });

  test("exits 1 when the type itself has an error", async () => {
    expect(await call("table", file("broken.tsx", "type P = { a: Nope };"), "P")).toMatchObject({
      status: 1,
      out: "",
    });
  });
});

test("rules gives sentences and findings, and no control character from the file", async () => {
  const source = `${PROPS}export type Odd = { "a\\u001b[2J"?: 1 } | { "b\\u009b"?: 1 };\nconst n: 1 = "\u009b\u202e";`;
  const odd = file("odd.tsx", source);
  expect(JSON.parse((await call("rules", odd, "Props", "--json")).out)).toMatchObject({
    name: "Props",
    rules: [
      { sentence: "Pass exactly one of `src` or `file`.", props: ["src", "file"], holds: "always" },
    ],
    findings: [],
  });
  const text = (await call("rules", odd, "Odd")).out + (await call("check", odd)).out;
  expect(text).toContain("http://127.0.0.1:4321/pitfalls/");
  expect(text).toContain("\\u202e");
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
});

test.each([
  [["frobnicate"], 'no command "frobnicate"'],
  [["check", "--no-project"], "Name a file"],
  [["check", "--jsno", clean], "--jsno"],
  [["check", path.join(folder, "gone.tsx")], "no such file"],
  [["check", "--no-project", folder], "it is a folder"],
  [["check", file("huge.tsx", " ".repeat(205_000))], "limit of 200 KB"],
  [
    ["check", file("photo.png", Buffer.from([0x89, 0x50, 0, 0, 0, 0, 0x1a, 0x0a]))],
    "not a text file",
  ],
  [["grade", "button-flag", clean], "button-flags"],
  [["check", "--timeout", "soon", clean], "number of seconds"],
  [["check", "--project", folder], "has no tsconfig.json"],
  [["check", "--project", folder, "--no-project", clean], "not both"],
  [["rules", clean], "exactly-one rules FILE NAME"],
  [["rules", clean, "Missing"], "Missing"],
  [["audit", "--fail-on", "leek"], 'not "leek"'],
  [["audit", "--format", "pdf"], "markdown, sarif"],
  [["audit", "--baseline", clean], "it is not a baseline"],
  [["audit", "--package", "../up"], "a package's name"],
  [["audit", "--package", "absent", "--project", folder], "absent is not installed"],
  [["audit", "--site", "javascript:alert(1)"], "--site must be an address"],
  [["table", clean, "Missing"], "Missing"],
  [["table", clean, "Props", "--vary", "url"], 'no prop named "url"'],
])("%j exits 2 and names the cause", async (args, cause) => {
  expect(await call(...args)).toEqual({ status: 2, out: "", err: expect.stringContaining(cause) });
});
