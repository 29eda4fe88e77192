"use client";

import { CircleCheck, CloudDownload, CloudOff, Download, RotateCw, Trash2, X } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { ProgressBar } from "../ui/progress-bar";
import { describe, FAILURES } from "./messages";
import { CHECKING, getState, remove, save, subscribe, type OfflineState } from "./offline-store";

/** One button that changes with the state, so that the keyboard's focus stays on it. */
function MainAction({ state }: { state: OfflineState }): ReactNode {
  if (state.kind === "unavailable") return null;
  if (state.kind === "saved" || (state.kind === "saving" && state.isUpdate)) {
    return (
      <Button icon={Trash2} onClick={remove}>
        Remove offline copy
      </Button>
    );
  }
  return state.kind === "saving" ? (
    <Button icon={X} onClick={remove}>
      Cancel
    </Button>
  ) : (
    <Button look="primary" icon={Download} disabled={state.kind === "checking"} onClick={save}>
      Save for offline
    </Button>
  );
}

function StateIcon({ kind }: { kind: OfflineState["kind"] }): ReactNode {
  const shared = { "aria-hidden": true, size: 20 };
  if (kind === "saved") return <CircleCheck {...shared} className="text-good" />;
  if (kind === "unavailable") return <CloudOff {...shared} className="text-muted" />;
  return <CloudDownload {...shared} className="text-accent" />;
}

/** Saves the whole site in the browser. The page supplies the heading. */
export function SaveOffline(): ReactNode {
  const state = useSyncExternalStore(subscribe, getState, () => CHECKING);
  const { title, detail } = describe(state);
  const failure = "failure" in state ? state.failure : undefined;
  const percent = state.kind === "saving" ? Math.floor((100 * state.done) / (state.total || 1)) : 0;

  return (
    <div data-offline={state.kind} className="panel space-y-4 p-4 sm:p-5">
      <div className="flex flex-wrap items-center gap-y-4">
        <div
          role="status"
          className="grid min-w-0 flex-1 basis-72 grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1"
        >
          <StateIcon kind={state.kind} />
          <p className="font-semibold">{title}</p>
          <p className="col-start-2 text-sm leading-6 text-muted">{detail}</p>
        </div>
        <div className="flex flex-wrap gap-2 ml-8 empty:hidden">
          {state.kind === "saved" && state.isOutdated && (
            <Button look="primary" icon={RotateCw} onClick={save}>
              Update
            </Button>
          )}
          <MainAction state={state} />
        </div>
      </div>
      {state.kind === "saving" && (
        <div className="flex items-center gap-3 text-sm text-muted tabular-nums">
          <ProgressBar
            label="Saving for offline use"
            done={percent}
            total={100}
            className="flex-1"
          />
          <span aria-hidden className="w-10 text-right">
            {percent}%
          </span>
        </div>
      )}
      {failure && <Notice tone="error">{FAILURES[failure]}</Notice>}
    </div>
  );
}
