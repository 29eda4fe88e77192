import type { ReactNode } from "react";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { Link } from "../ui/link";

const TABS = [
  { page: "plan", label: "Plan a track" },
  { page: "exercise", label: "Make an exercise" },
  { page: "present", label: "Present" },
  { page: "report", label: "Review submissions" },
] as const;

/** The instructor's pages. */
export function WorkshopNav({ current }: { current: (typeof TABS)[number]["page"] }): ReactNode {
  return (
    <nav
      aria-label="Workshop"
      className="mb-8 flex justify-between gap-x-3 border-b border-line text-sm sm:justify-start sm:-mt-5 sm:gap-x-7"
    >
      {TABS.map(({ page, label }) => (
        <Link
          key={page}
          href={WORKSHOP_PAGES[page]}
          aria-current={page === current ? "page" : undefined}
          className="-mb-px flex items-end border-b-2 border-transparent py-2.5 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
