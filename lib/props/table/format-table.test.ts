import { expect, test } from "vitest";
import { formatTable } from "../messages";
import { tableJson, type Table } from "../model";

const all = (verdict: boolean) => ({ literal: verdict, jsx: verdict, variable: verdict });
const table: Table = {
  status: "table",
  subject: "Props",
  props: ["tone", "retry"],
  candidates: ["id", "tone", "retry"],
  inherited: [],
  fixed: ["id"],
  rows: [
    { present: [], ...all(false) },
    { present: ["tone"], values: { tone: '"info"' }, ...all(true) },
    { present: ["tone", "retry"], values: { tone: '"info"' }, ...all(false), variable: true },
  ],
};

test("prints words beside the marks, and names the leaks", () => {
  expect(formatTable(table)).toBe(`Props
Always passed: id

Passed              Object literal  JSX         Variable
(none)              ✗ rejected      ✗ rejected  ✗ rejected
tone="info"         ✓ compiles      ✓ compiles  ✓ compiles
tone="info", retry  ✗ rejected      ✗ rejected  ✓ compiles  leak

1 of 3 combinations compiles.
1 leak: rejected when written directly, but accepted in a variable.`);
});

test("a prop's name cannot steer the terminal", () => {
  expect(formatTable({ ...table, fixed: ["\u001b[2J"] })).toContain("passed: \\u001b[2J");
});

test("JSON holds real values for literals, and text for types", () => {
  const values = {
    a: '"x\\n"',
    b: "true",
    c: "-1.5",
    d: "string[]",
    e: '"a" | 1',
    f: "null",
    g: "[]",
  };
  const rows = [table.rows[0], { present: ["a"], values, ...all(true) }];
  expect(tableJson({ ...table, rows })).toStrictEqual({
    props: ["tone", "retry"],
    rows: [
      { present: [], ...all(false) },
      { present: ["a"], values: { ...values, a: "x\n", b: true, c: -1.5 }, ...all(true) },
    ],
  });
});
