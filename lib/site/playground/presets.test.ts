import { expect, test } from "vitest";
import { checkSnippet } from "../../props/explain";
import { findInSnippet } from "../../props/findings";
import { listSubjects } from "../../props/read";
import { nodeCompiler } from "../../compiler/node-compiler";
import { PATTERN_SLUGS } from "../../course/content/routes";
import { readPlaygroundFile } from "./presets";

test.each(["start", ...PATTERN_SLUGS])(
  "%s has its marked errors, and something to table",
  (name) => {
    const { snippet, declaredErrors } = readPlaygroundFile(name);
    const { problems } = checkSnippet(nodeCompiler(), snippet);
    expect(declaredErrors).not.toEqual([]);
    expect(problems.map(({ line, code }) => ({ line, code }))).toEqual(declaredErrors);
    expect(listSubjects(nodeCompiler(), snippet)).not.toEqual([]);
  },
);

test("the first preset compiles, and has the one finding that its comment promises", () => {
  const { snippet } = readPlaygroundFile("own-component");
  expect(checkSnippet(nodeCompiler(), snippet).problems).toEqual([]);
  expect(findInSnippet(nodeCompiler(), snippet)).toMatchObject([
    { kind: "ignored-prop", props: ["target", "href"] },
  ]);
});
