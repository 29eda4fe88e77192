import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shown } from "../compiler/project/paths";
import { call, scratchTrees } from "../testing/cli";
import { courseExercise } from "../testing/exercises";
import { ENDLESS_ANSWER } from "../testing/hand-ins";
import { createProgress } from "./terminal";
import { startWorker } from "./workers/worker";

const tree = scratchTrees();
const DEEP = `export const deep = ${"(".repeat(5000)}1${")".repeat(5000)};`;
const { solution, rules } = courseExercise("button-flags");

test("grade names a bad file with its cause, and grades the next", async () => {
  const root = tree({ "deep.tsx": DEEP, "good.tsx": solution });
  const files = ["deep.tsx", "gone.tsx", "good.tsx"].map((name) => `${root}/${name}`);
  const { status, out, err } = await call("grade", "button-flags", "--json", ...files);
  expect(JSON.parse(out)).toMatchObject([
    {
      passed: false,
      failure: { cause: "too-deep" },
      checks: [{ reason: expect.stringContaining("too deeply") }],
    },
    { file: files[2], passed: true },
  ]);
  expect([status, err]).toEqual([2, `Cannot read ${files[1]}: there is no such file.`]);
});

test("in a project, a file that cannot be parsed costs neither the others nor those that import it", async () => {
  const root = tree({
    "tsconfig.json": { compilerOptions: { lib: ["es5"] } },
    "deep.ts": DEEP,
    "user.ts":
      'import { deep } from "./deep";\nexport const text: string = deep;\nexport const wrong: string = 1;',
  });
  const { status, out, err } = await call("check", "--json", root);
  expect(JSON.parse(out)).toMatchObject([
    { diagnostics: [], failure: { cause: "too-deep" } },
    { diagnostics: [{ line: 3, code: 2322 }] },
  ]);
  expect(err).toMatch(/Could not check .*deep\.ts: it is nested too deeply for the compiler\.$/);
  expect(status).toBe(2);
});

test("audit names a component that stalls the compiler, and goes on", async () => {
  const endless = Array.from({ length: 200 }, (_, n) => `Slow<"${n}">`).join(" | ");
  const root = tree({
    "tsconfig.json": { compilerOptions: { lib: ["es5"] } },
    "all.ts": `type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
      type Box<K> = K extends unknown ? [K] : never;
      type Slow<S extends string> = Box<\`\${S}\${D}\${D}\${D}\${D}\`> extends Box<\`\${D}\${D}\${D}\${D}\`> ? {} : { [K in S]: Box<\`\${S}:\${D}\${D}\${D}\${D}\`> }[S];
      export declare function Stall(props: ${endless}): null;
      export declare function Fine(props: { a: 1 }): null;`,
  });
  const baseline = `${root}/baseline.json`;
  const findings = [
    { component: "Stall", file: shown(`${root}/all.ts`), kind: "leak", props: ["a"] },
  ];
  writeFileSync(baseline, JSON.stringify({ format: "exactly-one-baseline", version: 1, findings }));
  const { status, out, err } = await call(
    "audit",
    root,
    "--json",
    "--timeout",
    "1.5",
    "--write-baseline",
    baseline,
  );
  const failures = JSON.parse(out).components.map(({ name, failure }) => [name, failure?.cause]);
  expect(failures).toEqual([
    ["Fine", undefined],
    ["Stall", "too-slow"],
  ]);
  expect(JSON.parse(readFileSync(baseline, "utf8")).findings).toEqual(findings);
  expect(err).toMatch(/Could not audit Stall .*the compiler was stopped after 1\.5 s\./);
  expect(status).toBe(2);
});

test("a worker that runs out of memory says so", async () => {
  const { failure } = await startWorker(48).run("grade", { rules, source: ENDLESS_ANSWER }, 120);
  expect(failure).toMatchObject({
    cause: "out-of-memory",
    message: expect.stringContaining("48 MB"),
  });
});

test("progress is one line on a terminal, and nothing in a pipe", () => {
  const drawn = (isTTY) => {
    const written = [];
    const progress = createProgress({ isTTY, columns: 80, write: (text) => written.push(text) });
    progress.count("Grading", 5, 7000);
    progress.clear();
    return written;
  };
  expect(drawn(true)).toEqual(["\r\x1b[KGrading: 5 of 7,000", "\r\x1b[K"]);
  expect(drawn(false)).toEqual([]);
});
