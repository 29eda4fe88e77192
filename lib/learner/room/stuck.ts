import type { Verdict } from "../../course/grading/types";
import { wasJudged } from "../../course/grading/verdict";

/** Someone is stuck when one check has failed through all of their edits for this long. */
export const STUCK_MS = 3 * 60_000;

/** The checks that one answer fails, longest failing first. */
export type Failing = { check: string; since: number }[];

/**
 * `at` is when the graded answer was written. A syntax error leaves the other checks unjudged, and
 * must not restart their clocks, because most keystrokes make one.
 */
export function trackFailing(before: Failing, { checks }: Verdict, at: number): Failing {
  const unpassed = checks.filter(({ passed }) => !passed);
  const kept = before.filter(({ check }) => unpassed.some(({ title }) => title === check));
  const added = unpassed
    .filter((check) => wasJudged(check) && !kept.some((each) => each.check === check.title))
    .map(({ title }) => ({ check: title, since: at }));
  return [...kept, ...added];
}

export const stuckOn = (failing: Failing, now: number): Failing[number] | undefined =>
  failing.find(({ since }) => now - since >= STUCK_MS);
