"use client";

import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { ExportButton } from "./export-button";
import { useProgress } from "./store";

export function UnsavedNotice(): ReactNode {
  const hasUnsaved = useProgress((store) => store.hasUnsaved(), false);
  const [isDismissed, setDismissed] = useState(false);
  if (!hasUnsaved || isDismissed) return null;
  const actions = (
    <>
      <ExportButton size="small" />
      <Button look="quiet" size="small" onClick={() => setDismissed(true)}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Notice
      tone="warning"
      actions={actions}
      className="fixed inset-x-3 bottom-3 z-30 mx-auto max-w-3xl border border-edge shadow-lg print:hidden"
    >
      <strong className="font-semibold">This browser cannot save your work.</strong> Its storage is
      full or blocked. You can carry on, but export your progress before you close or reload this
      tab.
    </Notice>
  );
}
