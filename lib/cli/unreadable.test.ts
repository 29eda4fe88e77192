// An audit never passes what it has not read.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { call, scratchTrees } from "../testing/cli";

const tree = scratchTrees();
const LEAN = {
  "tsconfig.json": { compilerOptions: { lib: ["es5"], skipLibCheck: true, noImplicitAny: false } },
};
const LOOSE = "{ text?: string } | { icon?: string }";
const EXCLUSIVE = "{ to: string; icon?: never } | { icon: string; to?: never }";
const component = (name, props) => `export declare function ${name}(props: ${props}): null;\n`;

test("names each component that an error hides, and no other", async () => {
  const root = tree({
    ...LEAN,
    "node_modules/untyped/index.js": "",
    "types.ts":
      "export interface Shared extends Bse { a?: 1 }\nexport interface User { home: Adress }\nexport type Pair<T> = [T, T];",
    "a.ts": [
      'import type { Shared, User, Absent, Pair } from "./types";\nimport type { Far } from "./gone";\n',
      component("Mistyped", `Bse & (${LOOSE})`),
      component("Inherits", "Shared"),
      component("Omits", 'Omit<Bse, "a">'),
      component("OneProp", "{ icon: Icn }"),
      component("NotExported", "{ icon: Absent }"),
      component("FarBase", "Far & { a: 1 }"),
      component("NoArguments", "Pair"),
      `type Either = ${LOOSE};\ninterface Extended extends Either {}\n`,
      component("ExtendsUnion", "Extended"),
      component("Fine", "{ user: User; far: Far }"),
      "export function FineToo(props: { a: 1 }) { missing(); return null; }",
    ].join(""),
    "b.ts":
      "export const Typed: FC<{ a: 1 }> = () => null;\nexport class Old extends Base { render() { return null; } }",
    "c.ts": `const note = \`unclosed;\n${component("Swallowed", LOOSE)}`,
    "vendor.d.ts": `import { Props } from "./lost";\n${component("Vendored", "Props")}`,
    "d.ts": 'export * from "./gone";',
    "e.ts":
      'import styled from "untyped";\nexport const Box = styled.div;\nexport const LIMIT = missing;',
  });
  const { status, out, err } = await call("audit", root, "--json", "--fail-on", "all");
  const { components, unreadable } = JSON.parse(out);
  expect(components.filter(({ failure }) => !failure).map(({ name }) => name)).toEqual([
    "Fine",
    "FineToo",
  ]);
  expect(components).toHaveLength(11);
  expect(unreadable).toMatchObject([
    { file: expect.stringMatching(/b\.ts$/), message: expect.stringMatching(/`Typed`|`Old`/) },
    { file: expect.stringMatching(/c\.ts$/), cause: "syntax-error" },
    { file: expect.stringMatching(/d\.ts$/), message: expect.stringContaining("./gone") },
  ]);
  expect(err).toMatch(
    /Could not audit Inherits \(.*a\.ts:4\): .*types\.ts:1: Cannot find name 'Bse'\./,
  );
  expect(err).toMatch(/Could not audit Vendored .*vendor\.d\.ts:1: Cannot resolve '\.\/lost'\./);
  expect(status).toBe(2);
});

test("reads components through a namespace, and a class that is not React's", async () => {
  const root = tree({
    ...LEAN,
    "chip.ts": component("Chip", EXCLUSIVE),
    "class.ts": `type P = ${EXCLUSIVE};\nexport declare class Other { constructor(props?: P); props: P; render(): null }`,
    "index.ts": 'export * as Parts from "./chip";\nimport * as All from "./chip";\nexport { All };',
  });
  const rules = [{ props: ["to", "icon"] }];
  const audited = await call("audit", `${root}/index.ts`, `${root}/class.ts`, "--json");
  expect(JSON.parse(audited.out).components).toMatchObject([
    { name: "Other", rules },
    { name: "Parts.Chip", aliases: ["All.Chip"], rules },
  ]);
  const { out } = await call("rules", `${root}/index.ts`, "Parts.Chip", "--json");
  expect(JSON.parse(out).rules).toMatchObject(rules);
});

test("a missing package blocks an audit only if shipped code needs it", async () => {
  const root = tree({
    "tsconfig.json": { compilerOptions: { lib: ["es5"], types: ["vitest/globals"] } },
    "package.json": { devDependencies: { vitest: "1", storybook: "1", kit: "1" } },
    "card.ts": component("Card", EXCLUSIVE),
    "card.test.ts": 'import "vitest";\nimport "kit";',
    "card.stories.ts": 'import "./decorate";',
    "decorate.stories.ts": 'import "storybook";',
    "test-utils.ts": 'export * from "vitest";',
    "vitest.config.ts":
      'import { defineConfig } from "vitest/config";\nexport default defineConfig({});',
  });
  expect(await call("audit", root)).toMatchObject({
    status: 0,
    out: expect.stringContaining("1 with rules"),
  });
  writeFileSync(`${root}/menu.ts`, 'import "kit";');
  const { status, err } = await call("audit", root);
  expect([status, err]).toEqual([
    2,
    expect.stringMatching(/not installed: kit \(imported by .*menu\.ts\)\. Run/),
  ]);
});

test("a baseline keeps what could not be read, and calls only the rest fixed", async () => {
  const names = ["Broken", "Deleted", "Elsewhere", "Fixed", "Silenced", "Unparsed"];
  const root = tree({
    ...LEAN,
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, component(name, LOOSE)])),
  });
  const baseline = `${root}/baseline.json`;
  await call("audit", root, "--write-baseline", baseline);
  writeFileSync(`${root}/Broken.ts`, component("Broken", "Bse"));
  writeFileSync(`${root}/Unparsed.ts`, "const a = `;");
  writeFileSync(`${root}/Fixed.ts`, component("Fixed", EXCLUSIVE) + component("Fresh", LOOSE));
  const comment = "// exactly-one-ignore forbids-nothing: both are allowed\n";
  writeFileSync(`${root}/Silenced.ts`, comment + component("Silenced", LOOSE));
  rmSync(`${root}/Deleted.ts`);

  const { out } = await call("audit", root, "--baseline", baseline, "--format", "markdown");
  expect(out).toMatch(
    /^## .*\n\n\*\*1 new finding, and 2 fixed, since the baseline\. Some code could not be read\.\*\*\n\n### New\n\n#### `Fresh`/,
  );
  expect(out).toMatch(/### Fixed\n\n- `Deleted`.*\n- `Fixed`.*\n\n/);
  const one = await call("audit", `${root}/Fixed.ts`, "--baseline", baseline, "--json");
  expect(JSON.parse(one.out).fixed).toMatchObject([{ component: "Fixed" }]);

  expect((await call("audit", root, "--write-baseline", baseline)).status).toBe(2);
  const { findings } = JSON.parse(readFileSync(baseline, "utf8"));
  expect(findings.map((each) => each.component)).toEqual([
    "Broken",
    "Elsewhere",
    "Fresh",
    "Unparsed",
  ]);
});
