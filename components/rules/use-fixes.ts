import { useState } from "react";
import type { Snippet } from "@/lib/compiler/snippet";
import type { Finding, SnippetFix } from "@/lib/props/model";
import { compiler } from "../editor/compiler";
import { useCompiled } from "../editor/use-compiled";

/** In steps, so that the check of what is being typed can go between any two. */
export function findFix(
  snippet: Snippet,
  subject: string,
  signal?: AbortSignal,
): Promise<SnippetFix> {
  return compiler.runSteps<string, SnippetFix>(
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
  const [found, setFound] = useState<ReadonlyMap<string, { key: string; result: SnippetFix }>>(
    new Map(),
  );
  const { failure } = useCompiled(
    key,
    async (signal) => {
      for (const subject of new Set(findings.flatMap((each) => each.subject ?? []))) {
        const result = await findFix(snippet, subject, signal);
        setFound((earlier) => new Map(earlier).set(subject, { key, result }));
      }
    },
    { isActive: isActive && findings.length > 0 },
  );
  return (subject) => ({
    result: found.get(subject)?.result,
    isCurrent: found.get(subject)?.key === key,
    hasFailed: failure !== undefined,
  });
}
