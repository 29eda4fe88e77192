import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Chooser } from "@/components/patterns/chooser";
import { Comparison } from "@/components/patterns/comparison";
import { Page } from "@/components/site/page";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { RichText } from "@/components/ui/rich-text";
import { PAGES, patternPath } from "@/lib/course/content/routes";
import { readPatterns } from "@/lib/course/patterns/read-pattern";

export const metadata: Metadata = {
  title: "Patterns",
  description:
    "Six ways to make TypeScript props mutually exclusive, compared with a plain union, ts-xor and type-fest.",
};

function Heading({
  id,
  title,
  children,
}: {
  id: string;
  title: string;
  children: string;
}): ReactNode {
  return (
    <>
      <h2 id={id} className="mt-14 text-2xl font-bold tracking-tight">
        <a href={`#${id}`} className="heading-link">
          {title}
        </a>
      </h2>
      <p className="mt-2 mb-6 max-w-prose text-muted">
        <RichText>{children}</RichText>
      </p>
    </>
  );
}

export default function PatternsPage(): ReactNode {
  const patterns = readPatterns();
  return (
    <Page width="wide">
      <PageHeading title="Patterns">
        There are six ways to make props mutually exclusive. Each has one page that you can link to
        in a code review. See{" "}
        <a href="#compare" className="link">
          how they compare
        </a>
        , or{" "}
        <a href="#choose" className="link">
          find the one you need
        </a>
        . If a pattern does not work as you expect, look for your problem in the{" "}
        <Link href={PAGES.pitfalls} className="link">
          pitfalls
        </Link>
        .
      </PageHeading>
      <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
        {patterns.map(({ slug, title, summary }) => (
          <li key={slug}>
            <Link
              href={patternPath(slug)}
              className="block h-full rounded-xl border border-line px-4 py-3.5 hover:border-accent"
            >
              <h2 className="font-semibold tracking-tight text-accent">{title}</h2>
              <p className="mt-1 text-sm/6 text-muted">
                <RichText>{summary}</RichText>
              </p>
            </Link>
          </li>
        ))}
      </ul>
      <Heading id="compare" title="How they compare">
        Each row is a different type for the same `Avatar`, which takes either `photo` or
        `initials`. Every answer comes from the compiler. Select an answer to open the code that
        proves it.
      </Heading>
      <Comparison />
      <Heading id="choose" title="Which one do you need?">
        Answer up to four questions. But first, check whether you need a rule at all. With one
        `variant` prop, or with two separate components, there may be no wrong combination to
        forbid.
      </Heading>
      <Chooser titles={Object.fromEntries(patterns.map(({ slug, title }) => [slug, title]))} />
    </Page>
  );
}
