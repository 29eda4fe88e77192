import { z } from "zod";
import type { Snippet } from "../../compiler/snippet";
import type { Example } from "../content/example";
import { ContentError } from "../content/fault";
import { parseFrontmatter } from "../content/frontmatter";
import { readPage } from "../content/read-page";
import { PATTERN_SLUGS, type PatternSlug } from "../content/routes";
import { proseOf, sectionsOf, type Section } from "../content/sections";

const patternSchema = z.strictObject({
  title: z.string().min(1),
  /** One sentence, shown under the title and when the link unfurls. */
  summary: z.string().min(1),
});

export interface Pattern extends z.infer<typeof patternSchema> {
  slug: PatternSlug;
  file: string;
  sections: Section[];
  /** The fence under "Snippet". */
  example: Example;
  /** Markdown. */
  prose: { when: string; leaks: string };
  code: {
    fileName: string;
    /** The three parts below as one file, for the playground. */
    whole: string;
    /** What the reader copies. The other two are compiled after it. */
    snippet: Snippet;
    calls: Snippet;
    leak: Snippet;
  };
  table: { subject: string; vary?: string[] };
}

const PARTS = /^(.+)\n\n\/\/ In use\n(.+)\n\n\/\/ Where it leaks\n(.+)$/s;

export function readPattern(slug: PatternSlug, content?: string): Pattern {
  const { file, mdx, outline } = readPage(`patterns/${slug}.mdx`, content);
  const fail = (message: string, line = 1): never => {
    throw new ContentError({ file, line, message });
  };
  const sections = sectionsOf(outline);
  const section = (title: string): Section =>
    sections.find(({ heading }) => heading?.text === title) ??
    fail(`A pattern page needs the heading "## ${title}".`);

  const example = section("Snippet").examples[0] ?? fail('"## Snippet" needs a tsx fence.');
  const { line, title, table, vary } = example;
  const { source: whole, setup: hidden } = example.snippet;
  const [, source, calls, leak] = PARTS.exec(whole) ?? [];
  if (hidden) return fail("The snippet is copied as it is shown, so it cannot hide lines.", line);
  if (!title || !table) return fail("The fence needs a title and a table.", line);
  if (!source || !calls || !leak) {
    return fail('The fence needs "// In use", then "// Where it leaks", after blank lines.', line);
  }
  const setup = `${source}\n`;
  return {
    ...parseFrontmatter(file, mdx, patternSchema),
    slug,
    file,
    sections,
    example,
    prose: {
      when: proseOf(section("When to use it"), mdx),
      leaks: proseOf(section("Where it leaks"), mdx),
    },
    code: {
      fileName: title,
      whole,
      snippet: { source },
      calls: { setup, source: calls },
      leak: { setup, source: leak },
    },
    table: { subject: table, vary },
  };
}

export const readPatterns = (): Pattern[] => PATTERN_SLUGS.map((slug) => readPattern(slug));
