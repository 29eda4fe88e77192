"use client";

import type { ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import type { Track } from "@/lib/learner/workshop/track";
import { plural } from "@/lib/support/text/plural";
import { Button } from "../ui/button";
import { setActiveTrack } from "../workshop/track/active-track";
import { useActiveTrack, useKnownTracks, useTrackPasses } from "../workshop/track/use-track";

interface TrackRowProps {
  track: Track;
  lessons: LessonEntry[];
  isActive: boolean;
}

function TrackRow({ track, lessons, isActive }: TrackRowProps): ReactNode {
  const { exercises } = itineraryOf(track.steps, lessons, track);
  const { done, total } = useTrackPasses(track, exercises);
  return (
    <li className="flex items-center justify-between gap-4 px-4 py-3">
      <div className="min-w-0">
        <p className="font-semibold wrap-anywhere">
          <bdi>{track.title}</bdi>
        </p>
        <p className="text-sm text-muted">
          {total > 0 ? `${done} of ${plural(total, "exercise")} passed` : "No exercises"}
          {isActive && " · You are in this track"}
        </p>
      </div>
      <Button href={WORKSHOP_PAGES.track} onClick={() => setActiveTrack(track.id)}>
        {isActive ? "Open" : "Rejoin"}
        <span className="sr-only"> {track.title}</span>
      </Button>
    </li>
  );
}

/** The tracks that have been opened in this browser, each with its own progress. */
export function TrackList({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const tracks = useKnownTracks();
  const active = useActiveTrack();
  if (tracks.length === 0) return null;
  return (
    <section className="mt-9">
      <h2 className="eyebrow mb-3">Your tracks</h2>
      <ul aria-label="Your tracks" className="panel divide-y divide-line">
        {tracks.map((track) => (
          <TrackRow
            key={track.id}
            track={track}
            lessons={lessons}
            isActive={typeof active === "object" && active.id === track.id}
          />
        ))}
      </ul>
      <p className="mt-2 text-sm leading-6 text-muted">
        Each track keeps its own answers. While you are in a track, the lessons and exercises below
        open with that track’s answers.
      </p>
    </section>
  );
}
