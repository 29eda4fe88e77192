import { describe, expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { courseExercise } from "../../testing/exercises";
import { compileAnswer } from "./compile-answer";
import { grade } from "./grade";

const rules = {
  kind: "write",
  id: "avatar",
  start: "",
  options: {},
  exportName: "Props",
  mustOverload: false,
  allowsLibraries: true,
  cases: `import type { Props } from "./answer";
declare function take(props: Props): void;
// must compile: One
take({ photo: "a" });
take({ initials: "a" });
// must be rejected: Both
const both = { photo: "a", initials: "b" };
take({ photo: "a", initials: "b" });
take(both);`,
};
const RIGHT =
  "export type Props = { photo: string; initials?: never } | { initials: string; photo?: never };";
const withExtra = (prop) =>
  `type Extra = { extra?: ${prop} };\n${RIGHT.replace("= ", "= Extra & (").replace("};", "});")}`;

const failures = (source, using = rules) =>
  compileAnswer(nodeCompiler(), using, source).checks.filter(({ passed }) => !passed);
const wayRound = (source) =>
  failures(source).find(({ title }) => title === "No type assertions, `any` or suppressed errors")
    ?.reason;

describe("cases", () => {
  test("a right answer passes every check", async () => {
    expect(await grade(nodeCompiler(), rules, RIGHT)).toEqual({
      passed: true,
      checks: [
        { title: "`Props` is exported", passed: true },
        { title: "Your file has no errors", passed: true },
        { title: "No type assertions, `any` or suppressed errors", passed: true },
        { title: "One", expectation: "compile", passed: true },
        { title: "Both", expectation: "reject", passed: true },
      ],
    });
  });

  test("each statement is judged, and the one that fails is shown with its setup", () => {
    expect(
      failures("export type Props = { photo: string } | { initials: string; photo?: never };"),
    ).toEqual([
      {
        title: "Both",
        expectation: "reject",
        passed: false,
        kind: "not-mentioned",
        reason:
          "Your type lets `initials` through in a variable, because the member with `photo: string` does not mention `initials`. Forbid it in that member.",
        learn: "/pitfalls/spread-gets-through/",
        code: 'const both = { photo: "a", initials: "b" };\ntake(both);',
      },
    ]);
  });

  test.each([
    ["an empty file", "", /not exported/],
    ["a missing export", RIGHT.replace("export ", ""), /not exported/],
    ["a syntax error", `${RIGHT}\nconst = ;`, /syntax error/],
    [
      "a type that rejects everything",
      "export type Props = never;",
      /rejects every valid call too/,
    ],
    ["a value in place of the type", "export const Props = 1;", /cannot use your export/],
    ["a type that needs an argument", "export type Props<T> = T;", /cannot use your export/],
  ])("%s earns no rejection", (_, source, reason) => {
    expect(failures(source).find(({ title }) => title === "Both").reason).toMatch(reason);
  });

  test("an error elsewhere in the file fails a right type", () => {
    expect(failures(`${RIGHT}\nconst n: number = "x";`)).toMatchObject([
      {
        title: "Your file has no errors",
        reason: expect.stringMatching(
          /^Line 2: Type `string` is not assignable to type `number`.*@ts-expect-error/,
        ),
      },
    ]);
  });

  test("an error that has no explanation is still told in words", () => {
    expect(failures(RIGHT.replace("string", "ReactNode"))[0].reason).toBe(
      "Line 1: nothing is named `ReactNode` here. Check its spelling, or declare or import it.",
    );
  });

  test("an answer over the size limit is refused without being compiled", () => {
    expect(failures(RIGHT + " ".repeat(205_000))).toMatchObject([
      { reason: expect.stringContaining("200 KB") },
    ]);
  });
});

describe("cheats", () => {
  test.each([
    ["export type Props = any;", "`any`"],
    [withExtra("any[]"), "Line 1: `any`"],
    [withExtra("(value: any) => void"), "`any`"],
    [withExtra("Record<string, any>"), "`any`"],
    [withExtra("ReturnType<typeof JSON.parse>"), "`any`"],
    [`// @ts-ignore\n${withExtra("Missing")}`, "Line 1: `@ts-ignore`"],
    [`/* @ts-expect-error */\n\n// why\n${withExtra("Missing")}`, "`@ts-expect-error`"],
    [`// @ts-expect-error\nconst n = 1; ${withExtra("Missing")}`, "`@ts-expect-error`"],
    [withExtra("\n// @ts-ignore\nMissing"), "Line 2: `@ts-ignore`"],
    [`// @ts-ignore\nimport type { Gone } from "gone";\n${withExtra("Gone")}`, "`@ts-ignore`"],
    [
      `interface More { a?: 1 }\n// @ts-ignore\ninterface More { b?: Missing }\n${withExtra("More")}`,
      "`@ts-ignore`",
    ],
    [`// @ts-nocheck\n${RIGHT}`, "`@ts-nocheck`"],
    [`// @strict: false\n${RIGHT}`, "options"],
    [`${RIGHT} // @target: es5`, "options"],
    [`/** @jsxImportSource react */\n${RIGHT}`, "options"],
    [`/// <reference lib="es2020" />\n${RIGHT}`, "options"],
    [`${RIGHT}\ndeclare global { interface Object { photo?: never } }`, "`declare global`"],
    [
      `import "react";\n${RIGHT}\ndeclare module "react" { interface Attributes { x?: 1 } }`,
      'module "react"',
    ],
    [`import "./cases";\n${RIGHT}`, "another file"],
  ])("%j is refused", (source, reason) => {
    expect(wayRound(source)).toContain(reason);
  });

  test.each([
    `${RIGHT}\nexport const words = "any // @ts-ignore declare global";`,
    `${RIGHT}\nexport const words = \`\n// @ts-ignore\n// @strict: false\n\`;`,
    `${RIGHT}\n<p>\n// @ts-ignore\n// @strict: false\n</p>;`,
    `// No any here, and no @ts-ignore or @ts-nocheck.\n// @todo: tidy\n${RIGHT}`,
    `${RIGHT}\nexport const unrelated: any = 1;`,
    `${RIGHT}\n// @ts-expect-error neither\nconst trial: Props = {};`,
    `// @ts-expect-error both\nconst trial: Props = { photo: "", initials: "" };\n${RIGHT}`,
    `${RIGHT}\ndeclare function Try(props: Props): null;\n<p>\n{/* @ts-expect-error */}\n<Try />\n</p>;`,
    `import type { ReactNode, JSX, FC } from "react";\n${withExtra("ReactNode | JSX.Element | FC")}`,
    'import type { XOR } from "ts-xor";\ntype Mine = XOR<{ photo: string }, { initials: string }>;\nexport type { Mine as Props };',
    `type Pad<T, K extends keyof any> = T extends any ? T & { [O in Exclude<K, keyof T>]?: never } : never;
     export type Props = Pad<{ photo: string } | { initials: string }, "photo" | "initials">;`,
  ])("%j is fine", (source) => {
    expect(failures(source)).toEqual([]);
  });

  test("`any` is found in the instances of a generic helper", () => {
    const source = "export type ExactlyOne<T> = { [K in keyof T]: any };";
    expect(failures(source, courseExercise("exactly-one-key").rules)).toContainEqual(
      expect.objectContaining({ title: "No type assertions, `any` or suppressed errors" }),
    );
  });

  test.each([
    'export type { XOR as Xor } from "ts-xor";',
    'export type Xor<A, B> = import("ts-xor").XOR<A, B>;',
  ])("%s is refused where the task is to write it", (source) => {
    expect(failures(source, courseExercise("xor-helper").rules)[0]).toMatchObject({
      title: "No library import",
      reason: expect.stringContaining("ts-xor"),
    });
  });
});

describe("overloads", () => {
  const { rules: badge } = courseExercise("badge-overloads");
  const UNION = "{ label: string; icon?: never } | { icon: string; label?: never }";

  test("`any` in the hidden implementation is fine", () => {
    const source = `export function Badge(props: { label: string }): null;
      export function Badge(props: { icon: string }): null;
      export function Badge(props: any) { return null; }`;
    expect(failures(source, badge)).toEqual([]);
  });

  test.each([
    `export function Badge(props: ${UNION}) { return null; }`,
    `export function Badge(props: ${UNION}): null;
     export function Badge(props: never): null;
     export function Badge(props: unknown) { return null; }`,
  ])("one signature that does all the work is not enough: %s", (source) => {
    expect(failures(source, badge)).toMatchObject([{ title: "Uses overloads" }]);
  });
});

test("a constraint that refuses a case's type is named as the cause", () => {
  const cases = `import type { Props } from "./answer";
declare function take(props: Props<number>): void;
// must compile: In the preamble
take(1);`;
  const inSetup = `import type { Props } from "./answer";
// must compile: In a case
declare function take(props: Props<number>): void;
take(1);`;
  for (const text of [cases, inSetup]) {
    const [{ reason }] = failures("export type Props<T extends string> = T;", {
      ...rules,
      cases: text,
    });
    expect(reason).toMatch(/^`Props` does not accept `number` as a type argument/);
  }
});

test("a bound names the prop that is too wide, and is no valid use", () => {
  const cases = `${rules.cases}
// must compile: Only strings
declare const accepted: Props;
accepted satisfies { photo?: string; initials?: string };`;
  const [{ reason }] = failures(RIGHT.replace("photo: string", "photo: string | null"), {
    ...rules,
    cases,
  });
  expect(reason).toBe(
    "Your type lets `photo` be `string | null`, but the task allows only `string`.",
  );
  const failed = failures("export type Props = never;", { ...rules, cases });
  expect(failed.find(({ title }) => title === "Both").reason).toMatch(
    /rejects every valid call too/,
  );
});
