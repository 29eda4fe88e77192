import { createProcessor } from "@mdx-js/mdx";
import type { Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import { ContentError, lineOfError } from "./fault";
import type { Heading } from "./headings";
import { readOutline, type Outline } from "./read-outline";

export const MDX_SYNTAX = [remarkFrontmatter, remarkGfm];

export type { Heading, Outline };

function parseMdx(file: string, mdx: string): Root {
  try {
    return createProcessor({ remarkPlugins: MDX_SYNTAX }).parse(mdx);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new ContentError({ file, line: lineOfError(error), message: error.message });
  }
}

/** For the course's own files. A team's lesson is read by `readTeamLesson`. */
export function outlineOf(file: string, mdx: string): Outline {
  return readOutline(parseMdx(file, mdx), (line, message) => {
    throw new ContentError({ file, line, message });
  });
}
