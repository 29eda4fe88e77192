"use client";

import { useSearchParams } from "next/navigation";
import { useMemo, type ReactNode } from "react";
import { readTeamLesson } from "@/lib/learner/workshop/read-team-lesson";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import type { TeamLesson } from "@/lib/learner/workshop/track";
import { FailureNotice } from "../../editor/failure-notice";
import { Page } from "../../site/page";
import { Button } from "../../ui/button";
import { PageHeading } from "../../ui/page-heading";
import { livePartsOf, useBuiltExample, type LivePart } from "../lesson/use-built-example";
import type { SlideCounts } from "./build-slides";
import { Deck } from "./presenter";
import { Slide, type SlideFit } from "./slide";
import { useOwnLessons } from "./use-own-lessons";

function TeamSlide({
  part,
  draftId,
  ...fit
}: SlideFit & { part: LivePart; draftId: string }): ReactNode {
  const { value, isCurrent, failure } = useBuiltExample(part);
  if (value && isCurrent) return <Slide draftId={draftId} example={value} {...fit} />;
  return failure ? (
    <FailureNotice kind={failure} />
  ) : (
    <p role="status" className="text-muted">
      Checking the example…
    </p>
  );
}

function LessonDeck({
  lesson: { id, title, markdown },
  counts,
}: {
  lesson: TeamLesson;
  counts: SlideCounts;
}): ReactNode {
  const { outline } = useMemo(() => readTeamLesson(markdown), [markdown]);
  const parts = useMemo(() => livePartsOf(id, outline), [id, outline]);
  const slides = parts.map((part) => ({
    heading: outline.headings.findLast(({ line }) => line < part.example.line)?.text,
    draw(fit: SlideFit): ReactNode {
      const draftId = `workshop/slide/${id}/${part.hash}`;
      return <TeamSlide key={draftId} draftId={draftId} part={part} {...fit} />;
    },
  }));
  return <Deck slug={id} title={title} slides={slides} counts={counts} />;
}

/** Presents one of the team's own lessons. `counts` are those of the course. */
export function TeamPresenter({ counts }: { counts: SlideCounts }): ReactNode {
  const id = useSearchParams().get("id");
  const lessons = useOwnLessons();
  if (!lessons) return null;
  const lesson = lessons.find((each) => each.id === id);
  if (lesson) return <LessonDeck key={id} lesson={lesson} counts={counts} />;
  return (
    <Page width="reading">
      <PageHeading title="This lesson cannot be presented">
        It is not in the track that you are planning in this browser, or in the one that you joined.
        Open the track’s link or file first.
      </PageHeading>
      <Button href={WORKSHOP_PAGES.present} look="primary">
        Choose a lesson
      </Button>
    </Page>
  );
}
