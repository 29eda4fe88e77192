"use client";

import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { lessonPath } from "@/lib/course/content/routes";
import { resumePoint, type PlacementKey } from "@/lib/learner/progress/standing";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import type { Track } from "@/lib/learner/workshop/track";
import { Button } from "../ui/button";
import { useActiveTrack, useTrackPasses } from "../workshop/track/use-track";
import { useDerived } from "./store";

function Onward({ href, label, note }: { href: string; label: string; note?: string }): ReactNode {
  return (
    <Button href={href} look="primary" size="large" icon={ArrowRight} className="flex-row-reverse">
      {note ? (
        <span className="text-left text-sm leading-tight">
          {label} <span className="block max-w-60 truncate text-xs font-normal">{note}</span>
        </span>
      ) : (
        label
      )}
    </Button>
  );
}

function ToTrack({ track, lessons }: { track: Track; lessons: LessonEntry[] }): ReactNode {
  const { exercises } = itineraryOf(track.steps, lessons, track);
  const { done, total } = useTrackPasses(track, exercises);
  const note = total > 0 ? `${done} of ${total} passed · ${track.title}` : track.title;
  return <Onward href={WORKSHOP_PAGES.track} label="Continue your track" note={note} />;
}

interface ContinueButtonProps {
  lessons: LessonEntry[];
  placement: PlacementKey;
}

/** Leads to the learner's track, their unfinished work, the lesson they were placed in, or lesson 1. */
export function ContinueButton({ lessons, placement }: ContinueButtonProps): ReactNode {
  const track = useActiveTrack();
  const resume = useDerived((store) => resumePoint(store, lessons, placement));
  const [first] = lessons;
  if (typeof track === "object") return <ToTrack track={track} lessons={lessons} />;
  if (!resume) return first && <Onward href={lessonPath(first.slug)} label="Start the course" />;
  const label = resume.isPlaced ? "Start at your level" : "Continue where you left off";
  return <Onward href={resume.href} label={label} note={resume.title} />;
}
