import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { readCandidates } from "../patterns/candidates";
import { proofsOf } from "../patterns/compare";
import { readPattern } from "../patterns/read-pattern";
import { describeOutcomes } from "../versions/describe";
import { comparisonKey, exampleKey, patternKey, solutionKey } from "../versions/keys";
import { findEntry, resultsFile } from "../versions/results";
import { checkCourse } from "./check-course";
import { checkResultsFile, checkVersions, writeResultsFile } from "./check-versions";

const fence = (code, meta = "") => `\`\`\`tsx ${meta}\n${code}\n\`\`\`\n\n`;
const lesson = (body) => `---\ntitle: T\nsummary: S.\npart: P\nminutes: 1\n---\n\n${body}`;
const pattern = (snippet, meta) =>
  `---\ntitle: T\nsummary: S.\n---\n\n## When to use it\n\n## Snippet\n\n` +
  fence(
    `${snippet}\n\n// In use\n1 satisfies string; // error 1360\n\n// Where it leaks\n1;`,
    `title=A.tsx ${meta}`,
  ) +
  "## Where it leaks\n";

// Since 5.5, the compiler infers a type predicate, so `sizes` is a `number[]`.
const SIZES = "const sizes = [1, null].filter((size) => size !== null);";
const NEEDS_5_5 = `${SIZES}\nsizes satisfies number[];`;
/** Has no error on any version, but on 5.4 `b` is optional. */
const SILENT = `${SIZES}\ntype Props = { a?: true } & (typeof sizes extends number[] ? { b: true } : { b?: true });`;

function makeContent(files) {
  const content = mkdtempSync(path.join(tmpdir(), "versions-"));
  onTestFinished(() => rmSync(content, { recursive: true }));
  mkdirSync(path.join(content, "lessons"));
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(content, name)), { recursive: true });
    writeFileSync(path.join(content, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  async function check(only?) {
    const course = await checkCourse(nodeCompiler(), content, only);
    expect(course.faults).toEqual([]);
    return { course, versions: checkVersions(nodeCompiler(), content, course) };
  }
  async function update(only?) {
    const { course, versions } = await check(only);
    writeResultsFile(content, versions);
    return course;
  }
  const notes = (key, topic = "example") =>
    describeOutcomes(findEntry(key, content)?.outcomes ?? [], topic).flatMap((n) => n.sentences);
  return { content, write, check, update, notes };
}

async function notesOn(...fences) {
  const { update, notes } = makeContent({ "page.mdx": fences.join("") });
  return (await update()).pages[0].outline.examples.map((one) => notes(exampleKey(one)));
}

test("a note names the version, the line that the reader sees, and what happens there", async () => {
  expect(
    await notesOn(
      fence(`${SIZES}\n// ---cut---\nsizes satisfies number[];`),
      fence(`${SIZES}\nsizes.push(null); // error 2345`),
      fence(`${SIZES}\nsizes.map((size) => size * 2 + missing); // error 2304`),
      fence(`${SIZES}\n//    ^?`),
      fence(`${NEEDS_5_5}\n// ---cut---\n1;`),
      fence(SILENT, "table=Props vary=b"),
    ),
  ).toEqual([
    [
      "On TypeScript 5.4, line 1 of the example does not compile (TS1360): Type '(number | null)[]' does not satisfy the expected type 'number[]'.",
    ],
    ["On TypeScript 5.4, line 2 of the example compiles. On 6.0, it is an error."],
    [
      "On TypeScript 5.4, line 2 of the example has a different error (TS18047): 'size' is possibly 'null'.",
    ],
    ["On TypeScript 5.4, the type on line 1 of the example is `const sizes: (number | null)[]`."],
    [expect.stringContaining("5.4, a hidden line of the example does not compile")],
    [
      "On TypeScript 5.4, this call from the table compiles: `const props: Props = {};`",
      "On TypeScript 5.4, this call from the table compiles: `<Component />;`",
      expect.stringContaining("const given: Props = props;"),
    ],
  ]);
});

test("each version has its own libraries, and versions that differ alike share a note", async () => {
  expect(
    await notesOn(
      fence("new Set([1]).union(new Set([2]));"),
      fence('RegExp.escape("a.b");'),
      fence('Object.groupBy([1], String);\n[...document.querySelectorAll("a")];'),
    ),
  ).toEqual([
    [expect.stringMatching(/^On TypeScript 5.4, line 1 .*'union' does not exist/)],
    [expect.stringMatching(/^On TypeScript 5.4 and 5.9, line 1 .*'escape' does not exist/)],
    [],
  ]);
});

test("another wording is no difference, and nor is what a neighboring example declares", async () => {
  expect(
    await notesOn(
      fence("declare const f: <T>(x: T) => T;\nconst a = f(null! as { b?: never });\n//    ^?"),
      fence(`${SIZES}\ndeclare global { var shared: typeof sizes }`),
      fence("shared satisfies number[]; // error 2304"),
    ),
  ).toEqual([[], [], []]);
});

test("a package or an option that needs a newer compiler is named, and the code is not blamed", async () => {
  expect(
    await notesOn(
      fence(`import type {} from "type-fest";\n${NEEDS_5_5}`),
      fence("// @erasableSyntaxOnly: true\nenum Size {} // error 1294"),
      fence('import type {} from "type-fest";'),
    ),
  ).toEqual([
    [
      "The example is not confirmed on TypeScript 5.4, because this version of `type-fest` needs a newer compiler.",
    ],
    [
      "The example is not confirmed on TypeScript 5.4, because the option `erasableSyntaxOnly` needs a newer compiler.",
    ],
    [],
  ]);
});

test("a goal's solution is checked, and so is an exercise's, with its cases", async () => {
  const start = `const sizes = [1, null]; \nsizes satisfies number[]; // error 1360 // must compile`;
  const exercise = Object.entries({
    "task.mdx":
      "---\ntitle: Size\nkind: write\nexport: Size\n---\n\n<Hint>One</Hint>\n\n<Hint>Two</Hint>\n\n<Explanation>Because.</Explanation>",
    "cases.tsx":
      'import type { Size } from "./answer";\n// must compile: A number\n7 satisfies Size;\n// must be rejected: Null\nnull satisfies Size;',
    "start.tsx": "export type Size = unknown;",
    "solution.tsx": `${SIZES}\nexport type Size = (typeof sizes)[number];`,
    "right/a.tsx": "export type Size = number;",
    "wrong/a.tsx": "export type Size = string;",
    "wrong/b.tsx": "export type Size = 1;",
    "wrong/c.tsx": "export type Size = null;",
  }).map(([name, text]) => [`lessons/01-a/exercises/size/${name}`, text]);
  const { update, notes } = makeContent({
    ...Object.fromEntries(exercise),
    "lessons/01-a/lesson.mdx": lesson(
      `<Try id="a" goal="Fix it.">\n\n${fence(start)}${fence(NEEDS_5_5, "solution")}</Try>\n\n<Exercise id="size" />`,
    ),
  });
  const { lessons, exercises } = await update();
  const [{ starter, solution }] = lessons[0].outline.tries;
  expect(notes(exampleKey(starter))).toEqual([]);
  expect(notes(exampleKey(solution), "solution")).toEqual([
    expect.stringContaining("5.4, line 2 of the solution does not compile"),
  ]);
  expect(notes(solutionKey(exercises[0]), "solution")).toEqual([
    "On TypeScript 5.4, line 5 of `cases.tsx` compiles. On 6.0, it is an error.",
  ]);
});

test("a pattern is confirmed only where its code and its table agree, and only until it is edited", async () => {
  const sound = pattern("type Props = { a?: true };", "table=Props");
  const { content, write, update } = makeContent({
    "patterns/xor.mdx": sound,
    "patterns/overloads.mdx": pattern(SILENT, "table=Props vary=b"),
    "patterns/discriminant.mdx": sound + fence(NEEDS_5_5),
    // Installed, and so visible to the native compiler, but not among the course's own types.
    "patterns/mapped-keys.mdx": sound + fence('import type {} from "clsx"; // error 2307'),
  });
  const confirmed = (slug) => findEntry(patternKey(readPattern(slug, content)), content)?.confirmed;
  expect(confirmed("xor")).toBeUndefined();
  await update();
  const seven = expect.stringMatching(/^7\.\d+$/);
  expect(confirmed("xor")).toEqual(["5.4", "5.9", "6.0", seven]);
  expect(confirmed("overloads")).toEqual(["5.9", "6.0", seven]);
  expect(confirmed("discriminant")).toEqual(["5.9", "6.0", seven]);
  expect(confirmed("mapped-keys")).toEqual(["5.4", "5.9", "6.0"]);

  write("patterns/xor.mdx", sound.replace("## Snippet", "New prose.\n\n## Snippet"));
  expect(confirmed("xor")).toHaveLength(4);
  write("patterns/xor.mdx", sound.replace("a?: true", "a?: false"));
  expect(confirmed("xor")).toBeUndefined();
});

test("the comparison is confirmed only where every cell has the same answer", async () => {
  const row = `${SIZES}
type Not = typeof sizes extends number[] ? never : string;
type AvatarProps = { name: string; size?: number } &
  ({ photo: string; initials?: Not } | { initials: string; photo?: never });
declare function Avatar(props: AvatarProps): null;

<Avatar name="A" photo="a.png" />;
<Avatar name="A" initials="A" />;`;
  const { content, update, notes } = makeContent({
    "patterns/comparison.mdx": `## [Row](/patterns/)\n\n${fence(row)}`,
  });
  await update();
  const key = comparisonKey(readCandidates(content).flatMap(proofsOf));
  expect(findEntry(key, content).confirmed).toEqual(["5.9", "6.0"]);
  expect(notes(key, "comparison")).toContain(
    'On TypeScript 5.4, the answer to "Row: rejects both?" is no.',
  );
});

test("a results file that is out of date fails the check, and gives no note for new code", async () => {
  const { content, write, check, update, notes } = makeContent({ "page.mdx": fence(NEEDS_5_5) });
  const file = resultsFile(content);
  async function look() {
    const { course, versions } = await check();
    return {
      faults: checkResultsFile(content, versions),
      notes: notes(exampleKey(course.pages[0].outline.examples[0])).length,
    };
  }
  const message = expect.stringContaining("npm run check:course -- --update");
  const stale = { faults: [{ file, line: 1, message }], notes: 0 };
  expect(await look()).toEqual(stale);
  await update();
  expect(await look()).toEqual({ faults: [], notes: 1 });

  const text = readFileSync(file, "utf8");
  writeFileSync(file, text.replaceAll("\n", "\r\n"));
  expect(await look()).toEqual({ faults: [], notes: 1 });
  writeFileSync(file, text.replace(/"5\.4\.\d+"/, '"5.4.0"'));
  expect(await look()).toEqual(stale);
  writeFileSync(file, `<<<<<<< HEAD\n${text}`);
  expect(await look()).toEqual(stale);
  writeFileSync(file, text.replace('"line": 2', '"line": 1'));
  expect((await look()).faults).toEqual(stale.faults);

  writeFileSync(file, text);
  write("page.mdx", `Prose.\n\n${fence(NEEDS_5_5)}${fence("1;")}`);
  expect(await look()).toEqual({ faults: [], notes: 1 });
  write("page.mdx", fence(`\n${NEEDS_5_5}`));
  expect(await look()).toEqual(stale);
});

test("checking one lesson leaves the results of the others alone", async () => {
  const { content, write, check, update } = makeContent({
    "lessons/01-a/lesson.mdx": lesson(fence(NEEDS_5_5)),
    "lessons/02-b/lesson.mdx": lesson(fence(`${NEEDS_5_5}\n1;`)),
  });
  const faultsOf = async (only?) => checkResultsFile(content, (await check(only)).versions).length;
  await update();
  write("lessons/01-a/lesson.mdx", lesson(fence(`${NEEDS_5_5}\n2;`)));
  expect([await faultsOf(["a"]), await faultsOf(["b"])]).toEqual([1, 0]);
  await update(["a"]);
  expect(await faultsOf()).toBe(0);
});
