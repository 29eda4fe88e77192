import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkSnippet } from "../../props/explain";
import { nodeCompiler } from "../../compiler/node-compiler";
import { checkPattern } from "./check-pattern";
import { readPattern, readPatterns } from "./read-pattern";

const find = (snippet) => checkSnippet(nodeCompiler(), snippet).problems;

test.each(readPatterns())("$slug explains each rejected call in plain words", (pattern) => {
  expect(checkPattern(pattern, find).filter(({ explanation }) => !explanation)).toEqual([]);
});

test.each([
  ["## Where it leaks", "## Leaks", /needs the heading "## Where it leaks"/],
  ["// In use", "// Usage", /needs "\/\/ In use"/],
  [" table=AvatarProps", "", /needs a title and a table/],
  ["export function", "// ---cut---\nexport function", /cannot hide lines/],
  ["name: string", "name: Name", /must compile on its own/],
  ["photo={undefined}", "photo={null}", /Where it leaks" must compile/],
  [' initials="QZ" />; // error 2322', " />;", /a call that is rejected/],
])("a page is refused when %j becomes %j", (from, to, message) => {
  const content = mkdtempSync(path.join(tmpdir(), "patterns-"));
  onTestFinished(() => rmSync(content, { recursive: true }));
  mkdirSync(path.join(content, "patterns"));
  const mdx = readFileSync(readPattern("never-padding").file, "utf8").replace(from, to);
  writeFileSync(path.join(content, "patterns/never-padding.mdx"), mdx);
  expect(() => checkPattern(readPattern("never-padding", content), find)).toThrow(message);
});
