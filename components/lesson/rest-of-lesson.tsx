"use client";

import { startTransition, use, useEffect, useState, type ReactNode } from "react";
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
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setShown(true)), WAIT_MS);
    return () => clearTimeout(timer);
  }, []);
  return isShown && children;
}
