// `check` against each version's real `tsc`.
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { scratchTrees } from "../testing/cli";
import { installCommand, runScript } from "../testing/installed-command";

const tree = scratchTrees();
// Built, because each version needs a worker of its own, and those start slowly from source.
const script = installCommand(tree({}));
const call = (...args) => runScript(script, ".", args);
const installed = (name) => ({
  "node_modules/typescript": { link: path.resolve("node_modules", name) },
});
const config = (options) => ({
  "tsconfig.json": { compilerOptions: { skipLibCheck: true, ...options } },
});

async function tscErrors(root) {
  const { out } = await runScript(`${root}/node_modules/typescript/bin/tsc`, root, ["--noEmit"]);
  return [...out.matchAll(/^(?:(.+)\((\d+),\d+\): )?error TS(\d+)/gm)].map(
    ([, file = "tsconfig.json", line = 1, code]) => `${path.basename(file)}:${line} ${code}`,
  );
}

async function check(root, which) {
  const { out, err } = await call("check", "--json", "--project", root, "--typescript", which);
  const errors = JSON.parse(out).flatMap(({ file, diagnostics }) =>
    diagnostics.map(({ line, code }) => `${path.basename(file)}:${line} ${code}`),
  );
  return { errors, err };
}

/** Each line depends on a default that TypeScript 6 changed. */
const DEFAULTS = {
  ...config({}),
  "node_modules/@typescript/lib-dom/index.d.ts": "declare const REPLACED: 1;",
  "node_modules/@types/flags/index.d.ts": "declare const FLAG: boolean;",
  "node_modules/old/index.d.ts": "declare function old(): void;\nexport = old;",
  "main.ts": `import old from "old";
    import "./style.css";
    export const same = (value) => FLAG && REPLACED && value;
    module N { export const a = 1; }
    export const has = [1].includes(1);
    export const url = import.meta;`,
};

describe.each(["5.4", "5.9"])("TypeScript %s", (version) => {
  const own = installed(`typescript-${version}`);

  test("its defaults are used, with its compiler or with ours", async () => {
    const root = tree({ ...own, ...DEFAULTS });
    const expected = await tscErrors(root);
    expect(expected).toEqual(["main.ts:1 1259", "main.ts:5 2550", "main.ts:6 1343"]);
    expect(await check(root, "project")).toEqual({
      errors: expected,
      err: expect.stringContaining(`Using the project's TypeScript ${version}.`),
    });
    expect(await check(root, "bundled")).toEqual({
      errors: expected,
      err: expect.stringMatching(`bundled.*\n.*has TypeScript ${version}.*may differ`),
    });
  });

  test("its own libraries are used, and it reads rules, findings and causes", async () => {
    const root = tree({
      ...own,
      ...config({
        strict: true,
        jsx: "react-jsx",
        target: "es2022",
        moduleResolution: "bundler",
        module: "esnext",
      }),
      "blob.ts": "export const blob = (bytes: Uint8Array) => new Blob([bytes]);",
      "flaws.tsx": readFileSync(path.join(import.meta.dirname, "fixtures/planted/flaws.tsx")),
      "call.tsx": `declare function Tag(props: { a: 1; b?: never } | { b: 1; a?: never }): null;
        export const both = <Tag a={1} b={1} />;`,
    });
    const { errors } = await check(root, "project");
    expect(errors).toEqual([...(version === "5.9" ? ["blob.ts:1 2322"] : []), "call.tsx:2 2322"]);
    const { out } = await call("audit", root, "--typescript", "project");
    expect(out).toContain(
      "6 findings: 1 unsatisfiable, 1 flattened, 1 forbids-nothing, 1 empty-content, 1 documented-only, 1 leak.",
    );
  });
});

test.each([
  ["typescript-5.9", { outDir: "dist" }, []],
  ["typescript-5.9", { rootDir: "src/inner" }, [6059]],
  ["typescript", { rootDir: "src/inner" }, [6059]],
  ["typescript", { baseUrl: "." }, [5101]],
])("%s with %j has the same errors in its config", async (name, options, codes) => {
  const root = tree({
    ...installed(name),
    ...config({ lib: ["es5"], ...options }),
    "src/a.ts": "",
  });
  const codesOf = (errors) => errors.map((error) => Number(error.split(" ")[1]));
  expect(codesOf(await tscErrors(root))).toEqual(codes);
  expect(codesOf((await check(root, "bundled")).errors)).toEqual(codes);
});

test.each([
  { target: "es2026" },
  { lib: ["es2026"] },
  { lib: ["es2022", "esnext.array", "es2026.math"] },
  {},
])("TypeScript 7 with %j gets no false error", async (options) => {
  const root = tree({
    ...installed("typescript-7"),
    ...config({ ...options, deduplicatePackages: true }),
    "main.ts":
      "export const sum: number = Math.sumPrecise([1]);\nArray.fromAsync([1]);\nexport const wrong: string = sum;",
  });
  expect(await tscErrors(root)).toEqual(["main.ts:3 2322"]);
  expect((await check(root, "bundled")).errors).toEqual(["main.ts:3 2322"]);
});

test.each([
  [
    { ...installed("typescript-5.9"), ...config({ strcit: true }) },
    "bundled",
    "Did you mean 'strict'?",
  ],
  [
    { ...installed("typescript-5.4"), ...config({ erasableSyntaxOnly: true }) },
    "project",
    "Unknown compiler option",
  ],
  [{ ...installed("typescript-7"), ...config({}) }, "project", "only 5.4 to 6.x can be loaded"],
  [config({}), "project", "TypeScript is not installed"],
  [config({}), "5.9", "takes project or bundled"],
])("refusal %#", async (files, which, cause) => {
  const result = await call("check", tree({ ...files, "a.ts": "" }), "--typescript", which);
  expect(result).toEqual({ status: 2, out: "", err: expect.stringContaining(cause) });
});

test("no worker, the command's or the browser's, uses anything that TypeScript 5.4 lacks", async () => {
  const root = tree({
    "tsconfig.json": {
      extends: path.resolve("tsconfig.json"),
      compilerOptions: {
        typeRoots: [path.resolve("node_modules/@types")],
        paths: { typescript: [path.resolve("node_modules/typescript-5.4/lib/typescript.d.ts")] },
      },
      include: [
        "lib/cli/workers/child.ts",
        "engine/compiler.worker.ts",
        "lib/site/worker/tools.ts",
      ].map((file) => path.resolve(file)),
    },
  });
  const { out } = await runScript(path.resolve("node_modules/typescript-7/bin/tsc"), root, []);
  const errors = out.split("\n").filter((line) => /error TS/.test(line));
  // That file runs only in the bundled compiler.
  expect(new Set(errors.map((line) => /[\w-]+\.ts/.exec(line)?.[0] ?? line))).toEqual(
    new Set(["other-versions.ts"]),
  );
});
