"use client";

import { use, useDeferredValue, type ReactNode } from "react";
import { ScopeContext } from "../progress/scope";
import { isFollowing } from "../share/history";

/**
 * After a link to the top of the lesson at `path`, renders its children once the first screen is
 * done. An anchor, a place to return to and a track's excerpt all need the whole lesson at once.
 */
export function RestOfLesson({ path, children }: { path: string; children: ReactNode }): ReactNode {
  const canWait = use(ScopeContext).prefix === "" && isFollowing(path);
  return useDeferredValue(true, canWait ? false : undefined) && children;
}
