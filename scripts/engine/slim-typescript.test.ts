import { build } from "esbuild";
import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { readTypePack } from "../../lib/compiler/read-type-pack";
import { readCompilerCases } from "../../lib/testing/cases";
import { courseExercise } from "../../lib/testing/exercises";
import { api as full } from "../../lib/worker/api";
import { browserPack } from "./browser-pack";
import { BUNDLES } from "./bundles";

async function loadSlimApi() {
  const { plugins, external } = BUNDLES.compiler;
  const options = {
    plugins,
    external,
    bundle: true,
    minify: true,
    write: false,
    globalName: "bundle",
  };
  const { outputFiles } = await build({ ...options, entryPoints: ["lib/worker/api.ts"] });
  // With no `process`, as in a browser.
  return runInThisContext(`((process) => { ${outputFiles[0].text}; return bundle.api; })()`);
}

const slim = await loadSlimApi();
const bytesOf = (pack) => new TextEncoder().encode(JSON.stringify(pack)).buffer;
slim.addTypes(bytesOf(browserPack("core")));
full.addTypes(bytesOf(readTypePack("core")));

const cases = readCompilerCases();

test.each(cases)(
  "the browser's compiler and types report on $name as the full ones do",
  ({ source }) => {
    expect(slim.check({ source })).toEqual(full.check({ source }));
  },
);

test("they agree on hovers, completions and signatures", () => {
  const source = `import { useState, type ReactNode } from "react";
/** A tab. @param props What it shows. */
function Tab(props: { tone: "calm" | "loud"; children?: ReactNode }) {
  const [open, setOpen] = useState({ count: 0 });
  switch (props.tone) { case "calm": setOpen({ count: open.count }); }
  return <Tab tone="calm">{props.children}</Tab>;
}
class Store extends Map<string, number> { get(key: string) { return super.get(key); } }`;
  const ask = (api, position) => {
    const completions = api.completions({ source }, position);
    const described =
      completions[0] && api.describeCompletion({ source }, position, completions[0].name);
    return {
      hover: api.hover({ source }, position),
      signature: api.signatureHelp({ source }, position),
      // Sorted, because the DOM's comments are gone, and with them its marks of deprecation.
      completions: completions
        .map(({ name }) => name)
        .sort()
        .join(),
      described: described?.signature,
    };
  };
  for (let position = 0; position < source.length; position += 7) {
    expect(ask(slim, position), `at ${position}`).toEqual(ask(full, position));
  }
});

test("they agree on a verdict", () => {
  const { rules } = courseExercise("button-flags");
  expect(slim.grade(rules, rules.start)).toEqual(full.grade(rules, rules.start));
});
