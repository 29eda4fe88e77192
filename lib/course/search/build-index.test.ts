import { expect, test } from "vitest";
import { listLessonFolders } from "../content/layout";
import { outlineOf } from "../content/outline";
import { readLesson } from "../content/read-lesson";
import { buildIndex } from "./build-index";
import { plainText } from "./plain-text";
import { TOPICS } from "./topics";

const lesson = readLesson(listLessonFolders().find(({ slug }) => slug === "overloads"));
// The browser test covers the real errors. This shows which snippets are asked about.
const { entries } = buildIndex(
  { lessons: [lesson], patterns: [], pitfalls: [], terms: [] },
  ({ source }) => [{ code: 1, message: source }],
);

test("each example's errors belong to the section that shows it", () => {
  const indexed = entries.flatMap(({ href, errors }) =>
    errors.map(({ message }) => [href, message]),
  );
  const expected = lesson.outline.examples.map(({ line, snippet }) => {
    const heading = lesson.outline.headings.findLast((each) => each.line < line);
    return [`/learn/overloads/${heading ? `#${heading.id}` : ""}`, snippet.source];
  });
  expect(indexed).toEqual(expected);
});

test("every exercise is there, without its hints, explanation or code", () => {
  expect(lesson.exercises).not.toEqual([]);
  for (const { id, file, mdx } of lesson.exercises) {
    const entry = entries.find(({ href }) => href === `/exercises/${id}/`);
    expect(entry).toMatchObject({ text: expect.stringMatching(/\w/), code: "", errors: [] });
    for (const { text } of outlineOf(file, mdx).components) {
      expect(entry.text).not.toContain(text.slice(0, 40));
    }
  }
});

test("callouts, lists, tables and goals are read, but no hint or solution", () => {
  const mdx = `<Pitfall title="Mind the \`?\`">

- One
- Two

</Pitfall>

| Cell |
| ---- |

<Try id="a" goal="Mend \`a\`.">

\`\`\`tsx
const a: 1 = 2; // error 2322 // must compile with a
\`\`\`

\`\`\`tsx solution
const a: 1 = 1;
\`\`\`

</Try>

<Hint>On one line</Hint>

Task <Hint>beside text</Hint>`;
  expect(plainText(outlineOf("a.mdx", mdx).tree.children)).toBe(
    "Mind the ? One. Two. Cell. Mend a. Task.",
  );
});

test("every list of topics belongs to a lesson", () => {
  expect(listLessonFolders().map(({ slug }) => slug)).toEqual(
    expect.arrayContaining(Object.keys(TOPICS)),
  );
});
