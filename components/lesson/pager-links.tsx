import clsx from "clsx";
import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "../ui/link";

export interface Neighbour {
  href: string;
  title: string;
  /** Shown instead of "Next" or "Previous". */
  label?: string;
}

function PagerLink({ to, rel }: { to: Neighbour; rel: "prev" | "next" }): ReactNode {
  const isNext = rel === "next";
  const Icon = isNext ? ArrowRight : ArrowLeft;
  return (
    <Link
      href={to.href}
      rel={rel}
      isLikely={isNext}
      className={clsx(
        "flex items-center gap-3 rounded-xl border border-line px-4 py-3 hover:border-accent",
        isNext && "flex-row-reverse text-right sm:col-start-2",
      )}
    >
      <Icon aria-hidden size={18} className="shrink-0 text-accent" />
      <span>
        <span className="block text-[0.8125rem] text-muted">
          {to.label ?? (isNext ? "Next" : "Previous")}
        </span>
        <span className="font-semibold wrap-anywhere">{to.title}</span>
      </span>
    </Link>
  );
}

export interface Neighbours {
  previous?: Neighbour;
  next?: Neighbour;
}

export function PagerLinks({ previous, next }: Neighbours): ReactNode {
  return (
    <nav aria-label="Previous and next" className="mt-12 grid gap-3 sm:grid-cols-2 print:hidden">
      {previous && <PagerLink to={previous} rel="prev" />}
      {next && <PagerLink to={next} rel="next" />}
    </nav>
  );
}
