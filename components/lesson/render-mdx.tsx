import { evaluate } from "@mdx-js/mdx";
import type { MDXComponents } from "mdx/types";
import type { ComponentProps, ReactNode } from "react";
import * as runtime from "react/jsx-runtime";
import { MDX_SYNTAX } from "@/lib/course/content/outline";
import { remarkCourse } from "@/lib/course/content/remark-course";
import type { TermMarker } from "@/lib/course/glossary/mark-terms";
import { TermLink } from "../glossary/terms";
import { Link } from "../ui/link";
import { StillFence } from "./fence";

type HeadingProps = ComponentProps<"h2"> & { "data-was"?: string };

function linkedHeading(Tag: "h2" | "h3"): (props: HeadingProps) => ReactNode {
  return function Heading({ id, "data-was": was, children }) {
    return (
      <Tag id={id}>
        {was?.split(" ").map((oldId) => (
          <span key={oldId} id={oldId} className="block" />
        ))}
        <a href={`#${id}`} className="heading-link">
          {children}
        </a>
      </Tag>
    );
  };
}

const ELEMENTS: MDXComponents = {
  Fence: StillFence,
  Term: TermLink,
  h2: linkedHeading("h2"),
  h3: linkedHeading("h3"),
  a: ({ href = "", children }: ComponentProps<"a">) =>
    href.startsWith("/") ? (
      <Link href={href} className="link">
        {children}
      </Link>
    ) : (
      <a href={href} className="link">
        {children}
      </a>
    ),
  code: ({ children }: ComponentProps<"code">) => <code className="inline-code">{children}</code>,
  table: ({ children }: ComponentProps<"table">) => (
    <div tabIndex={0} className="wide overflow-x-auto">
      <table className="plain-table">{children}</table>
    </div>
  ),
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
