"use client";

import { ArrowDown } from "lucide-react";
import type { ReactNode } from "react";
import type { TrackLesson } from "@/lib/learner/workshop/excerpt";
import { openPlan, startPlan } from "@/lib/learner/workshop/plan";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { progress } from "../../progress/store";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { PlannerRoom } from "../room/planner-room";
import { TrackVersions } from "../track-versions";
import { useActiveTrack } from "../track/use-track";
import { Details } from "./details";
import { OpenLink } from "./open-link";
import { Order } from "./order";
import { Picker } from "./picker";
import { ReadyTracks } from "./ready-tracks";
import { Share } from "./share";
import { usePlan } from "./use-plan";

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="min-w-0">
      <h2 className="mb-3 text-lg font-semibold tracking-tight">{title}</h2>
      {children}
    </section>
  );
}

export function Planner({ lessons }: { lessons: TrackLesson[] }): ReactNode {
  const { track, edit, versions } = usePlan();
  const joined = useActiveTrack();
  const steps = {
    lessons,
    steps: track.steps,
    onChange: (next: string[]) => edit({ steps: next }),
  };
  return (
    <div className="space-y-10">
      <PlannerRoom track={track} />
      {typeof joined === "object" && (
        <Notice
          tone="info"
          actions={
            <Button href={WORKSHOP_PAGES.track} size="small">
              Go to the track
            </Button>
          }
        >
          You are in the track <bdi className="font-semibold">{joined.title}</bdi>.
        </Notice>
      )}
      <Section title="Start from a ready track">
        <ReadyTracks
          lessons={lessons}
          steps={track.steps}
          onChoose={(ready) => startPlan(progress, ready)}
        />
        <div className="mt-3 flex flex-wrap items-start justify-between gap-x-6 gap-y-2">
          <OpenLink onOpen={(opened) => openPlan(progress, opened)} />
          <div className="flex flex-wrap gap-1">
            <TrackVersions versions={versions} lessons={lessons} />
            <Button size="small" look="quiet" onClick={() => startPlan(progress)}>
              Start an empty track
            </Button>
            {track.steps.length > 0 && (
              <Button href="#share" size="small" look="primary" icon={ArrowDown}>
                Get the link
              </Button>
            )}
          </div>
        </div>
      </Section>
      <div className="grid gap-10 lg:grid-cols-2">
        <Section title="Pick lessons and exercises">
          <Picker {...steps} />
        </Section>
        <div className="min-w-0 space-y-10">
          <Section title="Put them in order">
            <Order {...steps} own={track} />
            <p className="mt-3 text-sm text-muted">
              Add{" "}
              <Link href={WORKSHOP_PAGES.exercise} className="link">
                an exercise
              </Link>{" "}
              or{" "}
              <Link href={WORKSHOP_PAGES.lesson} className="link">
                a lesson
              </Link>{" "}
              from your own code.
            </p>
          </Section>
          <Section title="Describe it">
            <Details track={track} onChange={edit} />
          </Section>
        </div>
      </div>
      <div id="share">
        <Section title="Share it">
          <Share track={track} lessons={lessons} />
        </Section>
      </div>
    </div>
  );
}
