import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { checkSnippet } from "../../props/explain";
import { outlineOf } from "../content/outline";
import { readPitfall } from "../pitfalls/read-pitfall";
import { readPatterns } from "./read-pattern";
import { patternReview, pitfallReview } from "./review-text";

const find = (snippet) => checkSnippet(nodeCompiler(), snippet).problems;

function expectToStandAlone(markdown, fences) {
  const { tree, links } = outlineOf("review.mdx", markdown.replaceAll("```tsx", "```"));
  const sources = tree.children.flatMap((node) => (node.type === "code" ? node.value : []));
  expect(links).toEqual([]);
  expect(sources).toHaveLength(fences);
  for (const source of sources) {
    const marked = source
      .split("\n")
      .flatMap((text, at) => (text.endsWith("// error") ? at + 1 : []));
    expect(find({ source }).map(({ line }) => line)).toEqual(marked);
  }
}

test.each(readPatterns())("$slug: the pasted code has the errors that it marks", (pattern) => {
  expectToStandAlone(patternReview(pattern, find(pattern.code.calls)), 1);
});

// These have hidden lines, a link in a caption and a compiler option.
test.each(["omit-flattens-union", "rule-in-a-comment", "explicit-undefined"])(
  "%s: the pasted code has the errors that it marks",
  (slug) => expectToStandAlone(pitfallReview(readPitfall(slug)), 2),
);
