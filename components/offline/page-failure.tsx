import { useEffect, type ReactNode } from "react";
import { progress } from "../progress/store";
import { CRASH_EVENT } from "./crash-event";

export interface PageFailureProps {
  /** Draws the page again without leaving it. */
  reset(): void;
}

/** Every page carries this in its scripts, so it uses none of the shared controls. */
export function PageFailure({ reset }: PageFailureProps): ReactNode {
  const hasUnsaved = progress.hasUnsaved();
  useEffect(() => {
    if (!hasUnsaved) dispatchEvent(new Event(CRASH_EVENT));
  }, [hasUnsaved]);

  return (
    <main id="content" className="mx-auto w-full max-w-[50rem] px-4 pt-12 pb-20 sm:px-8">
      <h1 className="text-3xl font-bold tracking-tight">Part of this page did not load</h1>
      <p role="alert" className="mt-3 text-lg leading-relaxed text-muted">
        The connection may have dropped, or the site may have just been updated.{" "}
        {hasUnsaved
          ? "This browser could not save your latest work, so go back and copy it before you reload."
          : "Your code and progress are saved."}
      </p>
      <button
        type="button"
        onClick={hasUnsaved ? reset : () => location.reload()}
        className="mt-6 min-h-11 cursor-pointer rounded-xl bg-accent px-5 font-medium text-on-accent hover:bg-accent-strong"
      >
        {hasUnsaved ? "Back to my work" : "Reload the page"}
      </button>
    </main>
  );
}
