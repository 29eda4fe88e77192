"use client";

import { useSearchParams } from "next/navigation";
import { useEffect, useMemo, type ReactNode } from "react";
import { readTeamLesson } from "@/lib/learner/workshop/read-team-lesson";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import type { TeamLesson, Track } from "@/lib/learner/workshop/track";
import { OnThisPage } from "../../lesson/on-this-page";
import { Pager } from "../../lesson/pager";
import { RecordVisit } from "../../progress/record-visit";
import { Button } from "../../ui/button";
import { Disclosure } from "../../ui/disclosure";
import { PageHeading } from "../../ui/page-heading";
import { RichText } from "../../ui/rich-text";
import { useActiveTrack } from "../track/use-track";
import { TeamLessonBody } from "./team-lesson-body";

function Lesson({ lesson, track }: { lesson: TeamLesson; track: Track }): ReactNode {
  const { id, title, minutes, markdown } = lesson;
  const read = useMemo(() => readTeamLesson(markdown), [markdown]);
  const faults = read.problems.filter(({ isWarning }) => !isWarning);
  // The page had none of this when the browser or the router looked for the fragment.
  useEffect(() => {
    const anchors = [...document.querySelectorAll("article [id]")];
    anchors.find((each) => `#${encodeURI(each.id)}` === location.hash)?.scrollIntoView();
  }, []);
  return (
    <>
      <title>{`${title} · Exactly One`}</title>
      <article className="w-full max-w-[46rem] min-w-0 min-[84rem]:not-print:mr-64">
        <RecordVisit slug={id} />
        <PageHeading
          eyebrow={
            <>
              <bdi>{track.title}</bdi> · {minutes} min
            </>
          }
          title={<bdi>{title}</bdi>}
        >
          {read.summary && <RichText>{read.summary}</RichText>}
        </PageHeading>
        {faults.length > 0 && (
          <Disclosure
            summary="Parts of this lesson are shown as plain text"
            className="mb-6 text-sm leading-6 text-muted"
          >
            <ul className="mt-2 space-y-1 wrap-anywhere">
              {faults.map(({ line, message }, index) => (
                <li key={index}>
                  Line {line}: <RichText>{message}</RichText>
                </li>
              ))}
            </ul>
          </Disclosure>
        )}
        <TeamLessonBody id={id} read={read} track={track} />
        <Pager />
      </article>
      {read.outline.headings.some(({ depth }) => depth === 2) && (
        <OnThisPage headings={read.outline.headings} />
      )}
    </>
  );
}

/** One of the team's own lessons, from the track that the learner is in. */
export function LearnerPage(): ReactNode {
  const id = useSearchParams().get("id");
  const track = useActiveTrack();
  if (track === "unknown") return null;
  const lesson = track?.lessons?.find((each) => each.id === id);
  if (track && lesson) return <Lesson key={lesson.id} lesson={lesson} track={track} />;
  return (
    <div className="w-full max-w-[46rem]">
      <title>Lesson not found · Exactly One</title>
      <PageHeading title="This lesson cannot be opened">
        {track
          ? "It is not in the track that you are in. It may have been removed, or it may belong to another track."
          : "It belongs to a track that you are not in. Open the track's link or file first."}
      </PageHeading>
      <Button href={WORKSHOP_PAGES.track} look="primary">
        {track ? "Go to your track" : "Open a track"}
      </Button>
    </div>
  );
}
