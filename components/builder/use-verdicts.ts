import { useEffect, useRef, useState } from "react";
import type { CodeOutput, Output } from "@/lib/props/builder";
import type { OutputId, Verdict } from "@/lib/props/form";
import type { Progress } from "@/lib/props/model";
import type { FailureKind } from "@/lib/compiler/failure";
import { compiler } from "../editor/compiler";
import { useCompiled } from "../editor/use-compiled";
import { textOf, type Built } from "./use-build";

export type Verdicts = Partial<Record<OutputId, Verdict>>;

interface Checks {
  verdicts: Verdicts;
  /** Of the output that is being checked. */
  progress?: Progress & { id: OutputId };
}

const OVERTAKEN = Symbol("the reader has turned to an output that is still waiting");

const hasCode = (output: Output): output is CodeOutput => output.source !== undefined;

/** Checks one output after another in the worker, the one on show first. */
export function useVerdicts(
  built: Built,
  shown: OutputId,
  prebuilt: { key: string; value: Verdicts },
): Checks & { failure?: FailureKind } {
  const key = JSON.stringify(built);
  const [latest, setLatest] = useState<Checks & { key: string }>();
  const wanted = useRef(shown);
  useEffect(() => {
    wanted.current = shown;
  }, [shown]);

  async function checkAll(signal: AbortSignal): Promise<Verdicts> {
    const { spec } = built;
    let verdicts: Verdicts = {};
    for (;;) {
      const waiting = built.outputs.filter(hasCode).filter(({ id }) => !verdicts[id]);
      const mostUrgent = (): CodeOutput | undefined =>
        waiting.find(({ id }) => id === wanted.current);
      const output = mostUrgent() ?? waiting[0];
      if (!output) return verdicts;
      try {
        verdicts = {
          ...verdicts,
          [output.id]: await compiler.runSteps(
            { text: textOf(spec), priority: "background", signal },
            (api, id) => api.stepVerify(id, { spec, output }),
            (progress) => {
              if ((mostUrgent() ?? output) !== output) throw OVERTAKEN;
              setLatest({ key, verdicts, progress: { ...progress, id: output.id } });
            },
          ),
        };
      } catch (error) {
        if (error !== OVERTAKEN) throw error;
      }
      setLatest({ key, verdicts });
    }
  }

  const { value, isCurrent, failure } = useCompiled(key, checkAll, {
    prebuilt,
    isActive: key !== prebuilt.key,
  });
  if (isCurrent && value) return { verdicts: value };
  return { verdicts: {}, ...(latest?.key === key && latest), failure };
}
