import { z } from "zod";
import type { Example } from "../content/example";
import { ContentError } from "../content/fault";
import { parseFrontmatter } from "../content/frontmatter";
import { readPage } from "../content/read-page";
import { proseOf, sectionsOf, type Section } from "../content/sections";
import { GROUPS } from "./groups";
import { listPitfallSlugs } from "./list-pitfalls";

const pitfallSchema = z.strictObject({
  /** The symptom, as a developer would say it. */
  title: z.string().min(1),
  group: z.enum(GROUPS),
  /** Its place in the group, the commonest first. */
  order: z.number(),
  /** Other words for the symptom. Only search reads them. */
  symptoms: z.array(z.string().min(1)).min(1),
  /** Code with the same mistake and another message, compiled after the problem. Only for search. */
  otherForms: z.array(z.string().min(1)).default([]),
});

/** A line or two of Markdown, and the code that it is about. */
export interface Side {
  caption: string;
  example: Example;
  /** The example as it is written. */
  fence: { code: string; lang: string; meta: string };
}

export interface Pitfall extends z.infer<typeof pitfallSchema> {
  slug: string;
  sections: Section[];
  /** Two or three sentences, with code between backticks. */
  cause: string;
  problem: Side;
  fix: Side;
  /** Markdown: a list of links. */
  learn: string;
}

const WRONGLY_COMPILES = /\/\/ compiles$/;

/** The lines, counted from 1, that are rejected or marked as wrongly compiling. */
export function tellingLines({ snippet, declaredErrors }: Example): number[] {
  return snippet.source
    .split("\n")
    .flatMap((text, index) =>
      WRONGLY_COMPILES.test(text) || declaredErrors.some(({ line }) => line === index + 1)
        ? index + 1
        : [],
    );
}

export function readPitfall(slug: string, content?: string): Pitfall {
  const { file, mdx, outline } = readPage(`pitfalls/${slug}.mdx`, content);
  const fail = (message: string, line = 1): never => {
    throw new ContentError({ file, line, message });
  };
  const sections = sectionsOf(outline);
  const section = (title: string): Section =>
    sections.find(({ heading }) => heading?.text === title) ??
    fail(`A pitfall needs the heading "## ${title}".`);
  function side(title: string): Side {
    const { blocks, examples } = section(title);
    const [example] = examples;
    const node = blocks.find((block) => block.type === "code");
    if (!example || !node) return fail(`"## ${title}" needs a tsx fence.`);
    const fence = { code: node.value, lang: "tsx", meta: node.meta ?? "" };
    return { caption: proseOf(section(title), mdx), example, fence };
  }

  const opening = sections[0]?.blocks.find(({ type }) => type === "paragraph")?.position;
  // A fork's pages may still have the heading of the first release.
  const fixTitle = outline.headings.some(({ text }) => text === "The mend")
    ? "The mend"
    : "The fix";
  const [problem, fix, learn] = [side("The problem"), side(fixTitle), section("Learn more")];
  const telling = tellingLines(problem.example).length;
  if (telling === 0) fail('The problem needs an error, or a line that ends in "// compiles".');
  if (telling > problem.example.declaredErrors.length && fix.example.declaredErrors.length === 0)
    fail("The problem is code that compiles, so the fix must show it rejected.");
  if (!learn.links.some(({ url }) => url.startsWith("/learn/")))
    fail('"## Learn more" needs a link to a lesson.');
  return {
    ...parseFrontmatter(file, mdx, pitfallSchema),
    slug,
    sections,
    cause: opening
      ? mdx.slice(opening.start.offset, opening.end.offset)
      : fail("A pitfall starts with its cause, in one paragraph."),
    problem,
    fix,
    learn: proseOf(learn, mdx),
  };
}

let built: Pitfall[] | undefined;

/** Every pitfall in order. Read once in a build, and afresh in development so that edits show. */
export function readPitfalls(): Pitfall[] {
  if (built && process.env.NODE_ENV !== "development") return built;
  built = listPitfallSlugs()
    .map((slug) => readPitfall(slug))
    .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || a.order - b.order);
  return built;
}
