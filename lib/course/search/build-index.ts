import { outlineOf } from "../content/outline";
import type { Lesson } from "../content/read-lesson";
import { exercisePath, lessonPath, patternPath, pitfallPath } from "../content/routes";
import { sectionsOf } from "../content/sections";
import type { FindProblems } from "../patterns/check-pattern";
import type { Pattern } from "../patterns/read-pattern";
import type { Pitfall } from "../pitfalls/read-pitfall";
import type { Problem } from "../../props/model";
import { INDEX_VERSION, type Entry, type IndexedError, type SearchIndex } from "./entries";
import { plainText } from "./plain-text";
import { SITE_ENTRIES } from "./site-entries";
import { TOPICS } from "./topics";

const unmarked = (text: string): string => text.replaceAll("`", "");

function toError({ code, message, explanation }: Problem): IndexedError {
  return { code, message, explanation: explanation && unmarked(explanation) };
}

function lessonEntries(lesson: Lesson, find: FindProblems): Entry[] {
  const { slug, title, summary, outline } = lesson;
  return sectionsOf(outline).flatMap(({ heading, blocks, examples }): Entry[] => {
    const text = plainText(blocks);
    const place = heading
      ? { href: `${lessonPath(slug)}#${heading.id}`, title: heading.text, parent: title, text }
      : {
          href: lessonPath(slug),
          title,
          keywords: TOPICS[slug],
          text: `${unmarked(summary)} ${text}`,
        };
    if (!place.text && examples.length === 0) return [];
    const code = examples.map(({ snippet }) => snippet.source).join("\n");
    const errors = examples.flatMap((example) => (example.static ? [] : find(example.snippet)));
    return [{ kind: "lesson", ...place, code, errors: errors.map(toError) }];
  });
}

/** Only the task is indexed. The errors of a predict exercise are its answers. */
function exerciseEntries({ title: parent, exercises }: Lesson): Entry[] {
  return exercises.map(({ id, title, file, mdx }) => {
    const text = plainText(outlineOf(file, mdx).tree.children);
    return { kind: "exercise", href: exercisePath(id), title, parent, text, code: "", errors: [] };
  });
}

function patternEntry(
  { slug, title, summary, sections, code }: Pattern,
  find: FindProblems,
): Entry {
  return {
    kind: "pattern",
    href: patternPath(slug),
    title,
    keywords: TOPICS[slug],
    text: `${unmarked(summary)} ${plainText(sections.flatMap(({ blocks }) => blocks))}`,
    code: code.whole,
    errors: find(code.calls).map(toError),
  };
}

function pitfallEntry(pitfall: Pitfall, find: FindProblems): Entry {
  const { slug, title, group, symptoms, sections, problem, fix } = pitfall;
  // Where the complaint is that code compiles, an error is only there for contrast.
  const errors = group === "compiles" ? [] : find(problem.example.snippet);
  return {
    kind: "pitfall",
    href: pitfallPath(slug),
    title: unmarked(title),
    keywords: symptoms,
    text: plainText(sections.flatMap(({ blocks }) => blocks.filter(({ type }) => type !== "list"))),
    code: `${problem.example.snippet.source}\n${fix.example.snippet.source}`,
    errors: errors.map(toError),
  };
}

export interface Content {
  lessons: Lesson[];
  patterns: Pattern[];
  pitfalls: Pitfall[];
}

/** Among equal results, the earlier entry comes first. */
export function buildIndex(
  { lessons, patterns, pitfalls }: Content,
  find: FindProblems,
): SearchIndex {
  return {
    version: INDEX_VERSION,
    entries: [
      ...pitfalls.map((pitfall) => pitfallEntry(pitfall, find)),
      ...lessons.flatMap((lesson) => lessonEntries(lesson, find)),
      ...patterns.map((pattern) => patternEntry(pattern, find)),
      ...SITE_ENTRIES,
      ...lessons.flatMap(exerciseEntries),
    ],
  };
}
