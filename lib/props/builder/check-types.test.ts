import { expect, test } from "vitest";
import { issuesOf, outputsOf, specOf } from "../../testing/builder";
import type { FormRule } from "../form";

const RULES: FormRule[] = [{ kind: "exactly-one", choices: [[0], [1]] }];

test("text that is not exactly one valid type gets a message at its own field", () => {
  const cases = [
    ["", "Give the prop a type"],
    ["strng", "Cannot find name 'strng'"],
    ["User", "declare it under Other types"],
    ["string; extra: number", "exactly one type"],
    ["string }; alert(1); type X = {", "exactly one type"],
    ["string\ndeclare global { interface User {} }", "exactly one type"],
    ["string) | (number", "exactly one type"],
    ["{ a: string", "'}' expected"],
    ["`open", "Unterminated template"],
    ["{ get a() { return alert(1) } }", "implementation cannot be declared"],
    ["\n// @ts-ignore\nMissing", "Cannot find name 'Missing'"],
    ["Array<string, 1>", "requires 1 type argument"],
    ["never", "can never be passed"],
    ["undefined", "can never be passed"],
    ["string & number", "can never be passed"],
  ];
  const issues = issuesOf(
    specOf(
      cases.map(([type], index) => ({ name: `p${index}`, type })),
      [],
    ),
  );
  expect(issues).toEqual(
    cases.map(([, words], index) => ({
      field: `prop-${index}-type`,
      message: expect.stringContaining(words),
    })),
  );
});

test("React's types are imported, and comments go no further", () => {
  const types = ["ReactNode // note", "React.CSSProperties;", "JSX.Element", "any", '"a // b"'];
  const props = types.map((type, index) => ({ name: `p${index}`, type }));
  const { code, verdict } = outputsOf(specOf(props, RULES));
  const { source } = code("never-padding");
  expect(source).toContain(
    'import type * as React from "react";\nimport type { JSX, ReactNode } from "react";',
  );
  expect(source).not.toContain("note");
  expect(source).toContain('p4?: "a // b";');
  expect(verdict("never-padding").status).toBe("checked");
});

test.each([
  ["type A = 1;\nalert(1);", "Line 2: only `type`, `interface` and `enum`"],
  ["enum A { B = (alert(1), 1) }", "Line 1: use a plain string or number."],
  ["// @ts-nocheck\ntype A = Missing;", "Line 2: Cannot find name 'Missing'"],
])("other types hold declarations and nothing else: %j", (declarations, words) => {
  expect(issuesOf(specOf(["a", "b"], RULES, { declarations }))).toEqual([
    { field: "declarations", message: expect.stringContaining(words) },
  ]);
});

test.each(["", "card", "My Card", "A`${alert(1)}`", "ReactNode"])(
  "%j is no component name",
  (name) => {
    expect(issuesOf(specOf(["a", "b"], RULES, { name }))).toMatchObject([{ field: "name" }]);
  },
);
