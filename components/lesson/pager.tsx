import type { ReactNode } from "react";
import { TrackPagerOr } from "../workshop/track/lazy-navigation";
import { PagerLinks, type Neighbours } from "./pager-links";

export type { Neighbour } from "./pager-links";

/** Inside a track, the track's order takes the place of these neighbours. */
export function Pager(neighbours: Neighbours): ReactNode {
  return (
    <TrackPagerOr>
      <PagerLinks {...neighbours} />
    </TrackPagerOr>
  );
}
