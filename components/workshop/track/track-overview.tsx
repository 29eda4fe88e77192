import { ArrowRight, LogOut, Send } from "lucide-react";
import type { ReactNode } from "react";
import { KIND_LABELS } from "@/lib/course/content/contents";
import { exerciseAnchor, PAGES } from "@/lib/course/content/routes";
import { plural } from "@/lib/support/text/plural";
import { formatMinutes, minutesOf } from "@/lib/learner/workshop/duration";
import { lostSections, sectionsAt, type TrackLesson } from "@/lib/learner/workshop/excerpt";
import { itineraryOf, type Stop } from "@/lib/learner/workshop/itinerary";
import { switchTrack } from "@/lib/learner/workshop/joined-tracks";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { parseTrack, trackContent, trackDraftId, type Track } from "@/lib/learner/workshop/track";
import { progress } from "../../progress/store";
import { useVersions } from "../../progress/use-draft";
import { replaceAddress } from "../../share/history";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { PageHeading } from "../../ui/page-heading";
import { MissingSteps } from "../missing-steps";
import { OpenFile } from "../open-file";
import { useMembership } from "../room/stored";
import { TrackVersions } from "../track-versions";
import { setActiveTrack } from "./active-track";
import { TrackNotes } from "./lazy-notes";
import { joinFromFile } from "./no-track";
import { PassMark } from "./pass-mark";
import { useTrackPasses } from "./use-track";

function StopItem({
  stop,
  isPassed,
}: {
  stop: Stop<TrackLesson>;
  isPassed(id: string): boolean;
}): ReactNode {
  const { lesson, path, title, exercises } = stop;
  const sections = sectionsAt(stop);
  return (
    <li className="px-4 py-3">
      {lesson && (
        <Link href={path} className="flex justify-between gap-4 py-0.5 hover:text-accent">
          <span className="font-semibold">{title}</span>
          <span className="shrink-0 text-sm leading-6 text-muted">{minutesOf([stop])} min</span>
        </Link>
      )}
      {sections && (
        <p className="mb-1 text-sm/6 text-muted">
          {sections.map((section) => section.title).join(" · ")}
        </p>
      )}
      {exercises.map(({ id, title: exerciseTitle, kind }) => (
        <Link
          key={id}
          href={lesson ? `${path}#${exerciseAnchor(id)}` : path}
          className="flex items-center gap-2 py-1 text-sm hover:text-accent"
        >
          <PassMark isPassed={isPassed(id)} />
          {exerciseTitle}
          <span className="text-muted max-sm:hidden">· {KIND_LABELS[kind]}</span>
        </Link>
      ))}
    </li>
  );
}

export function TrackOverview({
  track,
  lessons,
}: {
  track: Track;
  lessons: TrackLesson[];
}): ReactNode {
  const { stops, exercises, missing } = itineraryOf(track.steps, lessons, track);
  const { done, total, isPassed } = useTrackPasses(track, exercises);
  const isLive = useMembership()?.trackId === track.id;
  const unfinished = stops.find((stop) => stop.exercises.some(({ id }) => !isPassed(id)));
  const next = done === 0 ? stops[0] : unfinished;
  const versions = useVersions(trackDraftId(track.id), (text) => {
    const earlier = parseTrack(text);
    if (!earlier || trackContent(earlier) === trackContent(track)) return undefined;
    return () => {
      // Otherwise a reload would open the link again, and undo this.
      replaceAddress("");
      switchTrack(progress, earlier);
    };
  });
  return (
    <>
      <PageHeading
        eyebrow={`Track · about ${formatMinutes(minutesOf(stops))} · ${done > 0 ? `${done} of ${total} passed` : plural(total, "exercise")}`}
        title={<bdi>{track.title}</bdi>}
      />
      {track.notes && <TrackNotes notes={track.notes} />}
      <MissingSteps steps={[...missing, ...lostSections(stops)]} />
      <div className="mb-8 flex flex-wrap gap-3">
        {next && (
          <Button href={next.path} look="primary" size="large" icon={ArrowRight}>
            {done === 0 ? "Start" : "Continue"}
          </Button>
        )}
        {total > 0 && (
          <Button
            href={WORKSHOP_PAGES.handIn}
            look={next ? "outline" : "primary"}
            size="large"
            icon={Send}
          >
            Submit
          </Button>
        )}
      </div>
      {stops.length > 0 && (
        <ol aria-label="Steps" className="panel mb-6 divide-y divide-line">
          {stops.map((stop) => (
            <StopItem key={stop.path} stop={stop} isPassed={isPassed} />
          ))}
        </ol>
      )}
      <p className="mb-3 max-w-prose text-sm leading-6 text-muted">
        This track has its own progress, kept in this browser.{" "}
        {isLive
          ? "You are in a live room, so your instructor sees your answers as you type."
          : "Nobody sees your work until you submit it."}{" "}
        {!track.showsSolutions && "Your instructor has hidden the solutions for now. "}If you leave,
        your work is kept, and the link brings you back to it.
      </p>
      <div className="flex flex-wrap items-center gap-2">
        <Button href={PAGES.home} icon={LogOut} onClick={() => setActiveTrack("")}>
          Leave track
        </Button>
        <OpenFile onText={joinFromFile}>Open a track file</OpenFile>
        <TrackVersions versions={versions} lessons={lessons} />
      </div>
    </>
  );
}
