import { useState } from "react";
import { createProgressStore, type ProgressStore } from "@/lib/learner/progress/store";
import { useDraft, type Draft } from "../progress/use-draft";

/** It has no storage, so it lasts as long as the component. */
export function useScratchStore(): ProgressStore {
  return useState(() => createProgressStore(() => undefined))[0];
}

/** A draft for someone else's code. */
export function useScratchDraft(original: string): Draft {
  return useDraft("scratch", original, useScratchStore());
}
