import { Hand, Timer } from "lucide-react";
import type { ReactNode } from "react";
import type { LiveLearner, LiveView } from "@/lib/learner/room/live-report";
import { STUCK_MS } from "@/lib/learner/room/stuck";
import { stopAt, type Stop } from "@/lib/learner/workshop/itinerary";
import { plural } from "@/lib/support/text/plural";
import { Button } from "../../ui/button";
import { RichText } from "../../ui/rich-text";
import type { Selection } from "../report/selection";

const minutes = (ms: number): string =>
  ms < 60_000 ? "less than a minute" : plural(Math.floor(ms / 60_000), "minute");

interface NeedsHelpProps {
  view: LiveView;
  stops: Stop[];
  onSelect(selection: Selection): void;
  onHelped(key: string): void;
}

/** Those who asked come first, and then those who are stuck, each by how long they have waited. */
export function NeedsHelp({ view, stops, onSelect, onHelped }: NeedsHelpProps): ReactNode {
  const { now, report } = view;
  const stopOf = ({ page }: LiveLearner): Stop | undefined => stops[stopAt(stops, page)];
  const hasMovedOn = (learner: LiveLearner): boolean =>
    stopOf(learner)?.exercises.every(({ id }) => id !== learner.lastEdit?.exercise) ?? false;
  const waiting = view.learners
    .map((learner) => (hasMovedOn(learner) ? { ...learner, stuck: undefined } : learner))
    .filter(({ helpSince, stuck }) => helpSince !== undefined || stuck)
    .sort(
      (a, b) =>
        (a.helpSince ?? now + 1) - (b.helpSince ?? now + 1) ||
        (a.stuck?.since ?? now) - (b.stuck?.since ?? now),
    );

  return (
    <section aria-label="Needs help" className="min-w-0">
      <h2 className="mb-3 flex min-h-8 items-center text-lg font-semibold tracking-tight">
        Needs help
      </h2>
      <p role="status" className="sr-only">
        Waiting for help: {waiting.length}
      </p>
      {waiting.length === 0 ? (
        <p className="panel px-4 py-3 text-sm leading-6 text-muted">
          Nobody has asked for help, or failed the same check for {minutes(STUCK_MS)}.
        </p>
      ) : (
        <ul className="panel max-h-96 divide-y divide-line overflow-y-auto! text-sm leading-6">
          {waiting.map((learner) => {
            const { key, label, helpSince, stuck, lastEdit } = learner;
            const stop = stopOf(learner);
            const exercise = hasMovedOn(learner) ? undefined : lastEdit?.exercise;
            const title = report.exercises.find(({ id }) => id === exercise)?.title ?? stop?.title;
            return (
              <li key={key} className="flex flex-wrap items-center gap-2 px-4 py-2.5">
                <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
                  <bdi className="font-semibold">{label}</bdi>
                  {title && <span className="text-muted"> · {title}</span>}
                  {helpSince !== undefined && (
                    <p className="flex gap-1.5">
                      <Hand aria-hidden size={15} className="mt-1 shrink-0 text-accent" />
                      Asked for help {minutes(now - helpSince)} ago
                    </p>
                  )}
                  {stuck && (
                    <p className="flex gap-1.5">
                      <Timer aria-hidden size={15} className="mt-1 shrink-0 text-warn" />
                      <span>
                        Stuck for {minutes(now - stuck.since)} on:{" "}
                        <RichText>{stuck.check}</RichText>
                      </span>
                    </p>
                  )}
                </div>
                {exercise && (
                  <Button size="small" onClick={() => onSelect({ person: key, exercise })}>
                    Read the answer
                  </Button>
                )}
                {helpSince !== undefined && (
                  <Button size="small" onClick={() => onHelped(key)}>
                    Mark as helped
                  </Button>
                )}
              </li>
            );
          })}
        </ul>
      )}
    </section>
  );
}
