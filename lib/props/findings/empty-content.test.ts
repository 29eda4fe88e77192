import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { findingsIn, ruleFixture } from "../../testing/rules";
import { compileByHand } from "../../testing/tables";
import { findInSnippet } from "./index";

test("`null` stands in for a label", () => {
  expect(findingsIn(ruleFixture("children-or-label"))).toMatchObject([
    {
      kind: "empty-content",
      props: ["children", "aria-label"],
      message: expect.stringContaining("`ReactNode` includes `null`"),
      witness: "<Tool>{null}</Tool>;",
    },
  ]);
});

test("the type that it advises ends the finding, and still takes text, numbers and lists", () => {
  const source = ruleFixture("children-or-label");
  const [, advised] = /`(Exclude<.*>)`/.exec(findingsIn(source)[0].message);
  const fixed = source.replace("children: ReactNode", `children: ${advised}`);
  expect(findingsIn(fixed)).toEqual([]);
  const calls = ["<Tool>{3}</Tool>;", "<Tool>Save <b>all</b></Tool>;", "<Tool>{null}</Tool>;"];
  expect(compileByHand({ source: fixed }, calls)).toEqual([true, true, false]);
});

test("content that cannot be empty, or that stands in for no label, is sound", () => {
  const source = `import type { ReactElement, ReactNode } from "react";
type Strict = { children: string | ReactElement; "aria-label"?: string } | { children?: never; "aria-label": string };
type Body = { children: ReactNode; html?: never } | { children?: never; html: string };
type Plain = { children: ReactNode; label?: string };`;
  expect(findingsIn(source)).toEqual([]);
});

test("a string is not blamed for taking `null` where `strictNullChecks` is off", () => {
  const source = `type Props = { children: string; label?: string } | { children?: never; label: string };`;
  const snippet = { source, options: { strictNullChecks: false } };
  expect(findInSnippet(nodeCompiler(), snippet).map(({ kind }) => kind)).not.toContain(
    "empty-content",
  );
});
