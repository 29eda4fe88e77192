"use client";

import { useEffect, useState, type ReactNode } from "react";
import { RECORD_KINDS } from "@/lib/learner/progress/records";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { ExportButton } from "./export-button";
import { useProgress } from "./store";

export function UnsavedNotice(): ReactNode {
  const hasUnsaved = useProgress((store) => store.hasUnsaved(), false);
  const [isDismissed, setDismissed] = useState(false);
  // A lesson that was only read is not worth a prompt.
  const hasWorkAtRisk = useProgress(
    (store) =>
      store.hasUnsaved() &&
      RECORD_KINDS.some((kind) => kind !== "lesson" && store.ids(kind).length > 0),
    false,
  );
  // Dismissing the notice does not make the work safe.
  useEffect(() => {
    if (!hasWorkAtRisk) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [hasWorkAtRisk]);
  if (!hasUnsaved || isDismissed) return null;
  const actions = (
    // Leaving the editor would take its keys away, and move these buttons in the middle of a tap.
    <div className="contents" onMouseDown={(event) => event.preventDefault()}>
      <ExportButton size="small" />
      <Button look="quiet" size="small" onClick={() => setDismissed(true)}>
        Dismiss
      </Button>
    </div>
  );
  return (
    <Notice
      tone="warning"
      actions={actions}
      className="above-keys fixed inset-x-3 z-30 mx-auto max-w-3xl border border-edge shadow-lg print:hidden"
    >
      <strong className="font-semibold">This browser cannot save your work.</strong> Its storage is
      full or blocked. You can keep working, but export your progress before you close or reload
      this tab.
    </Notice>
  );
}
