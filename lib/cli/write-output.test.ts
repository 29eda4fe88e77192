import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { call, scratchTrees } from "../testing/cli";
import { writeOutput } from "./write-output";

const tree = scratchTrees();
const BASELINE = '{ "format": "exactly-one-baseline", "version": 1, "findings": [], }';

test.each([
  ["a.tsx", "export {};", "source file"],
  ["README.md", "# Ours", "source file"],
  ["tsconfig.app.json", "{}", "config file"],
  [".prettierrc", "semi: false", "config file"],
  ["base.json", '\ufeff// Shared.\r\n{ "compilerOptions": {} }', "may be a config file"],
  ["index.html", '<!doctype html><script type="module" src="/main.tsx"></script>', "did not write"],
  ["accepted.json", BASELINE, "another kind of file"],
])("%s is left as it is, also behind a link", (name, text, cause) => {
  const root = tree({ [name]: text, "report.txt": { link: name } });
  for (const each of [name, "report.txt"]) {
    expect(() => writeOutput(`${root}/${each}`, "new")).toThrow(cause);
  }
  expect(readFileSync(`${root}/${name}`, "utf8")).toBe(text);
});

test.each([
  ["report.json", '{\n  "components": [],\n  "unreadable": []\n}'],
  ["report.sarif", '{ "runs": [{ "tool": { "driver": { "name": "exactly-one" } } }] }'],
  ["report.html", "<!doctype html><style></style><script>1</script>"],
  ["report.md", "## Props audit"],
  ["summary", ""],
  ["accepted.json", BASELINE],
])("an earlier %s is replaced in one step, and keeps its link and its mode", (name, text) => {
  const root = tree({ [name]: text, latest: { link: name } });
  chmodSync(`${root}/${name}`, 0o640);
  // A second name for the old contents, which writing in place would change.
  linkSync(`${root}/${name}`, `${root}/old`);
  writeOutput(`${root}/latest`, "new", "exactly-one-baseline");
  expect([name, "old"].map((each) => readFileSync(`${root}/${each}`, "utf8"))).toEqual([
    "new",
    text,
  ]);
  expect(lstatSync(`${root}/latest`).isSymbolicLink()).toBe(true);
  expect(statSync(`${root}/${name}`).mode & 0o777).toBe(0o640);
  expect(readdirSync(root)).toHaveLength(3);
});

test.each([
  ["audit --out @/a.tsx @", "source file"],
  ["audit --write-baseline @/a.tsx @/b.tsx", "source file"],
  ["exercise @/b.tsx B --out @/a.tsx", "source file"],
  ["audit @ --out @/gone/report.md", "its folder does not exist"],
  ["audit @ --out @", "it is a folder"],
  ["audit @ --out @/x.json --write-baseline @/x.json", "different files"],
])("%s is refused before any work", async (line, cause) => {
  const root = tree({ "a.tsx": "export {};", "b.tsx": "export {};" });
  const result = await call(...line.split(" ").map((word) => word.replace("@", root)));
  expect(result).toEqual({ status: 2, out: "", err: expect.stringContaining(cause) });
  expect(readFileSync(`${root}/a.tsx`, "utf8")).toBe("export {};");
});
