import { startTransition, useEffect, useState } from "react";
import type { Grade, GradedExercise, GradingJob } from "@/lib/learner/workshop/gradebook";
import { createRoom, type Room, type RoomState } from "@/lib/learner/workshop/room";
import { gradeAnswer } from "../../exercise/grade-answer";
import { restoreCopies } from "./kept-copies";
import { restoreHandIns } from "./kept-hand-ins";

const REDRAW_MS = 300;

export function gradeInWorker({ rules, source }: GradingJob): Promise<Grade> {
  return gradeAnswer(rules, source, { priority: "background" });
}

// Outside React, so that grades outlast a visit to another page.
const changes = new EventTarget();
let shared: Room | undefined;

function openRoom(course: GradedExercise[]): Room {
  if (shared) return shared;
  shared = createRoom(course, gradeInWorker, () => changes.dispatchEvent(new Event("change")));
  restoreHandIns().forEach(shared.enrol);
  return shared;
}

/** Undefined in the prebuilt page. */
export function useRoom(course: GradedExercise[]): (RoomState & { room: Room }) | undefined {
  const [view, setView] = useState<RoomState & { room: Room }>();
  useEffect(() => {
    const room = openRoom(course);
    restoreCopies(room);
    void room.grade();
    let timer: number | undefined;
    let drawnAt = -Infinity;
    function draw(): void {
      [timer, drawnAt] = [undefined, performance.now()];
      startTransition(() => setView({ room, ...room.state() }));
    }
    function schedule(): void {
      timer ??= window.setTimeout(draw, drawnAt + REDRAW_MS - performance.now());
    }
    draw();
    changes.addEventListener("change", schedule);
    return () => {
      changes.removeEventListener("change", schedule);
      clearTimeout(timer);
    };
  }, [course]);
  return view;
}
