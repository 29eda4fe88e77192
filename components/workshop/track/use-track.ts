import { useMemo } from "react";
import type { ExerciseEntry } from "@/lib/learner/workshop/itinerary";
import { joinedTracks, receiveTrack } from "@/lib/learner/workshop/joined-tracks";
import { parseTrack, trackPrefix, type Track } from "@/lib/learner/workshop/track";
import { progress, useDerived, usePassed, useProgress } from "../../progress/store";
import { activeTrackJson, setActiveTrack } from "./active-track";

export function joinTrack(track: Track): void {
  receiveTrack(progress, track);
  setActiveTrack(track.id);
}

/** `"unknown"` in the prebuilt page. */
export function useActiveTrack(): Track | undefined | "unknown" {
  const json = useProgress<string | undefined | null>(activeTrackJson, null);
  return useMemo(() => (json === null ? "unknown" : parseTrack(json)), [json]);
}

/** Every track that has been opened in this browser. */
export function useKnownTracks(): Track[] {
  return useDerived(joinedTracks) ?? [];
}

export function useTrackPasses(
  track: Track,
  exercises: ExerciseEntry[],
): { done: number; total: number; isPassed(id: string): boolean } {
  const prefix = trackPrefix(track.id);
  const passed = usePassed(exercises.map(({ id }) => prefix + id));
  return { done: passed.size, total: exercises.length, isPassed: (id) => passed.has(prefix + id) };
}
