"use client";

import { Presentation } from "lucide-react";
import type { ReactNode } from "react";
import type { TrackLesson } from "@/lib/learner/workshop/excerpt";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { trackPresenterPath } from "@/lib/learner/workshop/slides";
import { Button } from "../../ui/button";
import { usePlan } from "../plan/use-plan";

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
