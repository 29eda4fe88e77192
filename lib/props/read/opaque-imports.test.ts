import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { findingsIn, ruleFixture, rulesOf } from "../../testing/rules";
import { sketch, tableOf } from "../../testing/tables";
import { checkSnippet } from "../explain";
import { computeTable } from "../table";

const PASTED = ruleFixture("upload-field");

test("a pasted component gives its rules, and names what the others rest on", () => {
  const { rules, unconfirmed, unresolved } = rulesOf(PASTED, "UploadField");
  expect(rules.map(({ props }) => props)).toEqual([
    ["label", "aria-label"],
    ["multiple", "value", "onChange", "maxFiles"],
  ]);
  expect(unconfirmed).toEqual([
    { props: ["layout", "columns", "rowHeight"], types: ["Layout.Grid", "Layout.List"] },
  ]);
  expect(unresolved).toContain('Omit<BoxProps, "children" | "onChange">');
  expect(findingsIn(PASTED)).toMatchObject([
    { kind: "forbids-nothing", props: ["action", "upload"], line: 70 },
  ]);
});

test("its errors all come from the missing imports, unlike a parameter that has no type anyway", () => {
  const { problems } = checkSnippet(nodeCompiler(), {
    source: `${PASTED}\nconst own = (value) => value;`,
  });
  expect(problems.filter(({ isKnockOn }) => isKnockOn).length).toBeGreaterThan(2);
  expect(problems.filter((each) => !each.unresolved && !each.isKnockOn)).toMatchObject([
    { code: 7006, line: PASTED.split("\n").length + 1 },
  ]);
});

test("a type that has no part in the rule does not stop the table", () => {
  const table = tableOf(ruleFixture("irrelevant-import"), "TileProps", ["photo", "letters"]);
  expect(sketch(table.rows)).toEqual([": LJV", "photo: LJV", "letters: LJV", "photo letters: ---"]);
  expect(table.unresolved).toEqual(["Shade"]);
});

test("whether a prop is passed does not rest on its type, but a member that is unresolved does", () => {
  const source = `import type { Icon, LinkProps } from "./parts";
type Props = { icon: Icon; text?: never } | { text: string; icon?: never };
type Either = (LinkProps & { to: string }) | { to?: never; onPress(): void };`;
  expect(rulesOf(source).rules).toMatchObject([
    { sentence: "Pass exactly one of `icon` or `text`." },
  ]);
  expect(rulesOf(source, "Either")).toMatchObject({
    rules: [],
    findings: [],
    unconfirmed: [{ types: ["LinkProps"] }],
  });
  expect(
    computeTable(nodeCompiler(), { snippet: { source }, subject: "Either" }).message,
  ).toContain("depends on `LinkProps`");
});
