import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GlossaryEntry } from "@/components/glossary/glossary-entry";
import { Page } from "@/components/site/page";
import { PageHeading } from "@/components/ui/page-heading";
import { readGlossary } from "@/lib/course/glossary/read-glossary";

export const metadata: Metadata = {
  title: "Glossary",
  description:
    "The TypeScript terms behind mutually exclusive props, each with a short definition and an example that the compiler has checked.",
};

export default function GlossaryPage(): ReactNode {
  const terms = readGlossary();
  return (
    <Page width="wide">
      <PageHeading title="Glossary">
        The terms that this course uses, with the other names that you may see in documentation and
        code reviews.
      </PageHeading>
      <nav aria-label="Terms" className="mb-8 print:hidden">
        <ul className="columns-2 gap-x-6 text-sm sm:columns-3 lg:columns-5">
          {terms.map(({ slug, title }) => (
            <li key={slug} className="break-inside-avoid">
              <a href={`#${slug}`} className="block py-1 text-accent hover:underline">
                {title.replaceAll("`", "")}
              </a>
            </li>
          ))}
        </ul>
      </nav>
      {terms.map((term) => (
        <GlossaryEntry key={term.slug} term={term} />
      ))}
    </Page>
  );
}
