import { cpSync, readdirSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { call, scratchTrees } from "../testing/cli";

const tree = scratchTrees();
/** The DOM's types would take most of each test's time. */
const LEAN = { lib: ["es5"], module: "esnext", moduleResolution: "bundler", skipLibCheck: true };
const config = (options = {}, rest = {}) => ({ compilerOptions: { ...LEAN, ...options }, ...rest });
const WRONG = "export const wrong: string = 1;";

async function errorsOf(...args) {
  const { out, err, status } = await call("check", "--json", ...args);
  const errors = JSON.parse(out).flatMap(({ file, diagnostics }) =>
    diagnostics.map(({ line, code }) => `${path.basename(file)}:${line} ${code}`),
  );
  return { errors, err, status, results: JSON.parse(out) };
}

describe("kinds of file, outside a project", () => {
  const root = tree({});
  cpSync(path.join(import.meta.dirname, "fixtures/kinds"), root, { recursive: true });
  const at = (name) => path.join(root, name);

  test("each is read as what it is, with its imports and the config beside it", async () => {
    const names = [
      "declaration-file.d.ts",
      "plain-ts-file.ts",
      "relative-import.tsx",
      "jsdoc-all-or-none.js",
      "strict-project/explicit-undefined.tsx",
    ];
    const { errors, results, err } = await errorsOf(...names.map(at));
    expect(errors).toEqual([
      "relative-import.tsx:2 2322",
      "jsdoc-all-or-none.js:8 2322",
      "explicit-undefined.tsx:2 2375",
    ]);
    expect(results[2].diagnostics[0].explanation).toBe("Pass either `onPick` or `to`, not both.");
    expect(results[3].findings).toMatchObject([
      { kind: "forbids-nothing", props: ["width", "height"] },
    ]);
    expect(err).toMatch(/^Using .*strict-project\/tsconfig\.json\./);
  });

  test("--no-project reads each alone, as TSX", async () => {
    const { errors } = await errorsOf(
      "--no-project",
      at("strict-project/explicit-undefined.tsx"),
      at("relative-import.tsx"),
    );
    expect(errors).toEqual(["relative-import.tsx:1 2307"]);
  });

  test.each([
    [["relative-import.tsx", "Pill"], "2 of 4"],
    [["declaration-file.d.ts", "Knob"], "3 of 6"],
    [["irrelevant-import.tsx", "TileProps", "--vary", "photo,letters"], "3 of 4"],
  ])("table %j", async ([file, ...rest], summary) => {
    expect((await call("table", at(file), ...rest)).out).toContain(
      `${summary} combinations compile`,
    );
  });
});

test("follows references, extends and paths, in configs as Windows saves them", async () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const root = tree({
    "tsconfig.json":
      '\uFEFF{ // Only references.\r\n"files": [], "references": [{ "path": "./tsconfig.app.json" }, { "path": "./tools" },] }',
    "base.json": config({ noUncheckedIndexedAccess: true, fromTheFuture: true, baseUrl: "." }),
    "tsconfig.app.json": utf16(
      '{\n"extends": "./base.json", "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "include": ["src\\\\**\\\\*"] }',
    ),
    "src/list.mts": utf16("export const list = [1];\n"),
    "src/main.ts":
      'import { list } from "@/list.mjs";\nimport "../outside";\nexport const first: number = list[0];\nexport const name: Name = "a";',
    "src/globals.d.ts": `type Name = string;${" ".repeat(300_000)}`,
    "outside.ts": WRONG,
    "unlisted.ts": WRONG,
    "tools/tsconfig.json": config({ strict: false }),
    "tools/loose.ts": "export const same = (value) => value;\nexport const wrong: string = 1;",
  });
  const before = readdirSync(root, { recursive: true });
  const { errors, err, status } = await errorsOf("--project", root);
  expect(errors).toEqual(["main.ts:3 2322", "loose.ts:2 2322", "outside.ts:1 2322"]);
  expect(err).toMatch(
    /Using .*tsconfig\.app\.json\.\n.*fromTheFuture.*\nUsing .*tools\/tsconfig\.json\.$/,
  );
  expect(status).toBe(1);
  expect((await errorsOf(`${root}/src/main.ts`)).errors).toEqual(["main.ts:3 2322"]);
  expect(readdirSync(root, { recursive: true })).toEqual(before);
});

test("resolves packages as pnpm lays them out, and a workspace's source", async () => {
  const store = "node_modules/.pnpm";
  const root = tree({
    [`${store}/tokens@1/node_modules/tokens/index.d.ts`]: "export interface Icon { path: string }",
    [`${store}/kit@1/node_modules/tokens`]: { link: `${store}/tokens@1/node_modules/tokens` },
    [`${store}/kit@1/node_modules/kit/index.d.ts`]: `import type { Icon } from "tokens";
      export declare function Tag(props: { icon: Icon; text?: never } | { text: string; icon?: never }): null;`,
    [`${store}/kit@1/node_modules/kit/package.json`]: { name: "kit", types: "index.d.ts" },
    "packages/shared/package.json": { name: "shared", types: "index.ts" },
    "packages/shared/index.ts": "export const size = 1;",
    "packages/app/node_modules/kit": { link: `${store}/kit@1/node_modules/kit` },
    "packages/app/node_modules/shared": { link: "packages/shared" },
    "packages/app/package.json": { type: "module" },
    "packages/app/tsconfig.json": config({
      lib: ["es2022", "dom"],
      module: "nodenext",
      moduleResolution: "nodenext",
      verbatimModuleSyntax: true,
      noUnusedLocals: true,
    }),
    "packages/app/main.ts":
      'import { Tag } from "kit";\nimport { size } from "shared";\nTag({ text: size });',
  });
  expect((await errorsOf(root)).errors).toEqual(["main.ts:3 2322"]);
  const { rules } = JSON.parse(
    (await call("rules", `${root}/packages/app/main.ts`, "Tag", "--json")).out,
  );
  expect(rules).toMatchObject([{ sentence: "Pass exactly one of `icon` or `text`." }]);
});

test("a project on TypeScript 5 keeps that version's defaults", async () => {
  const root = tree({
    "tsconfig.json": config(),
    "node_modules/typescript/package.json": { version: "5.4.0" },
    "node_modules/@types/flags/index.d.ts": "declare const FLAG: boolean;",
    "main.ts": 'import "./style.css";\nexport const same = (value) => FLAG && value;',
  });
  expect((await errorsOf(root)).errors).toEqual([]);
});

test.each([
  [
    "bad JSON",
    { "tsconfig.json": '{\n"compilerOptions": { "strict": }\n}' },
    /Cannot use .*tsconfig\.json: .*line 2/,
  ],
  [
    "a missing base",
    { "tsconfig.json": { extends: "@team/config" } },
    /@team\/config.*install the project's packages/,
  ],
  ["a wrong value", { "tsconfig.json": config({ jsx: "reakt" }) }, /'--jsx' option must be/],
  [
    "a clash of options",
    { "tsconfig.json": config({ module: "nodenext" }) },
    /Option 'bundler' can only be used when/,
  ],
  [
    "a missing reference",
    { "tsconfig.json": config({}, { references: [{ path: "gone" }] }) },
    /gone as a project: there is no such file/,
  ],
  [
    "no install",
    {
      "tsconfig.json": config({ types: ["vite/client"] }),
      "package.json": { dependencies: { kit: "1" } },
    },
    /not installed: kit \(imported by .*a\.ts\), vite\/client \(listed in "types"\)\. Run "npm install"/,
  ],
])("%s gets one message", async (_, files, cause) => {
  const root = tree({
    ...files,
    "a.ts": 'import { a } from "kit";',
    "b.ts": 'import { b } from "kit/b";',
  });
  const { status, out, err } = await call("check", root);
  expect([status, out, err.split("\n")]).toEqual([2, "", [expect.stringMatching(cause)]]);
});
