"use client";

import { lazy, type ComponentProps, type ReactNode } from "react";
import { NotLoaded } from "../ui/lazy-part";
import type { Workspace } from "./workspace";

function TaskAlone({ children }: ComponentProps<typeof Workspace>): ReactNode {
  return (
    <div className="space-y-5">
      {children}
      <NotLoaded />
    </div>
  );
}

/** For a lesson, whose first editor does not need this code. With no `Suspense`, its HTML stays meanwhile. */
export const LazyWorkspace = lazy(async () => ({
  default: (await import("./workspace").catch(() => undefined))?.Workspace ?? TaskAlone,
}));
