import { useMemo, useState, type ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { pathInTrack, WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { openExerciseLink } from "@/lib/learner/workshop/team-exercise";
import { trackPrefix } from "@/lib/learner/workshop/track";
import { MadeWorkspace } from "../../exercise/made/made-workspace";
import { arrive } from "../../practice/step-heading";
import { ScopeContext } from "../../progress/scope";
import { Disclosure } from "../../ui/disclosure";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { PageHeading } from "../../ui/page-heading";
import { OpeningTrack } from "../track/no-track";
import { TrackPager } from "../track/track-pager";
import { useActiveTrack } from "../track/use-track";
import { ShareExercise, type Wording } from "./share-exercise";

export function CannotOpen({ fault }: { fault: string }): ReactNode {
  return (
    <>
      <PageHeading title="This exercise cannot be opened" />
      <Notice tone="error">{fault}</Notice>
    </>
  );
}

export function LinkedExercise({ fragment }: { fragment: string }): ReactNode {
  const { exercise: opened, fault } = useMemo(() => openExerciseLink(fragment), [fragment]);
  const [wording, setWording] = useState<Partial<Wording>>();
  const exercise = useMemo(() => opened && { ...opened, ...wording }, [opened, wording]);
  if (!exercise) return <CannotOpen fault={fault ?? ""} />;
  const heading = <PageHeading eyebrow="A shared exercise" title={<bdi>{exercise.title}</bdi>} />;
  return (
    <>
      <MadeWorkspace exercise={exercise} heading={heading} />
      <Disclosure
        summary="Edit it, share it or add it to a track"
        className="mt-10 max-w-xl"
        summaryClassName="mb-3 min-h-8 w-fit text-sm font-medium text-muted hover:text-ink"
      >
        <ShareExercise
          exercise={exercise}
          onChange={(next) => setWording({ ...wording, ...next })}
        />
      </Disclosure>
    </>
  );
}

export function TrackExercise({ id, lessons }: { id: string; lessons: LessonEntry[] }): ReactNode {
  const track = useActiveTrack();
  if (track === "unknown") return <OpeningTrack />;
  const exercise = track?.exercises?.find((each) => each.id === id);
  if (!track || !exercise) {
    return (
      <CannotOpen fault="It belongs to a track that you are not in. Open the track's link or file first." />
    );
  }
  const eyebrow = (
    <Link href={WORKSHOP_PAGES.track} className="link wrap-anywhere">
      {track.title}
    </Link>
  );
  const heading = <PageHeading eyebrow={eyebrow} title={<bdi>{exercise.title}</bdi>} />;
  return (
    <ScopeContext
      key={track.id}
      value={{ prefix: trackPrefix(track.id), showsSolutions: track.showsSolutions }}
    >
      {/* From one team exercise to the next only the fragment changes, so the router does not scroll. */}
      <div ref={arrive} tabIndex={-1} className="outline-none">
        <MadeWorkspace exercise={exercise} heading={heading} />
      </div>
      <TrackPager track={track} lessons={lessons} path={pathInTrack(id)} />
    </ScopeContext>
  );
}
