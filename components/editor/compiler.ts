import { wrap } from "comlink";
import type { WorkerApi } from "@/lib/worker/api";
import { createCompilerClient, type CompilerClient } from "@/lib/worker/client";
import { engineUrl } from "./engine-files";
import { takeHeadStart, type HeadStart } from "./head-start";

/** Set while the worker in use is the one that the document's head started. */
let headStart: HeadStart | undefined;

/** One worker for every editor. It lives in this module, so it outlasts any page. */
export const compiler: CompilerClient = createCompilerClient({
  startWorker(onError) {
    headStart = takeHeadStart();
    const worker = headStart?.worker ?? new Worker(engineUrl("compiler.js"));
    worker.addEventListener("error", onError);
    return { api: wrap<WorkerApi>(worker), terminate: () => worker.terminate() };
  },
  async fetchPack(name) {
    // Nothing is left to send, but the reply to an empty pack tells when the worker is ready.
    if (name === "core" && (await headStart?.hasCore)) return new TextEncoder().encode("{}").buffer;
    const response = await fetch(engineUrl(`types-${name}.json`));
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return response.arrayBuffer();
  },
});
