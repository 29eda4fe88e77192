import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { toString } from "mdast-util-to-string";
import { z } from "zod";
import type { Example } from "../content/example";
import { ContentError } from "../content/fault";
import { parseFrontmatter } from "../content/frontmatter";
import { contentDirectory } from "../content/layout";
import { readPage } from "../content/read-page";

const phrases = z.array(z.string().min(1));

const termSchema = z.strictObject({
  title: z.string().min(1),
  /** Its other names. They are shown and searched, but not marked in prose. */
  also: phrases.default([]),
  /** The words that always mean this term in prose. The title, if left out. */
  marks: phrases.optional(),
  /** Phrases in which one of those words means something else. */
  except: phrases.default([]),
});

export interface Term extends Required<z.infer<typeof termSchema>> {
  slug: string;
  /** Two or three sentences, with code between backticks. */
  definition: string;
  example: Example;
  lesson: { href: string; label: string };
}

/** The folder is the only list of terms. */
export function listTermSlugs(content: string = contentDirectory()): string[] {
  const folder = path.join(content, "glossary");
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => name.endsWith(".mdx"))
    .map((name) => path.basename(name, ".mdx"));
}

export function readTerm(slug: string, content?: string): Term {
  const { file, mdx, outline } = readPage(`glossary/${slug}.mdx`, content);
  const fail = (message: string): never => {
    throw new ContentError({ file, line: 1, message });
  };
  const { marks, ...frontmatter } = parseFrontmatter(file, mdx, termSchema);
  const [, opening, , closing] = outline.tree.children;
  if (opening?.type !== "paragraph") return fail("A term starts with its definition.");
  if (opening.children.some(({ type }) => type !== "text" && type !== "inlineCode"))
    fail("A definition may have no markup but `code`.");
  const [example] = outline.examples;
  if (!example || example.static) return fail("A term needs a tsx fence that is compiled.");
  const link = closing?.type === "paragraph" ? closing.children[0] : undefined;
  if (link?.type !== "link" || !link.url.startsWith("/learn/"))
    return fail("After its fence, a term needs a link to the lesson that teaches it.");
  return {
    ...frontmatter,
    slug,
    marks: marks ?? [frontmatter.title],
    definition: mdx.slice(opening.position?.start.offset, opening.position?.end.offset),
    example,
    lesson: { href: link.url, label: toString(link) },
  };
}

let built: Term[] | undefined;

/** Every term from A to Z. Read once in a build, and afresh in development so that edits show. */
export function readGlossary(): Term[] {
  if (built && process.env.NODE_ENV !== "development") return built;
  const nameOf = ({ title }: Term): string => title.replaceAll("`", "");
  built = listTermSlugs()
    .map((slug) => readTerm(slug))
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en"));
  return built;
}
