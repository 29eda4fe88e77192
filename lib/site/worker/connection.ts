import { transfer, type Remote } from "comlink";
import type { PackName } from "../../compiler/type-packs";
import type { WorkerApi } from "./api";
import { CompilerFailure } from "../../compiler/failure";

export type Api = Remote<WorkerApi>;

/** What a worker is handed: a pack of types, or the code of `tools.ts`. */
export type Part = PackName | "tools";

/** How to reach a worker and its types. The page supplies the browser's ways. */
export interface Platform {
  startWorker(onError: () => void): {
    api: Api;
    terminate(): void;
    /** Whether the core types have already been posted to it. */
    hasCore?: Promise<boolean>;
  };
  fetchPack(name: Part): Promise<ArrayBuffer>;
}

/** One worker, from its start until it is closed. */
export interface Connection {
  api: Api;
  /** Resolves once the worker is no longer busy with types that it was started with, or is closed. */
  whenStarted(): Promise<void>;
  /** Resolves when the next call will find these types. A pack that failed is fetched again next time. */
  load(packs: Part[]): Promise<void>;
  /** Settles as the call does, or rejects if the worker dies first. */
  guard<T>(call: Promise<T>): Promise<T>;
  isClosed(): boolean;
  close(failure: CompilerFailure): void;
}

export function connect(platform: Platform): Connection {
  const loading = new Map<Part, Promise<void>>();
  const waiting = new Set<(failure: CompilerFailure) => void>();
  let started = Promise.resolve();
  let closedBy: CompilerFailure | undefined;
  const worker = platform.startWorker(() => close(new CompilerFailure("load")));

  function close(failure: CompilerFailure): void {
    closedBy = failure;
    worker.terminate();
    waiting.forEach((reject) => reject(failure));
  }

  function guard<T>(call: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (closedBy) reject(closedBy);
      waiting.add(reject);
      call.then(resolve, reject).finally(() => waiting.delete(reject));
    });
  }

  function loadPack(name: Part): Promise<void> {
    const send = async (): Promise<void> => {
      if (name === "core" && (await worker.hasCore)) {
        // Calls go out without waiting for this, so the worker need not wait for a busy page to send one.
        started = guard(worker.api.ping()).catch(() => undefined);
        return;
      }
      try {
        // The worker compiles an empty file with each pack, for which it needs the core.
        // `docs` comes after `dom`, which has the same files without their comments.
        const [bytes] = await Promise.all([
          platform.fetchPack(name),
          name !== "core" && loadPack(name === "docs" ? "dom" : "core"),
        ]);
        const add = name === "tools" ? worker.api.addTools : worker.api.addTypes;
        await guard(add(transfer(bytes, [bytes])));
      } catch (error) {
        loading.delete(name);
        throw error instanceof CompilerFailure ? error : new CompilerFailure("load", error);
      }
    };
    const promise = loading.get(name) ?? send();
    loading.set(name, promise);
    return promise;
  }

  return {
    api: worker.api,
    whenStarted: () => started,
    load: async (packs) => void (await Promise.all(packs.map(loadPack))),
    guard,
    isClosed: () => closedBy !== undefined,
    close,
  };
}
