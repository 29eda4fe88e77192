import { describe, expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { goalOf } from "../content/read-try";
import { judgeGoal } from "./judge-goal";

/** Each attempt is an edit of the solution, with the reason that it is unmet, if it is. */
function judging(starter, solution, attempts) {
  const goal = goalOf(starter, solution);
  test.each([["the solution", "", "", undefined], ...attempts])("%s", (_, from, to, reason) => {
    const source = from === "start" ? goal.start.source : solution.replace(from, to);
    if (from) expect(source).not.toBe(solution);
    expect(judgeGoal(nodeCompiler(), goal, source).reason).toBe(reason);
  });
}

describe("lines that stay", () => {
  const type = "type Props = { photo: string; name?: never } | { name: string; photo?: never };";
  const both = '<Avatar photo="a.png" name="QZ" />;';
  judging(
    `declare function Avatar(props: Props): null;
// ---cut---
type Props = { photo?: string; name?: string };
<Avatar photo="a.png" />; // must compile
<Avatar name="QZ" />; // must compile
${both} // must fail`,
    `${type}\n<Avatar photo="a.png" />;\n<Avatar name="QZ" />;\n${both}`,
    [
      ["the start", "start", "", "Line 4 compiles, and should be an error."],
      ["lines put in above", /^/, "// mine\n\nconst extra = 1;\n", undefined],
      ["reformatted", both, `(\n<Avatar\n photo='a.png' // here\n name={"QZ"}\n/>\n)`, undefined],
      ["moved", /(.*)\n([^]*)/, "$2\n$1", undefined],
      ["a copy of the failing line", /$/, `\n${both}`, undefined],
      [
        "a library",
        type,
        'import type { XOR } from "ts-xor";\ntype Props = XOR<{ photo: string }, { name: string }>;',
        undefined,
      ],
      ["`any` as a test", /$/, "\ntype Each<T> = T extends any ? T[] : never;", undefined],
      [
        "too strict",
        type,
        "type Props = { photo: string };",
        "Line 3 is an error, and should compile.",
      ],
      [
        "the call spoilt",
        'name="QZ" />;',
        "name={1} />;",
        'Do not change or remove `<Avatar name="QZ" />`.',
      ],
      [
        "commented out",
        both,
        `// ${both}`,
        'Do not change or remove `<Avatar photo="a.png" name="QZ" />`.',
      ],
      ["half typed", "name?: never }", "name?: }", "Line 1 has a syntax error."],
      [
        "a misspelt type",
        "photo: string",
        "photo: strng",
        "Line 1: Cannot find name `strng`. Did you mean `string`?",
      ],
      [
        "the type renamed",
        "Props",
        "Mine",
        "The example's hidden code needs something that you changed: Cannot find name `Props`.",
      ],
      [
        "another error",
        /$/,
        "\nconst n: number = '';",
        "Line 5 has an error that the goal does not ask for.",
      ],
      ["a silencer", /$/, "\n// @ts-ignore\nconst n: number = '';", "Do it without `@ts-ignore`."],
      ["`any`", "photo: string", "photo: any", "Do it without `any`."],
      ["an option", /^/, "// @strict: false\n", "Do it without changing `strict`."],
    ],
  );
});

describe("a line to edit, inside a function", () => {
  const head = "type Page = { title?: string; slug: string };";
  const line = "return page.title ?? page.slug;";
  judging(
    `${head} // must compile
function heading(page: Page): string { // must compile
  return page.title; // error 2322 // must compile with title slug
}`,
    `${head}\nfunction heading(page: Page): string {\n  ${line}\n}`,
    [
      ["the start", "start", "", "Line 3 must use `slug`."],
      ["split in two", line, "if (page.title) return page.title;\nreturn page.slug;", undefined],
      ["destructured", line, "const { title, slug } = page;\nreturn title ?? slug;", undefined],
      [
        "in a helper",
        line,
        "return pick(page);\n}\nfunction pick(p: Page) {\nreturn p.title ?? p.slug;",
        undefined,
      ],
      ["a word in a comment", line, "return page.slug; // title", "Line 3 must use `title`."],
      ["deleted", line, "", "Edit `return page.title`, but do not delete it."],
      [
        "a cast",
        line,
        "return page.slug && (page.title as string);",
        "Do it without a type assertion.",
      ],
      ["`!`", line, "return page.slug && page.title!;", "Do it without `!`."],
      [
        "an untyped call",
        line,
        "return JSON.parse(page.title + page.slug);",
        "Do it without `JSON.parse`, which returns `any`.",
      ],
      [
        "the signature loosened",
        "): string",
        "): unknown",
        "Do not change or remove `function heading(page: Page): string {…`.",
      ],
    ],
  );
});

describe("a call to break", () => {
  judging(
    `declare function Tag(props: { href: string; onRemove?: never }): null;
// ---cut---
<Tag href="/a" />; // must compile
<Tag
  href="/b"
/>; // must fail with Tag onRemove`,
    '<Tag href="/a" />;\n<Tag href="/b" onRemove={() => {}} />;',
    [
      ["the start", "start", "", "Line 2 must use `onRemove`."],
      ["an unknown name", "() => {}", "dismiss", "Line 2: Cannot find name `dismiss`."],
      ["no error", "() => {}", "undefined", "Line 2 compiles, and should be an error."],
    ],
  );
});

describe("a type to arrive at", () => {
  const keys = "Exclude<keyof B, keyof A>";
  const given = "type A = { id: 1; src: 1 };\ntype B = { id: 1; embed: 1 };";
  judging(
    `${given}
type Keys = Exclude<keyof A, keyof B>; // must be "embed" with Exclude
type Pad = {}; // must be { embed?: never }`,
    `${given}\ntype Keys = ${keys};\ntype Pad = { [K in Keys]?: never };`,
    [
      ["the start", "start", "", '`Keys` is `"src"`, and should be `"embed"`.'],
      ["typed in", keys, '"embed"', "Line 3 must use `Exclude`."],
      ["by a new alias", keys, `Mine;\ntype Mine = ${keys}`, undefined],
      ["spelt another way", "{ [K in Keys]?: never }", "Partial<Record<Keys, never>>", undefined],
      [
        "only assignable",
        "{ [K in Keys]?: never }",
        "{}",
        "`Pad` is `{}`, and should be `{ embed?: never }`.",
      ],
    ],
  );
});

describe("one line in two branches", () => {
  const body = (test) => `function f(id: string | number) {
  if (typeof id ${test}) {
    id.length; // must compile
  } else {
    id.length; // must fail
  }
}`;
  judging(body('=== "boolean"'), body('=== "string"'), [
    ["the branches swapped", "===", "!==", "Line 3 is an error, and should compile."],
  ]);
});
