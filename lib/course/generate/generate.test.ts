import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { compileAnswer } from "../grading/compile-answer";
import { rulesOf } from "./exercise";
import { generateFromPaste } from "./from-paste";
import { finish, generateExercise } from "./generate";

const SHAPES = readFileSync(new URL("fixtures/shapes.txt", import.meta.url), "utf8").split(
  /^\/\/\/\/ /m,
);
const shape = (name) => SHAPES.find((text) => text.startsWith(`${name}\n`)).slice(name.length);

/** For each shape: right answers in other styles, and mistakes as [text, what it becomes]. */
const ANSWERS = {
  Avatar: {
    right: [
      `import type { ReactNode } from "react";
       interface Base { name: string; size?: "l" | "m" | "s"; badge?: ReactNode }
       interface A extends Base { src: string; initials?: undefined }
       interface B extends Base { initials: string; src?: undefined }
       export type Avatar = B | A;`,
    ],
    mistakes: [
      ["; src?: never", ""],
      ['"l"', '"l" | "xl"'],
      [": ReactNode", ": string"],
      ["src: string", "src: string | undefined"],
    ],
  },
  Select: {
    right: [
      `type O = { id: string; label: string; note?: string };
       type S = { options: ReadonlyArray<O>; disabled?: boolean };
       export function Select(p: S & { multiple: true; value: O[]; onChange(v: O[]): void; max?: number }): null;
       export function Select(p: S & { multiple?: false; value: O | null; onChange(v: O | null): void; max?: never }): null;
       export function Select(_: object) { return null; }`,
    ],
    mistakes: [
      ["multiple?: false", "multiple?: never"],
      ["; note?: string", ""],
      ["readonly ", ""],
      ["Option[]) =>", "Option[], at: number) =>"],
    ],
  },
  Named: {
    right: [
      `import { forwardRef } from "react";
       import type { XOR } from "ts-xor";
       type P = XOR<{ "aria-label": string }, { "aria-labelledby": string }> & { "data-id"?: number; onEvent?: (event: any) => void };
       export const Named = forwardRef<HTMLElement, P>(() => null);`,
    ],
    mistakes: [
      ['; "aria-label"?: never', ""],
      ["?: number", "?: number | string"],
    ],
  },
  Shape: {
    right: [],
    mistakes: [
      ["height: number", "height?: number"],
      ["Kind.Line;", "Kind.Line | Kind.Box;"],
    ],
  },
  List: {
    right: [],
    mistakes: [
      ["keyof T", "string"],
      ["<T>", "<T extends string>"],
    ],
  },
  Multiplied: {
    right: [],
    mistakes: [
      ["id: number; src?: never", "id: number"],
      ["src: string; id?: never", "src: string"],
    ],
  },
  Loose: {
    right: [
      `export type Loose = { title: string; href?: string; target?: "_blank"; onClick?: () => void } & ({ href: string } | { onClick: () => void });`,
    ],
    mistakes: [["href: string", "href?: string"]],
  },
};

test.each(Object.entries(ANSWERS))(
  "%s passes right answers, and fails each mistake",
  (subject, { right, mistakes }) => {
    const source = shape(subject);
    const { exercise, message } = generateExercise(nodeCompiler(), {
      snippet: { source },
      subject,
    });
    const failures = (answer) =>
      compileAnswer(nodeCompiler(), rulesOf(exercise, "x"), answer).checks.filter(
        ({ passed }) => !passed,
      );
    expect(message).toBeUndefined();
    for (const answer of [source, ...right]) expect(failures(answer)).toEqual([]);
    for (const answer of [
      exercise.start,
      ...mistakes.map(([from, to]) => source.replace(from, to)),
    ]) {
      const failed = failures(answer);
      expect(failed.length, answer).toBeGreaterThan(0);
      expect(
        failed.filter(({ expectation }) => !expectation),
        answer,
      ).toEqual([]);
    }
  },
  60_000,
);

test.each([
  ["type P = { a: string; b?: number }", /no rule.*No prop depends/],
  ["type P = { a?: string } | { b?: number }", /forbids nothing/],
  [
    "type P = { a: string; b: never } | { b: string; a?: never }",
    /`b` is required and has the type `never`/,
  ],
  [
    'import type { Icon } from "icons"; type P = { a: Icon; b?: never } | { b: 1; a?: never }',
    /`Icon` \(imported from `icons`\)/,
  ],
  ["type P = { a: ", /^Line 1/],
])("says why it makes nothing of %s", (source, message) => {
  expect(finish(generateFromPaste(nodeCompiler(), { text: source })).message).toMatch(message);
});
