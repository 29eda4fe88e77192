import type { ReactNode } from "react";
import { termPath } from "@/lib/course/content/routes";
import type { Term } from "@/lib/course/glossary/read-glossary";
import { Link } from "../ui/link";
import { RichText } from "../ui/rich-text";
import { TipBehavior } from "./tip-behavior";

/** A real link, so that it leads to its definition before any script has run. */
export function TermLink({ slug, children }: { slug: string; children: ReactNode }): ReactNode {
  return (
    <Link
      href={termPath(slug)}
      data-tip={`tip-${slug}`}
      aria-describedby={`definition-${slug}`}
      className="cursor-help underline decoration-muted decoration-dotted decoration-1 underline-offset-4 hover:decoration-accent print:no-underline"
    >
      {children}
    </Link>
  );
}

/** The definitions of a page's terms. They are kept out of the prose, which so copies cleanly. */
export function TermTips({ terms }: { terms: Term[] }): ReactNode {
  return (
    <TipBehavior>
      {terms.map(({ slug, title, definition }) => (
        <div
          key={slug}
          id={`tip-${slug}`}
          popover="auto"
          role="tooltip"
          className="absolute inset-auto m-0 w-[min(23rem,100%-1.5rem)] rounded-xl border border-edge bg-raised px-4 py-3 text-sm/6 text-ink shadow-xl print:hidden [&_code]:whitespace-nowrap"
        >
          <p className="font-semibold">
            <RichText>{title}</RichText>
          </p>
          <p id={`definition-${slug}`}>
            <RichText>{definition}</RichText>
          </p>
          {/* For a finger. The keyboard follows the term itself. */}
          <Link href={termPath(slug)} tabIndex={-1} className="link mt-1 inline-block py-0.5">
            See an example in the glossary
          </Link>
        </div>
      ))}
    </TipBehavior>
  );
}
