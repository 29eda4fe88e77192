import clsx from "clsx";
import type { ReactNode } from "react";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { Link } from "../ui/link";

const TABS = [
  { page: "plan", label: "Plan a track" },
  { page: "exercise", label: "Make an exercise" },
  { page: "lesson", label: "Write a lesson" },
  { page: "present", label: "Present" },
  { page: "report", label: "Review submissions" },
] as const;

/** The instructor's pages. */
export function WorkshopNav({ current }: { current: (typeof TABS)[number]["page"] }): ReactNode {
  // Someone who only wants a ready track has no use for a second way to make their own material.
  const isMaking = current === "exercise" || current === "lesson";
  const tabs = TABS.filter(({ page }) => isMaking || page !== "lesson");
  return (
    <nav
      aria-label="Workshop"
      className={clsx(
        "mb-8 flex border-b border-line text-sm sm:-mt-5 sm:justify-start sm:gap-x-7",
        isMaking ? "flex-wrap gap-x-5" : "justify-between gap-x-3",
      )}
    >
      {tabs.map(({ page, label }) => (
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
