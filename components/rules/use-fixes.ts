import { useState } from "react";
import { failureKindOf } from "@/lib/compiler/failure";
import type { Snippet } from "@/lib/compiler/snippet";
import type { Finding, SnippetFix } from "@/lib/props/model";
import { useCompiled } from "../editor/use-compiled";
import { analyzerFor } from "./analyzer";

/** In steps, so that it can be dropped as soon as the code changes. */
export function findFix(
  snippet: Snippet,
  subject: string,
  signal?: AbortSignal,
): Promise<SnippetFix> {
  return analyzerFor(snippet).runSteps<unknown, SnippetFix>(
    { text: snippet.source, priority: "background", signal },
    (api, id) => api.stepFix(id, { snippet, subject }),
  );
}

export interface Offer {
  /** The latest that is known, which may be about earlier code. */
  result?: SnippetFix;
  isCurrent: boolean;
  hasFailed: boolean;
}

/** Compiles a fix for each component that has a finding, one after another. */
export function useFixes(
  snippet: Snippet,
  findings: Finding[],
  isActive: boolean,
): (subject: string) => Offer {
  const key = JSON.stringify(snippet);
  const [found, setFound] = useState<ReadonlyMap<string, { key: string; result?: SnippetFix }>>(
    new Map(),
  );
  const { failure } = useCompiled(
    key,
    async (signal) => {
      for (const subject of new Set(findings.flatMap((each) => each.subject ?? []))) {
        const result = await findFix(snippet, subject, signal).catch((error: unknown) => {
          // One fix that stalls the compiler must not keep the others from being offered.
          if (signal.aborted || failureKindOf(error) === "load") throw error;
          return undefined;
        });
        setFound((earlier) => new Map(earlier).set(subject, { key, result }));
      }
    },
    { isActive: isActive && findings.length > 0 },
  );
  return (subject) => {
    const { key: about, result } = found.get(subject) ?? {};
    return {
      result,
      isCurrent: about === key && result !== undefined,
      hasFailed: failure !== undefined || (about === key && !result),
    };
  };
}
