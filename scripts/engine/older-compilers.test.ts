import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { OPTION_NAMES } from "../../lib/compiler/options";
import { readTypePack } from "../../lib/compiler/read-type-pack";
import { LIBRARY_PACKS } from "../../lib/compiler/type-packs";
import { OLDER_VERSIONS, VERSION_IDS, VERSIONS } from "../../lib/compiler/versions";
import { api } from "../../lib/site/worker/api";
import { tools } from "../../lib/site/worker/tools";
import { readCompilerCases } from "../../lib/testing/cases";
import { olderPack } from "./browser-pack";
import { BUNDLES, OLDER_BUNDLES } from "./bundles";

const bytesOf = (pack) => new TextEncoder().encode(JSON.stringify(pack)).buffer;
const bundle = async ({ entry, ...options }) =>
  (await build({ entryPoints: [entry], bundle: true, minify: true, write: false, ...options }))
    .outputFiles[0];
const toolsBundle = await bundle(BUNDLES.tools);

function addTypes(worker, core) {
  worker.addTypes(bytesOf(Object.assign(core, ...LIBRARY_PACKS.map((name) => readTypePack(name)))));
  return worker;
}

async function loadOlder(version) {
  const entry = "lib/site/worker/api.ts";
  const settings = { ...OLDER_BUNDLES[`compiler-${version}`], entry, globalName: "bundle" };
  const { text } = await bundle(settings);
  // With no `process`, as in a browser.
  const worker = runInThisContext(`((process) => { ${text}; return bundle.api; })()`);
  worker.addTools(toolsBundle.contents);
  return addTypes(worker, olderPack(version));
}

const latest = addTypes({ ...api, ...tools }, readTypePack("core"));
const workers = { "6.0": latest };
for (const version of OLDER_VERSIONS) workers[version] = await loadOlder(version);

let lastId = 0;
function finish(step, request) {
  const id = ++lastId;
  for (;;) {
    const { done, value } = step(id, request);
    if (done) return value;
  }
}
const codesIn = (worker, source) => worker.check({ source }).problems.map(({ code }) => code);

test.each(VERSION_IDS)("the table is true of %s", (id) => {
  const { packageName, full, lacks } = VERSIONS[id];
  const ts = createRequire(import.meta.url)(packageName);
  const unknown = OPTION_NAMES.filter((name) => ts.parseCommandLine([`--${name}`]).errors.length);
  expect([ts.version, unknown]).toEqual([full, lacks]);
});

test.each([
  [
    "an inferred type guard",
    "const a: number[] = [1, null].filter((n) => n !== null);",
    [[2322], [], []],
  ],
  ["a method of Set", "new Set([1]).union(new Set([2]));", [[2339], [], []]],
  [
    "a type of the DOM",
    "declare const bytes: Uint8Array; new Blob([bytes]);",
    [[], [2322], [2322]],
  ],
  ["a default", 'import "./styles.css";', [[], [], [2882]]],
  ["the DOM's iterators", 'for (const p of document.querySelectorAll("p")) p.id;', [[], [], []]],
])("each version has its own answer about %s", (_, source, expected) => {
  expect(VERSION_IDS.map((id) => codesIn(workers[id], source))).toEqual(expected);
});

const FIX_CASES = readFileSync("lib/props/fix/fixtures/cases.txt", "utf8")
  .split(/^=== .*\n/m)
  .slice(1, 4);

describe.each(OLDER_VERSIONS)("the browser's %s agrees with 6.0", (version) => {
  function agreed(ask) {
    const answer = ask(workers[version]);
    expect(answer).toEqual(ask(latest));
    return answer;
  }

  test("on errors, and on why", () => {
    for (const { source } of readCompilerCases()) {
      agreed((worker) =>
        worker
          .check({ source })
          .problems.map(({ line, cause, explanation }) => [line, cause, explanation]),
      );
    }
  });

  test.each(FIX_CASES)("on findings, fixes, rules and tables, case %#", (source) => {
    const [{ subject }] = agreed((worker) => worker.findInSnippet({ source }));
    const fixed = agreed((worker) => finish(worker.stepFix, { snippet: { source }, subject }));
    expect(fixed.source).not.toBe(source);
    const request = { snippet: { source: fixed.source }, subject };
    expect(agreed((worker) => worker.computeRules(request)).rules).not.toEqual([]);
    expect(agreed((worker) => finish(worker.stepTable, request)).status).toBe("table");
  });

  test("on the libraries that can be imported", () => {
    const source = `import type { XOR } from "ts-xor";
import type { RequireExactlyOne } from "type-fest";
import { z } from "zod";
const a: XOR<{ a: 1 }, { b: 1 }> = { a: 1, b: 1 };
const b: RequireExactlyOne<{ a: 1; b: 1 }> = {};
const c: number = z.object({ id: z.string() }).parse({}).id;`;
    const problems = agreed((worker) => worker.check({ source }).problems.map(({ line }) => line));
    expect(problems).toEqual([4, 5, 6]);
  });

  test("on hovers, completions, imports, renaming and option comments", () => {
    const source = `// @erasableSyntaxOnly: true
import type { FC } from "react";
const Tab: FC<Omit<{ tone: "calm" }, "id">> = (props) => <p>{props.tone}</p>;`;
    const ask = (call, word) => (worker) => worker[call]({ source }, source.indexOf(word));
    expect(ask("hover", "Omit")(workers[version]).documentation).toContain("Construct a type");
    expect(agreed(ask("hover", "tone}")).signature).toBe('(property) tone: "calm"');
    expect(agreed(ask("completions", "tone}"))).toMatchObject([{ name: "tone" }]);
    agreed(ask("rename", "tone}"));
    agreed(ask("rename", "Omit"));
    expect(agreed((worker) => worker.importFromReact({ source }, "useId")).text).toContain(
      "import",
    );
    expect(agreed((worker) => worker.readOptionComments(source)).options).toEqual({
      erasableSyntaxOnly: true,
    });
  });

  test("on the script that the preview runs", () => {
    const source = 'import React from "react";\nexport default () => <p>{React.version}</p>;';
    const { script } = workers[version].prepareRun({ source }).program;
    expect(script).toContain('__importDefault(require("react"))');
  });
});
