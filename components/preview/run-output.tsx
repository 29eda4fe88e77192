import clsx from "clsx";
import { CircleStop } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { Snippet } from "@/lib/compiler/snippet";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { ConsoleList } from "./console-list";
import { describeProgress, describeStop } from "./describe-run";
import { useRun } from "./use-run";

interface RunOutputProps {
  /** Runs on mounting. Give this component a new `key` to run again. */
  snippet: Snippet;
  /** Whether the editor has moved on since. */
  isStale: boolean;
  /** `inline` is as tall as its content. The others fill a flex column. */
  layout: "inline" | "preview" | "console";
}

const MAX_INLINE_HEIGHT = 400;

/** The rendered default export, above what the code logged and threw. */
export function RunOutput({ snippet, isStale, layout }: RunOutputProps): ReactNode {
  const { hostRef, refusal, end, ...run } = useRun(snippet);
  const warning = refusal ?? describeStop(run);
  const isLive = !refusal && !run.stop;
  const showsFrame = isLive && run.rendering === "shown" && layout !== "console";
  const isInline = layout === "inline";

  // Run is above the code and the output is below it, often off the screen.
  const ref = useRef<HTMLDivElement>(null);
  const hasSize = !isLive || (run.rendering === "shown" ? run.height : run.rendering) !== undefined;
  useEffect(() => {
    if (hasSize) ref.current?.scrollIntoView({ block: "nearest" });
  }, [hasSize]);

  return (
    <div
      ref={ref}
      role="group"
      aria-label="Output"
      aria-busy={isLive && !run.rendering}
      className={clsx(
        "flex flex-col",
        isInline ? "border-t border-line print:hidden" : "min-h-0 flex-1",
      )}
    >
      <div className="flex min-h-9 shrink-0 items-center justify-between gap-2 bg-code pr-1.5 pl-3.5">
        <p role="status" className="py-1 text-[0.8125rem] leading-5 text-muted">
          <span className="font-medium">{refusal ? "Not run" : describeProgress(run)}</span>
          {isStale && ". The code has changed: run it again."}
        </p>
        <Button look="quiet" size="small" icon={CircleStop} aria-disabled={!isLive} onClick={end}>
          Stop
        </Button>
      </div>
      {warning && (
        <Notice tone="warning" className="shrink-0 rounded-none border-t border-line">
          {warning}
        </Notice>
      )}
      {/* Never `display: none`, under which the code could not measure what it renders. */}
      <div
        ref={hostRef}
        className={
          showsFrame
            ? clsx("relative box-content border-t border-line", !isInline && "min-h-24 flex-1")
            : "invisible relative h-0 overflow-hidden"
        }
        style={
          showsFrame && isInline ? { height: Math.min(run.height ?? 0, MAX_INLINE_HEIGHT) } : {}
        }
      />
      {run.entries.length > 0 && (
        <ConsoleList
          entries={run.entries}
          className={clsx(
            "border-t border-line",
            isInline ? "max-h-72" : showsFrame && "max-h-[45%]",
          )}
        />
      )}
      {run.entries.length === 0 && layout === "console" && !warning && (
        <p className="border-t border-line px-3.5 py-3 text-sm text-muted">
          Nothing has been logged or thrown.
        </p>
      )}
    </div>
  );
}
