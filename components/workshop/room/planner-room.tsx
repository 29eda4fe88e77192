import type { ReactNode } from "react";
import type { Track } from "@/lib/learner/workshop/track";
import { lazyPart } from "../../ui/lazy-part";
import { useStored } from "./stored";

const OpenRoom = lazyPart(async () => (await import("./open-room")).OpenRoom, "Loading the room…");

/** Nothing, unless this browser has opened a room's private link. */
export function PlannerRoom({ track }: { track: Track }): ReactNode {
  const key = useStored("instructor-key");
  return key && <OpenRoom roomKey={key} track={track} />;
}
