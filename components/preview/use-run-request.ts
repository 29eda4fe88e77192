import { useState } from "react";
import type { Snippet } from "@/lib/compiler/snippet";

/** One press of Run, and the code as it stood then. */
export interface RunRequest {
  id: number;
  snippet: Snippet;
}

/** Nothing runs until the returned function is called, and later edits do not run by themselves. */
export function useRunRequest(snippet: Snippet): [RunRequest | undefined, () => void] {
  const [request, setRequest] = useState<RunRequest>();
  return [request, () => setRequest({ id: (request?.id ?? 0) + 1, snippet })];
}
