"use client";

import { useEffect, useMemo, type ReactNode } from "react";
import type { TrackLesson } from "@/lib/learner/workshop/excerpt";
import { openTrack } from "@/lib/learner/workshop/track-link";
import { useFragment } from "../../share/use-address";
import { Notice } from "../../ui/notice";
import { PageHeading } from "../../ui/page-heading";
import { OpenFile } from "../open-file";
import { joinFromFile, NoTrack, OpeningTrack } from "./no-track";
import { TrackOverview } from "./track-overview";
import { joinTrack, useActiveTrack } from "./use-track";

/** Where a track's link lands, and joins it. With no link, it shows the track already joined. */
export function TrackPage({ lessons }: { lessons: TrackLesson[] }): ReactNode {
  const fragment = useFragment();
  const active = useActiveTrack();
  // The header's skip link sets a fragment too.
  const hasLink = !!fragment && fragment !== "content";
  const opened = useMemo(() => (hasLink ? openTrack(fragment) : undefined), [hasLink, fragment]);
  useEffect(() => {
    if (opened?.track) joinTrack(opened.track);
  }, [opened]);

  if (fragment === undefined || active === "unknown") return <OpeningTrack />;
  if (opened?.fault) {
    return (
      <>
        <PageHeading title="This track cannot be opened" />
        <Notice tone="error">{opened.fault}</Notice>
        <div className="mt-4">
          <OpenFile onText={joinFromFile}>Open a track file</OpenFile>
        </div>
      </>
    );
  }
  const track = opened?.track ?? active;
  return track ? <TrackOverview track={track} lessons={lessons} /> : <NoTrack />;
}
