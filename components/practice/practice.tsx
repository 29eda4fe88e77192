"use client";

import { useEffect, useMemo, useState, type ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { PAGES } from "@/lib/course/content/routes";
import { readAddress, writeAddress, type DrillAddress } from "@/lib/course/practice/address";
import { isSkill } from "@/lib/course/practice/skills";
import { listSkills } from "@/lib/learner/practice/due";
import { nextDrill, type Focus } from "@/lib/learner/practice/next-drill";
import { progress } from "../progress/store";
import { goTo, replaceAddress } from "../share/history";
import { useAddress, useKeptFragment } from "../share/use-address";
import { ignoreDoubleClick } from "../ui/ignore-double-click";
import { Notice } from "../ui/notice";
import { DrillPage } from "./drill-page";
import { Hub } from "./hub";
import { arrive } from "./step-heading";
import { useDueSkills } from "./use-due-skills";

const FAULTS = {
  newer:
    "This drill was made by a newer release of this site. Reload the page, or open it where it was made.",
  damaged:
    "There is no drill at this address. It may have been cut short or mistyped: ask for it again, or start another.",
};

function fragmentFor(focus: Focus, lessons: LessonEntry[], previous?: DrillAddress): string {
  const moment = { now: Date.now(), random: Math.random, previous };
  const next = nextDrill(focus, listSkills(progress, lessons), moment);
  return next ? `#${writeAddress(next)}` : "";
}

/** The list of skills, or the drill that the fragment names. */
export function Practice({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  useKeptFragment();
  const fragment = useAddress(PAGES.practice)?.split("#")[1] ?? "";
  const { address, fault } = useMemo(() => readAddress(fragment), [fragment]);
  const [focus, setFocus] = useState<Focus>();
  const [hasLeftDrill, setLeftDrill] = useState(false);
  const dueCount = useDueSkills(lessons).length;

  useEffect(() => {
    if (!isSkill(fragment)) return;
    // In place, so that Back returns to the lesson.
    replaceAddress(fragmentFor({ on: "skill", skill: fragment }, lessons));
  }, [fragment, lessons]);

  function start(chosen?: Focus): void {
    const next = chosen ? fragmentFor(chosen, lessons, address) : "";
    setFocus(chosen);
    setLeftDrill(next === "");
    goTo(next);
  }

  if (address) {
    const onward: Focus =
      !focus || focus.on === "skill" ? { on: "skill", skill: address.skill } : focus;
    return (
      <div onClickCapture={ignoreDoubleClick}>
        <DrillPage
          key={fragment}
          address={address}
          dueCount={focus?.on === "review" ? dueCount : undefined}
          onNext={() => start(onward)}
          onLeave={() => start()}
        />
      </div>
    );
  }
  return (
    <div
      ref={hasLeftDrill ? arrive : undefined}
      tabIndex={-1}
      className="outline-none"
      onClickCapture={ignoreDoubleClick}
    >
      <Hub lessons={lessons} dueCount={dueCount} onStart={start}>
        {!["", "content"].includes(fragment) && !isSkill(fragment) && (
          <Notice tone="error" className="mb-6">
            {FAULTS[fault]}
          </Notice>
        )}
        {focus?.on === "review" && dueCount === 0 && (
          <Notice tone="good" className="mb-6">
            You have finished the review. Nothing more is due.
          </Notice>
        )}
      </Hub>
    </div>
  );
}
