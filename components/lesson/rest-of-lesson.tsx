"use client";

import { startTransition, use, useLayoutEffect, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { ScopeContext } from "../progress/scope";
import { isFollowing } from "../share/history";

/** Time for the first editor to start. React would not interrupt a transition for it. */
const WAIT_MS = 200;

/**
 * After a link to the top of the lesson at `path`, renders its children once the first screen is
 * done. An anchor, a place to return to and a track's excerpt all need the whole lesson at once.
 */
export function RestOfLesson({ path, children }: { path: string; children: ReactNode }): ReactNode {
  const isInTrack = use(ScopeContext).prefix !== "";
  const [isShown, setShown] = useState(isInTrack || !isFollowing(path));
  useLayoutEffect(() => {
    if (isShown) return;
    const timer = setTimeout(() => startTransition(() => setShown(true)), WAIT_MS);
    // Before the key's own action, so that End goes to the real end.
    const showNow = (): void => flushSync(() => setShown(true));
    addEventListener("keydown", showNow, true);
    return () => {
      clearTimeout(timer);
      removeEventListener("keydown", showNow, true);
    };
  }, [isShown]);
  return isShown && children;
}
