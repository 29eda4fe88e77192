import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { TrackLesson } from "@/lib/learner/workshop/excerpt";
import { describeLength } from "@/lib/learner/workshop/duration";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { readyTracks } from "@/lib/learner/workshop/ready-tracks";

interface ReadyTracksProps {
  lessons: TrackLesson[];
  /** Those of the track being planned. */
  steps: string[];
  onChoose(track: { title: string; steps: string[] }): void;
}

export function ReadyTracks({ lessons, steps: planned, onChoose }: ReadyTracksProps): ReactNode {
  return (
    <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
      {readyTracks(lessons).map(({ title, summary, steps }) => {
        const isChosen = steps.join() === planned.join();
        return (
          <button
            key={title}
            type="button"
            aria-pressed={isChosen}
            onClick={() => isChosen || onChoose({ title, steps })}
            className="flex cursor-pointer flex-col gap-1 rounded-xl border border-edge p-4 text-left text-sm leading-6 hover:border-accent aria-pressed:border-accent aria-pressed:bg-accent-soft"
          >
            <span className="flex items-center justify-between text-base font-semibold">
              {title}
              {isChosen && <Check aria-hidden size={18} className="text-accent" />}
            </span>
            <span className="flex-1">{summary}</span>
            <span className="text-[0.8125rem] text-muted">
              {/* The time stays on one line. */}
              {describeLength(itineraryOf(steps, lessons).stops).replace(/about .*/, (time) =>
                time.replaceAll(" ", "\u00a0"),
              )}
            </span>
          </button>
        );
      })}
    </div>
  );
}
