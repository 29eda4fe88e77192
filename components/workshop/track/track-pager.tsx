import type { ReactNode } from "react";
import { itineraryOf, stopAt, type Stop } from "@/lib/learner/workshop/itinerary";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { PagerLinks, type Neighbour } from "../../lesson/pager-links";
import type { JoinedTrack } from "./track-scope";
import { useStopPath } from "./use-stop-path";

const HAND_IN = { href: WORKSHOP_PAGES.handIn, title: "Submit your answers" };

const neighbour = (stop?: Stop): Neighbour | undefined =>
  stop && { href: stop.path, title: stop.title };

/** `path` is for a stop that the address's fragment names. */
export function TrackPager({ track, lessons, path }: JoinedTrack & { path?: string }): ReactNode {
  const { stops, exercises } = itineraryOf(track.steps, lessons, track);
  const pathname = useStopPath();
  const index = stopAt(stops, path ?? pathname);
  const overview = { href: WORKSHOP_PAGES.track, title: track.title };
  if (index < 0) return <PagerLinks previous={overview} />;
  return (
    <PagerLinks
      previous={neighbour(stops[index - 1]) ?? overview}
      next={neighbour(stops[index + 1]) ?? (exercises.length > 0 ? HAND_IN : undefined)}
    />
  );
}
