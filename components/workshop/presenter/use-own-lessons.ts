import { useMemo } from "react";
import { lessonsIn } from "@/lib/learner/workshop/itinerary";
import type { TeamLesson } from "@/lib/learner/workshop/track";
import { usePlan } from "../plan/use-plan";
import { useActiveTrack } from "../track/use-track";

/** The team's lessons in the planned track, and then any others in the joined one. Undefined while prebuilt. */
export function useOwnLessons(): TeamLesson[] | undefined {
  const [{ track: planned }, joined] = [usePlan(), useActiveTrack()];
  return useMemo(() => {
    if (joined === "unknown") return undefined;
    const all = [planned, ...(joined ? [joined] : [])].flatMap(lessonsIn);
    return all.filter((lesson) => all.find(({ id }) => id === lesson.id) === lesson);
  }, [planned, joined]);
}
