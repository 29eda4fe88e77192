import clsx from "clsx";
import { BookA, BookOpen, Compass, PencilLine, Shapes, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { ExcerptPart } from "@/lib/course/search/excerpt";
import type { Hit } from "@/lib/course/search/hit";
import { Link } from "../ui/link";

const KINDS = {
  lesson: { label: "Lesson", icon: BookOpen },
  pattern: { label: "Pattern", icon: Shapes },
  exercise: { label: "Exercise", icon: PencilLine },
  pitfall: { label: "Pitfall", icon: TriangleAlert },
  term: { label: "Glossary", icon: BookA },
  page: { label: "Page", icon: Compass },
};

function Marked({ parts }: { parts: ExcerptPart[] }): ReactNode {
  return parts.map(({ text, isMatch }, index) =>
    isMatch ? (
      <mark key={index} className="bg-transparent font-semibold text-accent">
        {text}
      </mark>
    ) : (
      text
    ),
  );
}

interface SearchResultProps {
  id: string;
  hit: Hit;
  isActive: boolean;
  onPoint(): void;
  onFollow(): void;
}

/** A real link, so that it can also be copied or opened in a new tab. */
export function SearchResult({
  id,
  hit,
  isActive,
  onPoint,
  onFollow,
}: SearchResultProps): ReactNode {
  const { kind, href, parent } = hit.entry;
  const { label, icon: Icon } = KINDS[kind];
  return (
    <Link
      id={id}
      href={href}
      role="option"
      aria-selected={isActive}
      tabIndex={-1}
      onPointerMove={onPoint}
      onNavigate={onFollow}
      className="flex scroll-my-2 gap-3 rounded-lg px-3 py-2.5 -outline-offset-1 outline-accent aria-selected:bg-accent-soft aria-selected:outline"
    >
      <Icon aria-hidden size={16} className="mt-1 shrink-0 text-muted" />
      <span className="min-w-0 flex-1">
        <span className="flex flex-wrap items-baseline justify-between gap-x-4">
          <span className="text-[0.9375rem]/6 font-medium">
            <Marked parts={hit.title} />
          </span>
          <span className="text-xs/5 text-muted">{parent ? `${label} · ${parent}` : label}</span>
        </span>
        <span
          className={clsx(
            "mt-0.5 line-clamp-3 text-muted wrap-anywhere sm:line-clamp-2",
            hit.source === "text" ? "text-[0.8125rem]/5" : "font-mono text-xs/5",
          )}
        >
          <Marked parts={hit.excerpt} />
        </span>
      </span>
    </Link>
  );
}
