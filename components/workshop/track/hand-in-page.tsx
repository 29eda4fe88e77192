"use client";

import type { ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { pathInTrack, WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { answerTo } from "@/lib/learner/workshop/write-hand-in";
import { useProgress } from "../../progress/store";
import { Link } from "../../ui/link";
import { PageHeading } from "../../ui/page-heading";
import { useMembership } from "../room/stored";
import { HandInForm } from "./hand-in-form";
import { NoTrack, OpeningTrack } from "./no-track";
import { PassMark } from "./pass-mark";
import type { JoinedTrack } from "./track-scope";
import { useActiveTrack, useTrackPasses } from "./use-track";

function AnswerState({ id, trackId }: { id: string; trackId: string }): ReactNode {
  const isAttempted = useProgress(
    (store) => answerTo(id, trackId, store).source !== undefined,
    false,
  );
  return isAttempted ? "Not passed yet" : "Not attempted";
}

function HandIn({ track, lessons }: JoinedTrack): ReactNode {
  const { exercises } = itineraryOf(track.steps, lessons, track);
  const { done, total, isPassed } = useTrackPasses(track, exercises);
  const isLive = useMembership()?.trackId === track.id;
  const eyebrow = (
    <Link href={WORKSHOP_PAGES.track} className="link wrap-anywhere">
      {track.title}
    </Link>
  );
  return (
    <>
      <PageHeading eyebrow={eyebrow} title="Submit your answers">
        {isLive
          ? "You are in a live room, which sends your answers for you. If it cannot, send your instructor a file or a chat message from here."
          : "Nothing is sent from here. You get a file, or text for a chat message, to send to your instructor."}
      </PageHeading>
      <HandInForm track={track} exerciseIds={exercises.map(({ id }) => id)} />
      <h2 className="mt-10 text-lg font-semibold">
        What goes in: {done} of {total} passed
      </h2>
      <p className="mt-1 mb-3 max-w-prose text-sm leading-6 text-muted">
        Your name, your code, how many hints you used and whether you opened the solution. If you
        passed an exercise, the answer that passed is submitted, even if you edited it afterward.
      </p>
      <ul aria-label="Your answers" className="divide-y divide-line border-y border-line text-sm">
        {exercises.map(({ id, title }) => (
          <li key={id} className="flex items-center gap-2 py-1.5">
            <PassMark isPassed={isPassed(id)} />
            <Link href={pathInTrack(id)} className="py-1 hover:text-accent">
              {title}
            </Link>
            <span className="ml-auto shrink-0 text-muted">
              {isPassed(id) ? "Passed" : <AnswerState id={id} trackId={track.id} />}
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}

export function HandInPage({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const track = useActiveTrack();
  if (track === "unknown") return <OpeningTrack />;
  return track ? <HandIn track={track} lessons={lessons} /> : <NoTrack />;
}
