import { useState } from "react";
import { createProgressStore } from "@/lib/learner/progress/store";
import { useDraft, type Draft } from "../progress/use-draft";

/** A draft for someone else's code. Its store has no storage, so it lasts as long as the component. */
export function useScratchDraft(original: string): Draft {
  const [store] = useState(() => createProgressStore(() => undefined));
  return useDraft("scratch", original, store);
}
