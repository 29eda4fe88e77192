import { useState } from "react";
import type { Progress } from "@/lib/props/model";
import type { Api } from "@/lib/site/worker/connection";
import { compiler } from "../editor/compiler";
import { useCompiled, type Compiled } from "../editor/use-compiled";

interface Settings<Result> {
  /** All the source involved. */
  text: string;
  isActive: boolean;
  prebuilt?: { key: string; value: Result };
}

// Longer than the gap between keystrokes, so that no step is under way when the next one comes.
const PAUSE = 300;

/** Works out a table in the background, a step at a time. */
export function useSteps<Result>(
  key: string,
  step: (api: Api, id: number) => Promise<IteratorResult<Progress, Result>>,
  { text, isActive, prebuilt }: Settings<Result>,
): Compiled<Result> & { progress?: Progress } {
  const [latest, setLatest] = useState<Progress & { key: string }>();
  const compiled = useCompiled(
    key,
    (signal) =>
      compiler.runSteps({ text, priority: "background", signal }, step, (progress) =>
        setLatest({ ...progress, key }),
      ),
    { isActive: isActive && key !== prebuilt?.key, prebuilt, delay: PAUSE },
  );
  return { ...compiled, progress: !compiled.isCurrent && latest?.key === key ? latest : undefined };
}
