import { useEffect, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { minutesOf } from "@/lib/learner/workshop/duration";
import { describeSections, sectionsAt, type TrackLesson } from "@/lib/learner/workshop/excerpt";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { useFragment } from "../../share/use-address";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { excerptStyle } from "./excerpt-style";
import type { JoinedTrack } from "./track-scope";

/** Cuts a lesson down to the sections that the track names. The rest is one press away. */
export function TrackExcerpt({ track, lesson }: JoinedTrack & { lesson: TrackLesson }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const fragment = useFragment();
  const stop = itineraryOf(track.steps, [lesson]).stops.find((each) => each.lesson);
  const sections = stop && sectionsAt(stop)?.map(({ id }) => id);
  const isExcerpt = sections !== undefined;

  // Hiding moves the place that a link leads to, and may hide it.
  useEffect(() => {
    const target = isExcerpt && fragment ? document.getElementById(fragment) : null;
    if (!target) return;
    const frame = requestAnimationFrame(() => {
      if (target.getClientRects().length === 0) flushSync(() => setWhole(true));
      target.scrollIntoView();
    });
    return () => cancelAnimationFrame(frame);
  }, [fragment, isExcerpt]);

  if (!stop || !sections) return null;
  const exercises = stop.exercises.map(({ id }) => id);
  return (
    <div data-excerpt className="mb-8">
      {!isWhole && <style>{excerptStyle(lesson, sections, exercises)}</style>}
      <Notice
        tone="info"
        actions={
          <Button size="small" onClick={() => setWhole(!isWhole)}>
            {isWhole ? "Show the track's sections" : "Show the whole lesson"}
          </Button>
        }
      >
        Your track includes {describeSections(stop)} here: about {minutesOf([stop])} min.
      </Notice>
    </div>
  );
}
