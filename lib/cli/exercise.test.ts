import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readExerciseFile } from "../learner/workshop/team-exercise";
import { trackPath, withExercise } from "../learner/workshop/track-link";
import { call, scratchTrees } from "../testing/cli";

const tree = scratchTrees();

test("makes an exercise from a project, grades it, and reports only by the instructor's copy", async () => {
  const root = tree({
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        jsx: "preserve",
        module: "esnext",
        moduleResolution: "bundler",
        lib: ["es2022"],
        types: [],
      },
    },
    "node_modules/kit/index.d.ts": `export declare namespace Kit { interface Item { id: string } }`,
    "tokens.ts": `export const TONES = ["calm", "loud"] as const; export interface Item { rank: number }`,
    "chip.ts": `import type { Kit } from "kit"; import * as tokens from "./tokens";
      export type Chip = { tone: (typeof tokens.TONES)[number] } & ({ one: Kit.Item; many?: never } | { many: tokens.Item[]; one?: never });`,
    "right.tsx": `export type Chip = { tone: "calm" | "loud"; one: { id: string }; many?: never } | { tone: "calm" | "loud"; many: { rank: number }[]; one?: never };`,
  });
  const at = (name) => path.join(root, name);
  expect(await call("exercise", at("chip.ts"), "Chip", "--out", at("chip.json"))).toMatchObject({
    status: 0,
  });
  const source = readFileSync(at("right.tsx"), "utf8");
  writeFileSync(at("wrong.tsx"), source.replace("rank: number", "rank: string"));
  const graded = await call("grade", at("chip.json"), at("right.tsx"), at("wrong.tsx"), "--json");
  expect(JSON.parse(graded.out).map(({ passed }) => passed)).toEqual([true, false]);

  const { exercise } = readExerciseFile(readFileSync(at("chip.json"), "utf8"));
  const answers = [{ exercise: exercise.id, source, hintsUsed: 0, sawSolution: false }];
  const handIn = {
    format: "exactly-one/hand-in",
    version: 1,
    person: "abcd",
    name: "Ada",
    at: "2026-01-01T00:00:00Z",
    track: { id: "t", title: "T" },
    answers,
  };
  writeFileSync(at("ada.json"), JSON.stringify({ ...handIn, exercises: [exercise] }));
  const alone = await call("report", at("ada.json"), "--json");
  expect(alone.err).toMatch(/only by your copy.*--track/);
  expect(JSON.parse(alone.out).people[0].answers).toMatchObject([{ status: "ungraded" }]);

  const { track } = withExercise(
    { version: 1, id: "t", title: "T", notes: "", showsSolutions: true, steps: [] },
    exercise,
  );
  for (const copy of [[at("chip.json")], ["--track", `https://example.test${trackPath(track)}`]]) {
    const { out } = await call("report", at("ada.json"), ...copy, "--json");
    expect(JSON.parse(out).people[0].answers[0].status).toBe("passed");
  }
}, 120_000);
