import { fullText } from "../../compiler/snippet";
import { outlineOf } from "../content/outline";
import type { Lesson } from "../content/read-lesson";
import { exercisePath, lessonPath, patternPath, pitfallPath, termPath } from "../content/routes";
import { sectionsOf } from "../content/sections";
import type { Term } from "../glossary/read-glossary";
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

/** The same mistake reads differently in JSX, in a call or through an alias. */
function otherErrors({ slug, problem, otherForms }: Pitfall, find: FindProblems): Problem[] {
  const setup = `${fullText(problem.example.snippet)}\n`;
  return otherForms.flatMap((source) => {
    // The problem's own errors are reported too, on the first line.
    const own = find({ setup, source: `\n${source}` }).filter(({ line }) => line > 1);
    if (own.length > 0) return own;
    throw new Error(`In the pitfall ${slug}, each of otherForms must be an error:\n${source}`);
  });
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
    errors: [...errors, ...otherErrors(pitfall, find)].map(toError),
  };
}

/** Its example is left out, since it only illustrates the definition. */
function termEntry({ slug, title, also, definition }: Term): Entry {
  return {
    kind: "term",
    href: termPath(slug),
    title: unmarked(title),
    keywords: also.map(unmarked),
    text: unmarked(definition),
    code: "",
    errors: [],
  };
}

export interface Content {
  lessons: Lesson[];
  patterns: Pattern[];
  pitfalls: Pitfall[];
  terms: Term[];
}

/** Among equal results, the earlier entry comes first. */
export function buildIndex(
  { lessons, patterns, pitfalls, terms }: Content,
  find: FindProblems,
): SearchIndex {
  return {
    version: INDEX_VERSION,
    entries: [
      ...pitfalls.map((pitfall) => pitfallEntry(pitfall, find)),
      ...lessons.flatMap((lesson) => lessonEntries(lesson, find)),
      ...patterns.map((pattern) => patternEntry(pattern, find)),
      ...terms.map(termEntry),
      ...SITE_ENTRIES,
      ...lessons.flatMap(exerciseEntries),
    ],
  };
}
