import { wrap } from "comlink";
import type { WorkerApi } from "@/lib/site/worker/api";
import { createCompilerClient, type CompilerClient } from "@/lib/site/worker/client";
import type { Part } from "@/lib/site/worker/connection";
import { engineUrl } from "./engine-files";
import { takeHeadStart } from "./head-start";

export async function fetchBytes(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.arrayBuffer();
}

export const fetchPack = (name: Part): Promise<ArrayBuffer> =>
  fetchBytes(engineUrl(name === "tools" ? "tools.js" : `types-${name}.json`));

/** A client with a worker of its own, which starts on the first call. */
export const createPageCompiler = (takeStarted?: typeof takeHeadStart): CompilerClient =>
  createCompilerClient({
    startWorker(onError) {
      const headStart = takeStarted?.();
      const worker = headStart?.worker ?? new Worker(engineUrl("compiler.js"));
      worker.addEventListener("error", onError);
      return {
        api: wrap<WorkerApi>(worker),
        terminate: () => worker.terminate(),
        hasCore: headStart?.hasCore,
      };
    },
    fetchPack,
  });

/** One worker for every editor. It lives in this module, so it outlasts any page. */
const defaultCompiler = createPageCompiler(takeHeadStart);

/** The playground and the embed switch it to an older version, so read it anew for each call. */
export let compiler: CompilerClient = defaultCompiler;

export function switchCompiler(next: CompilerClient = defaultCompiler): void {
  compiler = next;
}
