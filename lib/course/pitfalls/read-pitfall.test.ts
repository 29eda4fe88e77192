import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { checkSnippet } from "../../props/explain";
import { findInSnippet } from "../../props/findings";
import { causePath, CAUSES, FINDINGS, pitfallPath } from "../../props/model";
import { readPitfall, readPitfalls } from "./read-pitfall";

const pitfalls = readPitfalls();

test("every cause and finding links to a page that exists", () => {
  const slugs = pitfalls.map(({ slug }) => slug);
  const linked = [
    ...Object.keys(CAUSES).map(causePath),
    ...Object.values(FINDINGS).flatMap(({ page, variantPages = {} }) =>
      [page, ...Object.values(variantPages)].map(pitfallPath),
    ),
  ];
  expect(linked.filter((path) => !slugs.map(pitfallPath).includes(path))).toEqual([]);
});

test.each(Object.keys(CAUSES))("the page for %s shows an error with that cause", (cause) => {
  const { problem } = pitfalls.find(({ slug }) => pitfallPath(slug) === causePath(cause));
  const { problems } = checkSnippet(nodeCompiler(), problem.example.snippet);
  expect(problems.map((each) => each.cause)).toContain(cause);
});

/** Their types are sound, or their mistake is in a call that compiles, so there is no error or finding. */
const SILENT = [
  "union-accepts-both",
  "boolean-flags-mix",
  "callback-result-not-checked",
  "explicit-undefined",
  "mapped-type-does-not-count",
];
/** Its finding is the general one, and leads to that page. */
const GENERAL = { "xor-three-choices": "spread-gets-through" };

test.each(pitfalls)(
  "the problem on $slug is explained, with a link back to it",
  ({ slug, problem }) => {
    const { snippet } = problem.example;
    const { problems } = checkSnippet(nodeCompiler(), snippet);
    const links = problems.map(({ learn }) => learn);
    if (links.includes(pitfallPath(slug))) return;
    links.push(...findInSnippet(nodeCompiler(), snippet).map(({ learn }) => learn));
    if (links.length === 0) expect(SILENT).toContain(slug);
    else
      expect(links.map((link) => link?.split("/")[2])).toContainEqual(
        expect.toBeOneOf([slug, GENERAL[slug] ?? slug]),
      );
  },
);

test("each gives its cause in two or three sentences, with no mark but backticks", () => {
  for (const { slug, cause } of pitfalls) {
    const prose = cause.replace(/`[^`]*`/g, "Code");
    expect([2, 3], slug).toContain(prose.match(/[.?!]"?(?: |$)/g).length);
    expect(prose, slug).not.toMatch(/[*_[]/);
  }
});

function readEdited(from, to) {
  const content = mkdtempSync(path.join(tmpdir(), "pitfall-"));
  onTestFinished(() => rmSync(content, { recursive: true }));
  mkdirSync(path.join(content, "pitfalls"));
  const mdx = readFileSync("content/pitfalls/union-accepts-both.mdx", "utf8");
  writeFileSync(path.join(content, "pitfalls/a.mdx"), mdx.replace(from, to));
  return readPitfall("a", content);
}

test("a page with the first release's heading still opens", () => {
  expect(readEdited("## The fix", "## The mend").fix).toEqual(
    readPitfall("union-accepts-both").fix,
  );
});

test.each([
  ["// compiles", "", /needs an error, or a line/],
  [" // error 2322", "", /the fix must show it rejected/],
  [/\/learn\//g, "/patterns/", /needs a link to a lesson/],
  ["## The fix", "## The cure", /needs the heading "## The fix"/],
  ["group: compiles", "group: odd", /Frontmatter "group"/],
])("a page without %s is refused", (from, to, message) => {
  expect(() => readEdited(from, to)).toThrow(message);
});
