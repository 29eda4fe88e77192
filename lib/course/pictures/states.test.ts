import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { computeTable } from "../../props/table";
import { misfitOf, statesOf } from "./states";

const tableOf = (type, vary?) =>
  computeTable(nodeCompiler(), { snippet: { source: `type P = ${type};` }, subject: "P", vary });
const flags = tableOf("{ a?: string; b?: string }");
const tagged = tableOf('{ status: "ok" | "error"; message?: string }', ["status", "message"]);
const name = ({ present, values }) => present.map((p) => values?.[p] ?? p).join("+");

test.each([
  ["at-most-one", flags, ["", "a", "b"]],
  ["exactly-one", flags, ["a", "b"]],
  ["at-least-one", flags, ["a", "b", "a+b"]],
  ["all-or-none", flags, ["", "a+b"]],
  ["none, a, a+b", flags, ["", "a", "a+b"]],
  ["a", flags, ["a", "a+b"]],
  ["status=ok, status=error+message", tagged, ['"ok"', '"error"+message']],
])("the sensible states of %s", (sensible, table, states) => {
  expect(misfitOf(table, sensible)).toBeUndefined();
  expect(
    statesOf(table, sensible)
      .filter((s) => s.isSensible)
      .map(name),
  ).toEqual(states);
});

test("a flag that is false counts as left out", () => {
  const states = statesOf(tableOf("{ a?: boolean; b?: boolean }"), "at-most-one");
  expect(states.filter((s) => !s.isSensible).map(name)).toEqual(["true+true"]);
});

test("what is allowed, and what leaks, comes from the table", () => {
  const states = statesOf(tableOf('{ kind: "a" } | { kind: "b"; n: number }'), "kind=a");
  expect(states.map((s) => [name(s), s.isAllowed, s.leaks])).toEqual([
    ['"a"', true, false],
    ['"a"+n', false, true],
    ['"b"', false, false],
    ['"b"+n', true, false],
  ]);
});

test("a misspelt prop or value is named", () => {
  expect(misfitOf(flags, "a, c")).toContain("names c,");
  expect(misfitOf(tagged, "status=eror")).toContain("names status=eror,");
});
