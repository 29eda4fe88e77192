"use client";

import { useLayoutEffect, useMemo, type ReactNode } from "react";
import type { TrackLesson } from "@/lib/learner/workshop/excerpt";
import { ageOf, switchTrack } from "@/lib/learner/workshop/joined-tracks";
import { parseTrack, trackDraftId, type Track } from "@/lib/learner/workshop/track";
import { openTrack } from "@/lib/learner/workshop/track-link";
import { progress, useProgress, useRecord } from "../../progress/store";
import { useFragment, useKeptFragment } from "../../share/use-address";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { PageHeading } from "../../ui/page-heading";
import { OpenFile } from "../open-file";
import { joinFromFile, NoTrack, OpeningTrack } from "./no-track";
import { TrackOverview } from "./track-overview";
import { joinTrack, useActiveTrack } from "./use-track";

const OTHER_VERSIONS = {
  older:
    "You opened an older version of this track. You are still on the newer version, shown below.",
  unknown:
    "You opened a different version of this track, which may be older. You are still on the version that you had, shown below.",
  newer: "You opened a newer version of this track, but you are on an older one, shown below.",
};

/** Shows the version that the learner is on, which is the link's unless that could roll it back. */
function LinkedTrack({ opened, lessons }: { opened: Track; lessons: TrackLesson[] }): ReactNode {
  useLayoutEffect(() => joinTrack(opened), [opened]);
  const text = useRecord("draft", trackDraftId(opened.id))?.text;
  const track = useMemo(() => parseTrack(text), [text]);
  const age = useProgress((store) => ageOf(store, opened), "same");
  if (!track) return <OpeningTrack />;
  const switchButton = (
    <Button size="small" onClick={() => switchTrack(progress, opened)}>
      Switch to the version I opened
    </Button>
  );
  return (
    <>
      {age !== "same" && (
        <Notice tone="info" className="mb-6" actions={switchButton}>
          {OTHER_VERSIONS[age]}
        </Notice>
      )}
      <TrackOverview track={track} lessons={lessons} />
    </>
  );
}

/** Where a track's link lands, and joins it. With no link, it shows the track already joined. */
export function TrackPage({ lessons }: { lessons: TrackLesson[] }): ReactNode {
  const fragment = useFragment();
  const active = useActiveTrack();
  useKeptFragment();
  // The header's skip link sets a fragment too, if it is used before React starts.
  const hasLink = !!fragment && fragment !== "content";
  const opened = useMemo(() => (hasLink ? openTrack(fragment) : undefined), [hasLink, fragment]);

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
  if (opened?.track) return <LinkedTrack opened={opened.track} lessons={lessons} />;
  return active ? <TrackOverview track={active} lessons={lessons} /> : <NoTrack />;
}
