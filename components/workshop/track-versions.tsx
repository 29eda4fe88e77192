import type { ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { parseTrack } from "@/lib/learner/workshop/track";
import { plural } from "@/lib/support/text/plural";
import { EarlierVersions } from "../progress/earlier-versions";
import type { Version } from "../progress/use-draft";
import type { Description } from "../progress/versions-dialog";

function describeTrack(text: string, lessons: LessonEntry[]): Description {
  const track = parseTrack(text);
  if (!track) return { name: "A track that cannot be read", size: "Its data", preview: text };
  const { stops, exercises } = itineraryOf(track.steps, lessons, track);
  const lines = stops.flatMap(({ title, lesson, exercises: own }, index) => [
    `${index + 1}. ${title}`,
    ...(lesson ? own.map((exercise) => `   ${exercise.title}`) : []),
  ]);
  return {
    name: track.title.trim() || "Untitled track",
    size: `${plural(stops.length, "step")}, ${plural(exercises.length, "exercise")}`,
    preview: [...lines, "", track.notes].join("\n").trim(),
  };
}

export function TrackVersions({
  versions,
  lessons,
}: {
  versions: Version[];
  lessons: LessonEntry[];
}): ReactNode {
  return <EarlierVersions versions={versions} describe={(text) => describeTrack(text, lessons)} />;
}
