"use client";

import { Presentation } from "lucide-react";
import type { ReactNode } from "react";
import type { TrackLesson } from "@/lib/learner/workshop/excerpt";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { presenterPath, trackPresenterPath } from "@/lib/learner/workshop/slides";
import { plural } from "@/lib/support/text/plural";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { usePlan } from "../plan/use-plan";
import { useOwnLessons } from "./use-own-lessons";

export function LessonCard({
  slug,
  title,
  note,
}: {
  slug: string;
  title: string;
  note: string;
}): ReactNode {
  return (
    <li>
      <Link
        href={presenterPath(slug)}
        className="block h-full rounded-xl border border-line px-4 py-3 hover:border-accent"
      >
        <span className="block font-semibold wrap-anywhere">{title}</span>
        <span className="text-sm text-muted">{note}</span>
      </Link>
    </li>
  );
}

export function OwnLessonCards(): ReactNode {
  return useOwnLessons()?.map(({ id, title, examples }) => (
    <LessonCard
      key={id}
      slug={id}
      title={title}
      note={`Your lesson · ${plural(examples, "example")}`}
    />
  ));
}

export function PresentPlan({ lessons }: { lessons: TrackLesson[] }): ReactNode {
  const { track } = usePlan();
  const path = trackPresenterPath(itineraryOf(track.steps, lessons, track).stops);
  if (!path) return null;
  return (
    <div className="mb-6 flex flex-wrap items-center justify-between gap-3 rounded-xl bg-accent-soft px-4 py-3">
      <span className="font-semibold wrap-anywhere">{track.title || "Workshop"}</span>
      <Button href={path} look="primary" icon={Presentation}>
        Present your track
      </Button>
    </div>
  );
}
