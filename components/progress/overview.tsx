"use client";

import type { ReactNode } from "react";
import { groupByPart, KIND_LABELS, type LessonEntry } from "@/lib/course/content/contents";
import { exercisePath, lessonPath } from "@/lib/course/content/routes";
import {
  exerciseState,
  lessonState,
  trackScopes,
  type PlacementKey,
  type State,
} from "@/lib/learner/progress/standing";
import type { ProgressStore } from "@/lib/learner/progress/store";
import { plural } from "@/lib/support/text/plural";
import { Link } from "../ui/link";
import { Mark } from "../ui/mark";
import { ProgressBar } from "../ui/progress-bar";
import { ContinueButton } from "./continue-button";
import { useDerived } from "./store";
import { TrackList } from "./track-list";

type Shown = State | "started in a track" | "passed in a track";

const STATES: Record<Shown, { label: string; className: string }> = {
  new: { label: "Not started", className: "text-muted" },
  started: { label: "Started", className: "font-medium text-accent" },
  passed: { label: "Passed", className: "font-medium text-good" },
  "started in a track": { label: "Started in a track", className: "font-medium text-accent" },
  "passed in a track": { label: "Passed in a track", className: "font-medium text-good" },
};

interface Standing {
  lessons: Record<string, Shown>;
  exercises: Record<string, Shown>;
  /** By lesson, how many of its goals are met. */
  ticks: Record<string, number>;
}

/** The furthest that each lesson and exercise has come, alone or in any track. */
function standingOf(
  store: ProgressStore,
  lessons: LessonEntry[],
  goalIds: Record<string, string[]>,
): Standing {
  const tracks = trackScopes(store);
  function furthest(stateIn: (scope: ProgressStore) => State): Shown {
    const [own, others] = [stateIn(store), tracks.map(stateIn)];
    if (own !== "passed" && others.includes("passed")) return "passed in a track";
    return own === "new" && others.includes("started") ? "started in a track" : own;
  }
  const standing: Standing = { lessons: {}, exercises: {}, ticks: {} };
  const isTicked = (id: string): boolean =>
    [store, ...tracks].some((scope) => scope.read("goal", id));
  for (const lesson of lessons) {
    standing.lessons[lesson.slug] = furthest((scope) => lessonState(scope, lesson));
    standing.ticks[lesson.slug] = goalIds[lesson.slug]?.filter(isTicked).length ?? 0;
    for (const { id } of lesson.exercises)
      standing.exercises[id] = furthest((scope) => exerciseState(scope, id));
  }
  return standing;
}

function StateLabel({ state = "new" }: { state?: Shown }): ReactNode {
  const { label, className } = STATES[state];
  return (
    <span className={`ml-auto flex shrink-0 items-center gap-1 text-[0.8125rem] ${className}`}>
      {state.startsWith("passed") && <Mark isGood />}
      {label}
    </span>
  );
}

function ExerciseRow({
  id,
  title,
  kind,
  state,
}: LessonEntry["exercises"][number] & { state?: Shown }): ReactNode {
  return (
    <li>
      <Link
        href={exercisePath(id)}
        className="flex items-baseline gap-3 px-4 py-1.5 text-sm hover:bg-hover"
      >
        <span>
          {title}{" "}
          <span className="ml-1.5 text-xs whitespace-nowrap text-muted max-sm:hidden">
            {KIND_LABELS[kind]}
          </span>
        </span>
        <StateLabel state={state} />
      </Link>
    </li>
  );
}

function LessonCard({
  lesson,
  goalIds = [],
  standing,
}: {
  lesson: LessonEntry;
  goalIds?: string[];
  standing?: Standing;
}): ReactNode {
  const ticks = standing?.ticks[lesson.slug] ?? 0;
  const state = standing?.lessons[lesson.slug];
  return (
    <li className="panel">
      <Link
        href={lessonPath(lesson.slug)}
        className="flex items-center gap-3 border-b border-line bg-code px-4 py-2.5 -outline-offset-2 hover:bg-hover"
      >
        <h3 className="font-semibold">{lesson.title}</h3>
        {goalIds.length > 0 && (
          <span className="shrink-0 text-xs text-muted tabular-nums">
            {ticks} of {plural(goalIds.length, "goal")}
          </span>
        )}
        <StateLabel state={state} />
      </Link>
      <ol className="py-1.5">
        {lesson.exercises.map((exercise) => (
          <ExerciseRow key={exercise.id} {...exercise} state={standing?.exercises[exercise.id]} />
        ))}
      </ol>
    </li>
  );
}

interface OverviewProps {
  lessons: LessonEntry[];
  /** The ids of each lesson's goals, by its slug. */
  goalIds: Record<string, string[]>;
  placement: PlacementKey;
}

/** Every lesson and exercise, with its state. */
export function Overview({ lessons, goalIds, placement }: OverviewProps): ReactNode {
  const ids = lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id));
  const standing = useDerived((store) => standingOf(store, lessons, goalIds));
  const count = (state: Shown): number =>
    ids.filter((id) => standing?.exercises[id] === state).length;
  const inTracks = count("passed in a track");
  const passed = count("passed") + inTracks;
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-8 gap-y-4">
        <div className="min-w-56 flex-1">
          <p className="mb-2 font-medium">
            {passed} of {ids.length} exercises passed
            {inTracks > 0 && (
              <span className="font-normal text-muted"> ({inTracks} in a track)</span>
            )}
          </p>
          <ProgressBar label="Exercises passed" done={passed} total={ids.length} />
        </div>
        {passed < ids.length && <ContinueButton lessons={lessons} placement={placement} />}
      </div>
      <TrackList lessons={lessons} />
      {groupByPart(lessons).map(({ part, lessons: inPart }) => (
        <section key={part} className="mt-9">
          <h2 className="eyebrow mb-3">{part}</h2>
          <ol className="grid gap-3">
            {inPart.map((lesson) => (
              <LessonCard
                key={lesson.slug}
                lesson={lesson}
                goalIds={goalIds[lesson.slug]}
                standing={standing}
              />
            ))}
          </ol>
        </section>
      ))}
    </>
  );
}
