import { Download, ExternalLink, Presentation } from "lucide-react";
import type { ReactNode } from "react";
import type { TrackLesson } from "@/lib/learner/workshop/excerpt";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { CHAT_LINK_LENGTH } from "@/lib/learner/workshop/limits";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { trackPresenterPath } from "@/lib/learner/workshop/slides";
import type { Track } from "@/lib/learner/workshop/track";
import { trackFile, trackPath } from "@/lib/learner/workshop/track-link";
import { BASE_PATH } from "../../site/base-path";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { Notice } from "../../ui/notice";
import { LearnersLink, THIS_COMPUTER } from "../learners-link";
import { QrPanel } from "./qr-panel";

export function Share({ track, lessons }: { track: Track; lessons: TrackLesson[] }): ReactNode {
  const { stops } = itineraryOf(track.steps, lessons, track);
  // The prebuilt page has no steps, so what follows runs only in a browser.
  if (stops.length === 0) {
    return (
      <p className="panel bg-code px-4 py-3 text-sm text-muted">
        The link and its QR code appear here once the track has a lesson or an exercise.
      </p>
    );
  }
  const path = trackPath(track);
  const link = location.origin + BASE_PATH + path;
  const presenter = trackPresenterPath(stops);
  return (
    <div className="panel flex gap-6 p-4 max-sm:flex-col sm:p-5">
      <div className="min-w-0 flex-1 space-y-3.5 text-sm leading-6">
        <LearnersLink link={link}>
          <Button href={path} icon={ExternalLink}>
            Open as a learner
          </Button>
          <Button
            icon={Download}
            onClick={() => download(`track-${track.id}.json`, "application/json", trackFile(track))}
          >
            Save as a file
          </Button>
          {presenter && (
            <Button href={presenter} icon={Presentation}>
              Present it
            </Button>
          )}
        </LearnersLink>
        <p className="max-w-prose text-muted">
          The link contains the whole track, so every edit makes a new link. Learners who open the
          new link keep their progress: send it to fix a mistake, or to show the solutions
          afterwards.
        </p>
        {link.length > CHAT_LINK_LENGTH && (
          <Notice tone="info">
            This link is too long for some chat tools. Save the track as a file, which learners open
            at{" "}
            <span className="font-medium wrap-anywhere">
              {location.origin + BASE_PATH + WORKSHOP_PAGES.track}
            </span>
          </Notice>
        )}
        {THIS_COMPUTER.test(location.hostname) && (
          <Notice tone="warning">
            This link works only on this computer. For a room, run{" "}
            <code className="inline-code">exactly-one serve --host 0.0.0.0</code> and open this page
            at the network address that it prints.
          </Notice>
        )}
      </div>
      <QrPanel link={link} title={track.title} />
    </div>
  );
}
