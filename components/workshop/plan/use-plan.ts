import { useMemo } from "react";
import { BLANK_TRACK, editPlan, PLAN_DRAFT, restorePlan } from "@/lib/learner/workshop/plan";
import { parseTrack, trackContent, type Track } from "@/lib/learner/workshop/track";
import { progress, useRecord } from "../../progress/store";
import { useVersions, type Version } from "../../progress/use-draft";

export interface Plan {
  track: Track;
  edit(changes: Partial<Track>): void;
  versions: Version[];
}

/** The track that the instructor is putting together, saved on every change. */
export function usePlan(): Plan {
  const text = useRecord("draft", PLAN_DRAFT)?.text;
  const track = useMemo(() => parseTrack(text) ?? BLANK_TRACK, [text]);
  return {
    track,
    edit: (changes) => editPlan(progress, track, changes),
    versions: useVersions(PLAN_DRAFT, (earlier) =>
      trackContent(parseTrack(earlier) ?? BLANK_TRACK) === trackContent(track)
        ? undefined
        : () => restorePlan(progress, earlier),
    ),
  };
}
