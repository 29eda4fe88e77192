"use client";

import type { ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { PAGES } from "@/lib/course/content/routes";
import { placedLesson, type PlacementKey } from "@/lib/learner/progress/standing";
import { plural } from "@/lib/support/text/plural";
import { useProgress } from "../progress/store";
import { Button } from "../ui/button";
import { useDueSkills } from "./use-due-skills";

/** Offers a newcomer a place to start, and says what is due to someone who has come back. */
export function HomeButton({
  lessons,
  placement,
}: {
  lessons: LessonEntry[];
  placement: PlacementKey;
}): ReactNode {
  const { length } = useDueSkills(lessons);
  const isPlaced = useProgress((store) => placedLesson(store, placement) !== undefined, false);
  const toPlacement = isPlaced ? "See your placement" : "Where should I start?";
  return (
    <Button href={length > 0 ? PAGES.practice : PAGES.placement} size="large">
      {length > 0 ? `${plural(length, "skill")} to review` : toPlacement}
    </Button>
  );
}
