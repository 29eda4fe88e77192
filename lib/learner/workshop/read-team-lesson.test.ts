import { expect, test } from "vitest";
import { readCourse } from "../../course/content/course";
import { kindOfLink } from "../../course/content/markdown";
import { findMissing, readTeamLesson } from "./read-team-lesson";

const FENCE = "```";
const problemsIn = (markdown) =>
  readTeamLesson(markdown).problems.map(
    ({ line, message, isWarning }) => `${line} ${isWarning ? "warning " : ""}${message}`,
  );

test("each lesson of the course reads the same as it does through MDX", () => {
  for (const { mdx, title, summary, minutes, outline } of readCourse()) {
    const { examples, tries, headings, links } = outline;
    // The course may use HTML, and has one superscript.
    expect(readTeamLesson(mdx.replace(/<\/?sup>/g, ""))).toMatchObject({
      ...{ title, summary, minutes, problems: [] },
      outline: { examples, tries, headings, links },
    });
  }
}, 60_000);

test("plain Markdown needs only a heading", () => {
  const read = readTeamLesson(
    "\uFEFF# Our `Tag`\r\n\r\nIf a < b, or <3, see <https://example.test>.\r\n\r\n<!-- a note -->\r\n\r\n    indented\r\n\r\n# More\r\n",
  );
  expect(read).toMatchObject({ title: "Our Tag", minutes: 1, problems: [] });
  expect(read.outline.headings).toMatchObject([{ id: "more", depth: 2, line: 9 }]);
  expect(read.outline.tree.children.map(({ type }) => type)).toContain("code");
});

test("frontmatter may have another site's keys, and a bad value has its line", () => {
  expect(readTeamLesson("--- \ntitle: 2025\nsidebar_position: 3\n---\nText")).toMatchObject({
    title: "2025",
    problems: [],
  });
  expect(problemsIn("---\n---\n# A")).toEqual([]);
  expect(problemsIn("---\ntitle: A\nminutes: soon\n---\n<b>")).toEqual([
    expect.stringMatching(/^3 Frontmatter "minutes"/),
    expect.stringMatching(/^5 `<b>` is shown as text/),
  ]);
});

test.each([
  ['import { Tag } from "./tag";', /^3 `import .* is shown as text, and never run/],
  ["export const a = (globalThis.ran = true);", /^3 `export const/],
  ["One,\ntwo {(globalThis.ran = true)}", /^4 warning Braces are shown as text/],
  ["<script>globalThis.ran = true</script>", /^3 `<script>.* is shown as text/],
  ["An <img src=x> here", /^3 `<img src=x>` is shown as text/],
  ["<Tabs />", /^3 `<Tabs \/>` is shown as text/],
  [
    "<Pitfall title={(globalThis.ran = true)}>\n\nA\n\n</Pitfall>",
    /^3 <Pitfall> has an expression/,
  ],
  ["<Goals {...props}>\n\nA\n\n</Goals>", /^3 <Goals> has an expression/],
  ["[a](javascript:void(0))", /^3 The link to `javascript:void\(0\)` is shown as text/],
  ["[a]: &#106;avascript:void(0)", /^3 The link to `javascript:/],
  ["![A chart](https://example.test/a.png)", /^3 warning This image is not shown/],
  ["<Recap>\n\nNever closed", /^3 Expected a closing tag for `<Recap>`/],
  [`${FENCE}tsx tabel=A\n1;\n${FENCE}`, /^3 The words after the fence are wrong/],
  [`${FENCE}typescript\nf(); // error 2304\n${FENCE}`, /^3 warning .* is not checked/],
  ['<Try id="a" goal="b">\n\nText\n\n</Try>', /^3 A <Try> holds a tsx fence/],
  [`${">".repeat(100)} deep`, /^3 .* nested more than 40/],
])("%s is named with its line, and is not run", (text, problem) => {
  expect(problemsIn(`# Title\n\n${text}\n`)).toEqual([expect.stringMatching(problem)]);
  expect(globalThis).not.toHaveProperty("ran");
});

test("a sentence that starts with import or export is prose", () => {
  expect(problemsIn("# A\n\nimport it where you need it.\n\nexport the type too.")).toEqual([]);
});

test("a component's contents may be indented, with no blank lines", () => {
  const { outline, problems } = readTeamLesson(
    `<Pitfall title="A">\n    Text\n    ${FENCE}tsx\n    1;\n    ${FENCE}\n</Pitfall>`,
  );
  expect(problems).toEqual([]);
  expect(outline.examples).toMatchObject([{ line: 3, snippet: { source: "1;" } }]);
});

test("nesting that would stall the parser is refused first", () => {
  expect(problemsIn(`# A\n\n${"> - ".repeat(70_000)}`)).toEqual([
    expect.stringMatching(/^3 .* nested/),
  ]);
});

test("a lesson over the limit is not parsed", () => {
  expect(problemsIn("a".repeat(400_000))).toEqual([expect.stringMatching(/^1 .* at most 300 KB/)]);
});

test("no spelling of a script or of another host passes for a page of this site", () => {
  const urls = [
    "JavaScript:a",
    " javascript:a",
    "java\tscript:a",
    "data:text/html,a",
    "//a.test",
    "/\\a.test",
    "/\t/a.test",
    "/.//a.test",
  ];
  for (const url of urls) expect(kindOfLink(url), url).toBe("unsafe");
  expect(kindOfLink("/learn/xor/#nesting")).toBe("site");
});

test("an exercise or a linked lesson must be in the track", () => {
  const { outline } = readTeamLesson(
    '<Exercise id="Tag" />\n\n<Exercise id="Chip" />\n\n[a](02-b.md#c)\n[d](e.md)',
  );
  const track = {
    exercises: [{ id: "team.1", title: "Type Tag", exportName: "Tag" }],
    lessons: [{ id: "team.b" }],
  };
  expect(findMissing(outline, track)).toMatchObject([
    { line: 3, message: expect.stringContaining('id="Type Tag"') },
    { line: 6, isWarning: true },
  ]);
});
