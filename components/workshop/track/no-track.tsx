import type { ReactNode } from "react";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { readTrackFile, trackPath } from "@/lib/learner/workshop/track-link";
import { BASE_PATH } from "../../site/base-path";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { PageHeading } from "../../ui/page-heading";
import { OpenFile } from "../open-file";
import { joinTrack, useKnownTracks } from "./use-track";

/** A file opens as its link would. */
export function joinFromFile(text: string): string | undefined {
  const { track, fault } = readTrackFile(text);
  if (track) location.assign(BASE_PATH + trackPath(track));
  return fault;
}

export function OpeningTrack(): ReactNode {
  return (
    <PageHeading title="Opening the track…">This takes a moment, and needs JavaScript.</PageHeading>
  );
}

export function NoTrack(): ReactNode {
  const known = useKnownTracks();
  return (
    <>
      <PageHeading title="You are not in a track">
        Open the link that your instructor gave you, or{" "}
        <Link href={WORKSHOP_PAGES.plan} className="link">
          plan a track of your own
        </Link>
        .
      </PageHeading>
      <div className="mb-6">
        <OpenFile onText={joinFromFile}>Open a track file</OpenFile>
      </div>
      {known.length > 0 && (
        <ul aria-label="Tracks that you have opened" className="panel divide-y divide-line">
          {known.map((track) => (
            <li key={track.id} className="flex items-center justify-between gap-4 px-4 py-3">
              <span className="font-medium wrap-anywhere">{track.title}</span>
              <Button onClick={() => joinTrack(track)}>
                Rejoin<span className="sr-only"> {track.title}</span>
              </Button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
