import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { courseExercise } from "../../testing/exercises";
import { checkAnswers } from "../check/check-answers";
import { checkMutants } from "../check/check-mutants";
import { readExercise } from "../content/read-exercise";
import { mutantsOf } from "./mutate";

function copyOf(id) {
  const exercise = courseExercise(id);
  const directory = mkdtempSync(path.join(tmpdir(), "exercise-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  cpSync(exercise.directory, directory, { recursive: true });
  const edit = (name, change) =>
    writeFileSync(
      path.join(directory, name),
      change(readFileSync(path.join(directory, name), "utf8")),
    );
  return { directory, edit, read: () => readExercise({ ...exercise, directory }) };
}

test.each([
  ["type P = { a: string; b?: never };", "type P = { a: string;  };"],
  ["type P = { a: string };", "type P = { a?: string };"],
  ["type P = { a: string };", "type P = { a: unknown };"],
  ["type P = { a: number };", "type P = { a: 1 };"],
  ["type P = A | B | C;", "type P = A | B;"],
  ["type P<T> = T;", "type P<T extends unknown & Record<string, unknown>> = T;"],
  ["<Pin lat={a} lng={b} />;", "<Pin lat={b} lng={a} />;"],
  ["const x = a ? b : c;", "const x = !(a) ? b : c;"],
  ['function f({ a = "x" }) {}', "function f({ a }) {}"],
  ["function f() { if (a) return b; }", "function f() {  }"],
])("%s gives %s", (solution, mutant) => {
  expect(mutantsOf(solution).map(({ source }) => source)).toContain(mutant);
});

test("a weak check lets a mutant through, and a stale excuse is reported", async () => {
  const { directory, edit, read } = copyOf("map-pin-forwarding");
  edit("behaviour.tsx", (text) =>
    text.replace(/\{ \.\.\.place, address: undefined \}|\{ lat: 53.8, lng: -1.5 \}(?=\);)/g, "{}"),
  );
  writeFileSync(path.join(directory, "equivalent.txt"), "line 1: no such mutant\n  A reason.\n");
  const messages = (await checkMutants(nodeCompiler(), read())).faults.map(
    ({ message }) => message,
  );
  expect(messages).toContainEqual(
    expect.stringMatching(/passes: line \d+: swap `{place.lat}` and `{place.lng}`/),
  );
  expect(messages).toContain("No mutant of this name passes. Remove the entry.");
});

test("a fork's exercise that names `keeps` and `mayBeZero` loads and builds, with warnings", async () => {
  const { directory, edit, read } = copyOf("stock-level-zero");
  rmSync(path.join(directory, "behaviour.tsx"));
  expect(read).toThrow(/missing/);
  edit("task.mdx", (text) =>
    text.replace("kind: fix", "kind: fix\nkeeps: [count]\nmayBeZero: [count]"),
  );
  expect(read().warnings).toEqual([
    expect.stringMatching(/`keeps`.*behaviour\.tsx/),
    expect.stringMatching(/`mayBeZero`.*behaviour\.tsx/),
  ]);
  expect(await checkAnswers(nodeCompiler(), read())).toEqual([]);
});
