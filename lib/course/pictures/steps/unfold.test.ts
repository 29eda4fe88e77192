import { expect, test } from "vitest";
import { nodeCompiler } from "../../../compiler/node-compiler";
import { unfold } from "./unfold";

const setup = `import type { RequireExactlyOne } from "type-fest";
type Data = { bar: number; pie: string };
type Loose = { a?: string; readonly b?: 1 };
type Cash = { coins: number };
type Card = { last: string };
type None<T> = { [K in keyof T]?: never }; // a comment
`;
const stepsOf = (source, subject) => unfold(nodeCompiler(), { setup, source }, subject);
const codeOf = (source, subject) =>
  stepsOf(source, subject).picture.map(({ parts }) => parts.join("").replace(/\s+/g, " "));

test("a mapped helper unfolds by its own syntax, and each step marks what it changed", () => {
  const helper = "type One<T> = { [K in keyof T]: Pick<T, K> & None<Omit<T, K>> }[keyof T];";
  expect(codeOf(helper, "One<Data>")).toEqual([
    "One<Data>",
    "{ [K in keyof Data]: Pick<Data, K> & None<Omit<Data, K>> }[keyof Data]",
    '{ [K in "bar" | "pie"]: Pick<Data, K> & None<Omit<Data, K>>; }["bar" | "pie"]',
    '{ bar: Pick<Data, "bar"> & None<Omit<Data, "bar">>; pie: Pick<Data, "pie"> & None<Omit<Data, "pie">>; }["bar" | "pie"]',
    '| Pick<Data, "bar"> & None<Omit<Data, "bar">> | Pick<Data, "pie"> & None<Omit<Data, "pie">>',
    '| Pick<Data, "bar"> & { [K in keyof Omit<Data, "bar">]?: never } | Pick<Data, "pie"> & { [K in keyof Omit<Data, "pie">]?: never }',
    '| Pick<Data, "bar"> & { [K in "pie"]?: never } | Pick<Data, "pie"> & { [K in "bar"]?: never }',
    '| Pick<Data, "bar"> & { pie?: never } | Pick<Data, "pie"> & { bar?: never }',
    "| { bar: number; pie?: never } | { pie: string; bar?: never }",
  ]);
  const { parts } = stepsOf(helper, "One<Data>").picture[6];
  expect(parts.filter((_, index) => index % 2)).toEqual(['"pie"', '"bar"']);
});

// Each: a helper, its use, one step on the way, and the result.
test.each([
  [
    "type H<T, K extends keyof T = keyof T> = K extends unknown ? Pick<T, K> : never;",
    "H<Data>",
    '| H<Data, "bar"> | H<Data, "pie">',
    "| { bar: number } | { pie: string }",
  ],
  [
    "type H<T> = [T] extends [string] ? 1 : 2;",
    'H<"a" | 0>',
    '["a" | 0] extends [string] ? 1 : 2',
    "2",
  ],
  [
    "type H<T> = { v: T extends string ? 1 : 2 };",
    'H<"a" | 0>',
    '{ v: ("a" extends string ? 1 : 2) | (0 extends string ? 1 : 2) }',
    "{ v: 2 | 1 }",
  ],
  ["type H<T> = T extends unknown ? T[] : 1;", "H<never>", "never", "never"],
  [
    "type H<S> = S extends `${infer A}.${infer B}` ? A | H<B> : S;",
    'H<"a.b">',
    '| "a" | H<"b">',
    '"a" | "b"',
  ],
  [
    "type H<T> = { [K in keyof T as `on${Capitalize<K & string>}`]: T[K] };",
    "H<Cash>",
    '{ onCoins: Cash["coins"] }',
    "{ onCoins: number }",
  ],
  [
    "type H<T> = { [K in keyof T]: K }[keyof T];",
    "H<Loose>",
    '{ a?: "a"; b?: "b"; }["a" | "b"]',
    '"a" | "b" | undefined',
  ],
  [
    "type H<T> = { v: T[keyof T] };",
    "H<{ a: Record<string, 1> }>",
    "{ v: Record<string, 1> }",
    "{ v: Record<string, 1> }",
  ],
  ["", "None<Cash | Card>", "| None<Cash> | None<Card>", "| { coins?: never } | { last?: never }"],
  ["", 'Omit<Cash | Card, "id">', "{ [P in never]: (Cash | Card)[P] }", "{}"],
  ["", "Required<Loose>", "{ a: string; b: 1; }", "{ a: string; readonly b: 1; }"],
  ["type H<T> = { [K in keyof T]: T[K][] };", "H<[1, 2]>", "H<[1, 2]>", "[1[], 2[]]"],
  [
    "",
    "RequireExactlyOne<Data>",
    "RequireExactlyOne<Data>",
    "| { bar: number; pie?: never } | { pie: string; bar?: never }",
  ],
  ["type H<T> = { next: H<T[]> };", "H<1>", "{ next: H<1[]> }", "{ next: H<1[]> }"],
])("%s %s", (helper, subject, step, result) => {
  const code = codeOf(helper, subject);
  expect(code).toContain(step);
  expect(code.at(-1)).toBe(result);
});

test("a built-in that is only a prop's type stays closed", () => {
  expect(codeOf("type P = { [K in 'a']: Record<string, 1> };", "P").at(-2)).toContain("K in 'a'");
});

test("a step that would change the type is never shown", () => {
  // Written in, the argument `K` would be captured by the loop's own `K`.
  const code = codeOf("type K = boolean;\ntype H<V> = { [K in 'a']: V };", "H<K>");
  expect(code).toEqual(["H<K>", "{ a: boolean }"]);
});

test.each([
  ["type H<T> = { [K in ", "H<Data>", "Fix the syntax error to update the steps."],
  ["", "H<Data>", "`H<Data>` is missing, or has an error, or is `any`."],
])("broken code gets a reason (%#)", (source, subject, message) => {
  expect(stepsOf(source, subject)).toEqual({ message });
});
