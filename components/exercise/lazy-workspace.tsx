"use client";

import { lazy, type ReactNode } from "react";
import { NotLoaded } from "../ui/lazy-part";
import type { WorkspaceProps } from "./workspace";

function TaskAlone({ children }: WorkspaceProps): ReactNode {
  return (
    <div className="space-y-5">
      {children}
      <NotLoaded />
    </div>
  );
}

const Loaded = lazy(async () => ({
  default: (await import("./workspace").catch(() => undefined))?.Workspace ?? TaskAlone,
}));

/** For a lesson, whose first editor does not need this code. With no `Suspense`, its HTML stays meanwhile. */
export function LazyWorkspace(props: WorkspaceProps): ReactNode {
  return <Loaded {...props} />;
}
