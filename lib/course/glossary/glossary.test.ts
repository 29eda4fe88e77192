import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { toString } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { expect, onTestFinished, test } from "vitest";
import { readCourse } from "../content/course";
import { attributeOf } from "../content/headings";
import { outlineOf } from "../content/outline";
import { createTermMarker } from "./mark-terms";
import { readGlossary, readTerm } from "./read-glossary";

const terms = readGlossary();

function marksIn(mdx, marker = createTermMarker(terms)) {
  const { tree } = outlineOf("a.mdx", mdx);
  const text = toString(tree);
  marker.plugin()(tree);
  expect(toString(tree)).toBe(text);
  const found = [];
  visit(tree, { name: "Term" }, (node) => {
    found.push(`${attributeOf(node, "slug")}: ${toString(node)}`);
  });
  return found;
}

test.each([
  ["only the first use", "Unions are types. A union.", ["union: Unions"]],
  [
    "the longest phrase, even over a line break",
    "A discriminated\nunion, a discriminated union.",
    ["discriminated-union: discriminated\nunion"],
  ],
  ["whole words", "A reunion, a non-union, remember.", []],
  [
    "no other meaning",
    "An enum member, an `enum` member, team members. Members.",
    ["member: Members"],
  ],
  [
    "no code, heading or link",
    "## A union\n\n`union` [union](/) <code>union</code>\n\n```\nunion\n```",
    [],
  ],
  ["a table's cell, not its heading", "| Union |\n| - |\n| unions |", ["union: unions"]],
  [
    "again after a deep dive",
    "A tuple.\n\n<DeepDive>\n\nA tuple, Unions.\n\n</DeepDive>\n\nA union.",
    ["tuple: tuple", "union: Unions", "union: union"],
  ],
])("marks %s", (_, mdx, expected) => {
  expect(marksIn(mdx)).toEqual(expected);
});

test("a page made of several pieces marks a term once", () => {
  const marker = createTermMarker(terms);
  expect(marksIn("A union.", marker)).toEqual(["union: union"]);
  expect(marksIn("A union, a tuple.", marker)).toEqual(["tuple: tuple"]);
  expect(marker.marked().map(({ slug }) => slug)).toEqual(["union", "tuple"]);
});

test("every lesson has terms, and keeps its text when they are marked", () => {
  for (const { slug, mdx } of readCourse()) expect(marksIn(mdx), slug).not.toEqual([]);
});

test("each term is defined in two or three sentences, and no word marks two terms", () => {
  for (const { slug, definition } of terms) {
    const prose = definition.replace(/`[^`]*`/g, "Code");
    expect([2, 3], slug).toContain(prose.match(/[.?!]"?(?: |$)/g).length);
  }
  const marks = terms.flatMap((term) => term.marks.map((mark) => mark.toLowerCase()));
  expect(marks).toEqual([...new Set(marks)]);
});

test.each([
  ["```tsx", "```tsx static", /fence that is compiled/],
  ["/learn/", "/patterns/", /link to the lesson/],
  ["A union", "A **union**", /no markup/],
  ["also:", "alias:", /Frontmatter/],
])("a term is refused when %j becomes %j", (from, to, message) => {
  const content = mkdtempSync(path.join(tmpdir(), "glossary-"));
  onTestFinished(() => rmSync(content, { recursive: true }));
  mkdirSync(path.join(content, "glossary"));
  const mdx = readFileSync("content/glossary/union.mdx", "utf8");
  writeFileSync(path.join(content, "glossary/a.mdx"), mdx.replace(from, to));
  expect(() => readTerm("a", content)).toThrow(message);
});
