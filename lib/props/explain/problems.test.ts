import { describe, expect, test } from "vitest";
import { createCompiler } from "../../compiler/compiler";
import { nodeCompiler } from "../../compiler/node-compiler";
import { readTypePack } from "../../compiler/read-type-pack";
import { readCompilerCases } from "../../testing/cases";
import { checkSnippet } from "./problems";

const check = (source, rest = {}) => checkSnippet(nodeCompiler(), { source, ...rest });
const codes = (source, rest = {}) => check(source, rest).problems.map(({ code }) => code);

test.each(readCompilerCases())("$name shows exactly its marked errors", ({ source, errors }) => {
  expect(check(source).problems.map(({ line, code }) => ({ line, code }))).toEqual(errors);
});

test("an empty file is fine", () => {
  expect(check("")).toEqual({ problems: [], queries: [] });
  expect(codes("\n", { setup: "declare const props: Props;\n" })).toEqual([]);
});

test("one snippet never sees another's names, not even its globals", () => {
  expect(codes("const shared = 1; declare global { var leaked: string }")).toEqual([]);
  expect(codes("shared; leaked;")).toEqual([2304, 2304]);
});

test("positions count from the first visible line", () => {
  const setup = "type Size = number;\n\n";
  expect(check('\nconst s: Size = "x";', { setup }).problems).toMatchObject([
    { line: 2, column: 7, start: 7, end: 8, code: 2322 },
  ]);
});

test("an error in hidden setup shows on the first line", () => {
  const { problems } = check("\ntype Size = string;", { setup: "type Size = number;\n" });
  expect(problems.map(({ line, isInSetup }) => [line, isInSetup])).toEqual([
    [1, true],
    [2, undefined],
  ]);
});

describe("options", () => {
  const source = "export const p: { a?: never } = { a: undefined };";
  const exact = { options: { exactOptionalPropertyTypes: true } };

  test("apply to one snippet and not the next", () => {
    expect([codes(source, exact), codes(source), codes(source, exact)]).toEqual([
      [2375],
      [],
      [2375],
    ]);
  });

  test("in comments win over those passed in", () => {
    expect(codes(`// @exactOptionalPropertyTypes: false\n${source}`, exact)).toEqual([]);
    expect(codes(`// @exactoptionalpropertytypes\n${source}`)).toEqual([2375]);
  });

  test("are not read from a template or from JSX text", () => {
    const comment = "\n// @exactOptionalPropertyTypes: true\n";
    expect(codes(`\`${comment}\`; <p>${comment}</p>; ${source}`)).toEqual([]);
  });
});

test("type queries are answered from the line above", () => {
  const source = "const tone = { on: true };\n//    ^?\n\n//    ^?";
  expect(check(source, { setup: "// hidden\n" }).queries).toEqual([
    { line: 2, type: "const tone: { on: boolean; }" },
    { line: 4, type: undefined },
  ]);
});

test("ts-xor and type-fest have their real types", () => {
  const source = `import type { XOR } from "ts-xor"; import type { MergeExclusive } from "type-fest";
    export const a: XOR<{ a: 1 }, { b: 1 }> = { a: 1, b: 1 };
    export const b: MergeExclusive<{ a: 1 }, { b: 1 }> = { a: 1, b: 1 };`;
  expect(codes(source)).toEqual([2322, 2322]);
});

test("types that arrive late fix an import that had failed", () => {
  const compiler = createCompiler();
  compiler.addTypes(readTypePack("core"));
  const snippet = { source: 'export type { XOR } from "ts-xor";' };
  expect(checkSnippet(compiler, snippet).problems).toMatchObject([{ code: 2307 }]);
  compiler.addTypes(readTypePack("ts-xor"));
  expect(checkSnippet(compiler, snippet).problems).toEqual([]);
});

test.each(['import { y } from "yup"; y;', 'import "yup";', 'type Y = import("yup").Y;'])(
  "%s lists what can be imported",
  (source) => {
    expect(check(source).problems[0].explanation).toBe(
      "`yup` cannot be imported here. Only `react`, `ts-xor`, `type-fest` and `zod` are available.",
    );
  },
);
