import { useEffect, useState } from "react";
import { follow, type Trouble } from "@/lib/learner/room/connection";
import {
  createLiveReport,
  type LiveReport,
  type LiveView,
  type Struggles,
} from "@/lib/learner/room/live-report";
import type { InstructorEvent } from "@/lib/learner/room/protocol";
import type { GradedExercise } from "@/lib/learner/workshop/gradebook";
import { hasFields, parseShape } from "@/lib/support/files/shape";
import { gradeInWorker } from "../report/use-room";
import { readInTab, writeInTab } from "../../share/tab-storage";
import { siteRoot } from "./site-root";

const REDRAW_MS = 250;
/** Minutes pass with no event. */
const TICK_MS = 5000;
const STRUGGLES = "room-struggles";

// Outside React, so that grades outlast a visit to the planner.
const changes = new EventTarget();
let shared: LiveReport | undefined;

function openReport(course: GradedExercise[]): LiveReport {
  return (shared ??= createLiveReport(
    course,
    gradeInWorker,
    () => changes.dispatchEvent(new Event("change")),
    parseShape<Struggles>(readInTab(STRUGGLES) ?? "", hasFields({})),
  ));
}

export function useLiveReport(
  key: string,
  course: GradedExercise[],
): { view?: LiveView; trouble?: Trouble; retryGrading(): void } {
  const [view, setView] = useState<LiveView>();
  const [trouble, setTrouble] = useState<Trouble>();

  useEffect(() => {
    const live = openReport(course);
    let timer: number | undefined;
    let drawnAt = -Infinity;
    let hasNews = false;
    function draw(): void {
      if (hasNews) void live.grade();
      [timer, drawnAt, hasNews] = [undefined, performance.now(), false];
      // Not a transition, which a steady stream of updates could put off for seconds.
      setView(live.view());
      writeInTab(STRUGGLES, JSON.stringify(live.struggles));
    }
    function schedule(): void {
      timer ??= window.setTimeout(draw, drawnAt + REDRAW_MS - performance.now());
    }
    const stop = follow<InstructorEvent>({ root: siteRoot(), token: key }, "report", {
      onEvent(event) {
        live.hear(event);
        hasNews = true;
        if (event.type === "start") setTrouble(undefined);
        schedule();
      },
      onTrouble: setTrouble,
    });
    const ticker = setInterval(schedule, TICK_MS);
    changes.addEventListener("change", schedule);
    return () => {
      stop();
      changes.removeEventListener("change", schedule);
      clearInterval(ticker);
      clearTimeout(timer);
    };
  }, [key, course]);

  return { view, trouble, retryGrading: () => void shared?.grade() };
}
