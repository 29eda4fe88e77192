import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { formatFault } from "../content/fault";
import { checkCourse } from "./check-course";
import { samplesOf } from "./samples";
import { compareWithTypeScript7 } from "./second-opinion";

const FENCE = "```";
const TASK = "exercises/size/task.mdx";
const SOUND = {
  "lesson.mdx": `---
title: Sizes
summary: A size is a number.
part: Basics
minutes: 1
---

## First steps

See [the start](#first-steps) and [the exercise](/exercises/size/).

${FENCE}tsx table=Box allows=2/2
type Box = { wide?: true };
// ---cut---
const fine: number = 1;
const bad: number = "x"; // error 2322
${FENCE}

<Exercise id="size" />
`,
  [TASK]: `---
title: Size
kind: write
export: Size
---

<Hint>One</Hint>

<Hint>Two</Hint>

<Explanation>Because.</Explanation>`,
  "exercises/size/cases.tsx": `import type { Size } from "./answer";
// must compile: A number
7 satisfies Size;
// must be rejected: Text
"7" satisfies Size;`,
  "exercises/size/start.tsx": "export type Size = unknown;",
  "exercises/size/solution.tsx": "export type Size = number;",
  "exercises/size/right/alias.tsx": "export type Size = number & {};",
  "exercises/size/wrong/a.tsx": "export type Size = string;",
  "exercises/size/wrong/b.tsx": "export type Size = 1;",
  "exercises/size/wrong/c.tsx": "export type Size = {};",
};

async function check(changes, slug = "sizes") {
  const content = mkdtempSync(path.join(tmpdir(), "course-"));
  onTestFinished(() => rmSync(content, { recursive: true }));
  const lesson = path.join(content, `lessons/01-${slug}`);
  for (const [name, text] of Object.entries({ ...SOUND, ...changes })) {
    if (text === undefined) continue;
    mkdirSync(path.dirname(path.join(lesson, name)), { recursive: true });
    writeFileSync(path.join(lesson, name), text);
  }
  const result = await checkCourse(nodeCompiler(), content);
  const describe = (faults) =>
    faults.map((fault) => formatFault({ ...fault, file: path.relative(lesson, fault.file) }));
  return { result, describe, faults: describe(result.faults), warnings: describe(result.warnings) };
}

const edit = (name, from, to) => ({ [name]: SOUND[name].replace(from, to) });

test("a sound course has no faults, even saved with a byte-order mark and CRLF", async () => {
  expect((await check({})).faults).toEqual([]);
  expect(
    (await check({ "lesson.mdx": `\uFEFF${SOUND["lesson.mdx"].replaceAll("\n", "\r\n")}` })).faults,
  ).toEqual([]);
});

test.each([
  [
    "an undeclared error",
    edit("lesson.mdx", " // error 2322", ""),
    "lesson.mdx:16: Error 2322 is not declared",
  ],
  [
    "a declared error that has gone",
    edit("lesson.mdx", '"x"', "2"),
    "lesson.mdx:16: Error 2322 is declared, but",
  ],
  [
    "a wrong claim about a table",
    edit("lesson.mdx", "2/2", "1/2"),
    "lesson.mdx:12: The table allows 2/2, not 1/2",
  ],
  [
    "a table of nothing",
    edit("lesson.mdx", "table=Box", "table=Crate"),
    "lesson.mdx:12: There is no table",
  ],
  [
    "an unknown word after a fence",
    edit("lesson.mdx", "table=", "tabel="),
    "lesson.mdx:12: The words after the fence",
  ],
  [
    "a type query that points at nothing",
    edit("lesson.mdx", "= 1;", "= 1;\n\n// ^?"),
    "lesson.mdx:17: This ^?",
  ],
  [
    "a starter that passes",
    edit("exercises/size/start.tsx", "unknown", "number"),
    "exercises/size/start.tsx:1: This passes",
  ],
  [
    "a solution that fails",
    edit("exercises/size/solution.tsx", ";", ";\nnope;"),
    "exercises/size/solution.tsx:2: This must pass",
  ],
  [
    "a right answer that fails",
    edit("exercises/size/right/alias.tsx", "&", "|"),
    "exercises/size/right/alias.tsx:1: This must pass",
  ],
  [
    "a wrong answer that passes",
    edit("exercises/size/wrong/b.tsx", "1", "7"),
    "exercises/size/wrong/b.tsx:1: This passes",
  ],
  [
    "too few wrong answers",
    { "exercises/size/wrong/c.tsx": undefined },
    `${TASK}:1: wrong/ must hold at least 3`,
  ],
  [
    "no right answer",
    { "exercises/size/right/alias.tsx": undefined },
    `${TASK}:1: right/ must hold at least 1`,
  ],
  [
    "a missing hint",
    edit(TASK, "<Hint>Two</Hint>", ""),
    `${TASK}:11: A task needs two or three hints, and has 1`,
  ],
  [
    "an empty explanation",
    edit(TASK, "Because.", ""),
    `${TASK}:11: A task needs one <Explanation>`,
  ],
  [
    "a misspelt case",
    edit("exercises/size/cases.tsx", /$/, "\n// must fail: More"),
    "exercises/size/cases.tsx:6: Write",
  ],
  [
    "a dead page link",
    edit("lesson.mdx", "/exercises/size/", "/learn/gone/"),
    "lesson.mdx:10: Dead link: there is no page",
  ],
  [
    "a dead heading link",
    edit("lesson.mdx", "#first-steps", "#last"),
    "lesson.mdx:10: Dead link: /learn/sizes/ has no heading #last",
  ],
  ["an orphaned file", { "exercises/size/notes.tsx": "" }, "exercises/size/notes.tsx:1: Orphaned"],
  [
    "an exercise that is not embedded",
    edit("lesson.mdx", '<Exercise id="size" />', ""),
    `${TASK}:1: Orphaned`,
  ],
  [
    "an embedded exercise that is missing",
    edit("lesson.mdx", /$/, '\n<Exercise id="gone" />'),
    "lesson.mdx:21: This lesson has no exercises/gone/",
  ],
  [
    "a missing file",
    { "exercises/size/solution.tsx": undefined },
    "exercises/size/solution.tsx:1: This file is missing",
  ],
  [
    "an unknown component",
    edit("lesson.mdx", /$/, "\n<Tip />"),
    "lesson.mdx:21: <Tip> is not available",
  ],
  [
    "broken MDX",
    edit("lesson.mdx", "See", "<Pitfall>\n\nSee"),
    "lesson.mdx:10: Expected a closing tag",
  ],
  [
    "bad frontmatter",
    edit("lesson.mdx", "minutes: 1", "minutes: soon"),
    'lesson.mdx:5: Frontmatter "minutes"',
  ],
])("%s is named with its file and line", async (_, changes, fault) => {
  expect((await check(changes)).faults).toEqual([expect.stringContaining(fault)]);
});

const TRY = `
<Try id="narrow" goal="Make the text an error.">

${FENCE}tsx
type Size = unknown;
7 satisfies Size; // must compile
"7" satisfies Size; // must fail
${FENCE}

${FENCE}tsx solution
type Size = number;
7 satisfies Size;
"7" satisfies Size;
${FENCE}

</Try>
`;
const append = (text) => ({ "lesson.mdx": SOUND["lesson.mdx"] + text });

test.each([
  [
    "met from the start",
    TRY.replace("must fail", "must compile"),
    '21: <Try id="narrow">: The goal is met before',
  ],
  [
    "not met by its solution",
    TRY.replace("number", "string"),
    "The solution does not meet the goal: Line 2",
  ],
  [
    "met by deleting the error",
    TRY.replace("unknown;", 'number;\nconst s: Size = ""; // error 2322').replace(
      "// must fail",
      "// error 1360 // must fail",
    ),
    "Deleting line 2 of the example meets",
  ],
  ["without marks", TRY.replace(/ \/\/ must.*/g, ""), "No line is marked"],
  ["with a misspelt mark", TRY.replace("must fail", "must error"), '21: "must error" is no mark'],
  ["without a solution", TRY.replace(" solution", ""), "21: A <Try> holds a tsx fence, then"],
  [
    "with a taken id",
    TRY + TRY.replace("unknown", "{}"),
    "The id narrow is taken by a <Try> in sizes",
  ],
])("a goal %s is refused", async (_, text, fault) => {
  expect((await check(append(text))).faults).toEqual([expect.stringContaining(fault)]);
});

test("outside a goal, a comment that starts with must is the reader's to see", async () => {
  const { faults, result } = await check(edit("lesson.mdx", "= 1;", "= 1; // must not be 0"));
  expect(faults).toEqual([]);
  expect(result.lessons[0].outline.examples[0].snippet.source).toContain("// must not be 0");
});

test("long prose is a fault in this course and a warning in a fork's lesson, until a goal parts it", async () => {
  const prose = `\n${"word ".repeat(200)}\n`;
  const long = [expect.stringContaining("lesson.mdx:21: 400 words from here to line 23")];
  expect(await check(append(prose + prose), "migrating")).toMatchObject({ faults: long });
  expect(await check(append(prose + prose))).toMatchObject({ faults: [], warnings: long });
  expect(await check(append(prose + TRY + prose))).toMatchObject({ faults: [], warnings: [] });
});

test("a heading answers to its old ids, and one that is lost is named", async () => {
  const { result, warnings } = await check(
    append('\n## Inside <Was id="nesting exercises" />'),
    "xor",
  );
  expect(result.lessons[0].outline.headings[1]).toMatchObject({ id: "inside", text: "Inside" });
  expect(warnings).toEqual([expect.stringMatching(/put-them-together three-or-more-choices/)]);
  expect((await check(append('\n## More <Was id="first-steps" />'))).faults).toEqual([
    "lesson.mdx:21: The id first-steps is on this page twice.",
  ]);
});

test("TypeScript 7 agrees on a sound course, and a line on which it differs is named", async () => {
  const sound = await check(
    append(
      TRY.replace(
        "type Size = number",
        'import { z } from "zod";\ntype Size = z.infer<z.ZodNumber>',
      ),
    ),
  );
  expect(sound.faults).toEqual([]);
  expect(compareWithTypeScript7(nodeCompiler(), samplesOf(sound.result))).toEqual([]);

  // Installed, and so visible to the native compiler, but not among the course's own types.
  const { result, describe } = await check(
    edit("lesson.mdx", "const fine: number = 1;", 'import type {} from "clsx";'),
  );
  expect(describe(compareWithTypeScript7(nodeCompiler(), samplesOf(result)))).toEqual([
    "lesson.mdx:15: This line fails in TypeScript 6 but not in 7.",
  ]);
});
