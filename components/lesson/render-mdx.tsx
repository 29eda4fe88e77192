import { evaluate } from "@mdx-js/mdx";
import type { MDXComponents } from "mdx/types";
import type { ReactNode } from "react";
import * as runtime from "react/jsx-runtime";
import { MDX_SYNTAX } from "@/lib/course/content/outline";
import { remarkCourse } from "@/lib/course/content/remark-course";
import type { TermMarker } from "@/lib/course/glossary/mark-terms";
import { TermLink } from "../glossary/terms";
import { StillFence } from "./fence";
import { InlineCode, ProseLink, ProseTable, SectionHeading, Subheading } from "./prose-elements";

const ELEMENTS: MDXComponents = {
  Fence: StillFence,
  Term: TermLink,
  h2: SectionHeading,
  h3: Subheading,
  a: ProseLink,
  code: InlineCode,
  table: ProseTable,
};

/**
 * Runs at build time. Put the result inside an element with the class `prose`. A page that passes
 * `terms` must also render `<TermTips>`.
 */
export async function renderMdx(
  mdx: string,
  components: MDXComponents = {},
  terms?: TermMarker,
): Promise<ReactNode> {
  const { default: content } = await evaluate(mdx, {
    ...runtime,
    remarkPlugins: [...MDX_SYNTAX, remarkCourse, ...(terms ? [terms.plugin] : [])],
  });
  return content({ components: { ...ELEMENTS, ...components } });
}
