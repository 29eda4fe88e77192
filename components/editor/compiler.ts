import { wrap } from "comlink";
import type { WorkerApi } from "@/lib/site/worker/api";
import { createCompilerClient, type CompilerClient } from "@/lib/site/worker/client";
import { engineUrl } from "./engine-files";
import { takeHeadStart } from "./head-start";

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
    async fetchPack(name) {
      const response = await fetch(engineUrl(name === "tools" ? "tools.js" : `types-${name}.json`));
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return response.arrayBuffer();
    },
  });

/** One worker for every editor. It lives in this module, so it outlasts any page. */
export const compiler: CompilerClient = createPageCompiler(takeHeadStart);
