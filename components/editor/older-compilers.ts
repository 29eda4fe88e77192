import { wrap } from "comlink";
import { LIBRARY_PACKS } from "@/lib/compiler/type-packs";
import type { VersionId } from "@/lib/compiler/versions";
import type { WorkerApi } from "@/lib/site/worker/api";
import { createCompilerClient, type CompilerClient } from "@/lib/site/worker/client";
import type { Part } from "@/lib/site/worker/connection";
import { BASE_PATH } from "../site/base-path";
import { fetchBytes, fetchPack } from "./compiler";

/** A manifest of their own, so that no other page carries their names. */
const FILES = JSON.parse(process.env.OLDER_ENGINE_MANIFEST ?? "") as Record<string, string>;
const urlOf = (name: string): string => `${BASE_PATH}/engine/${FILES[name]}`;

const SAME_FOR_EVERY_VERSION: Part[] = ["tools", ...LIBRARY_PACKS];

/** The version of each worker that is running, by the function that closes it. */
const running = new Map<() => void, VersionId>();

function createOlderClient(version: VersionId): CompilerClient {
  return createCompilerClient({
    startWorker(close) {
      const worker = new Worker(urlOf(`compiler-${version}.js`));
      worker.addEventListener("error", close);
      running.set(close, version);
      return {
        api: wrap<WorkerApi>(worker),
        terminate() {
          running.delete(close);
          worker.terminate();
        },
      };
    },
    async fetchPack(name) {
      if (SAME_FOR_EVERY_VERSION.includes(name)) return fetchPack(name);
      // Its core comes whole, so the later parts are empty.
      return name === "core"
        ? fetchBytes(urlOf(`types-${version}.json`))
        : new TextEncoder().encode("{}").buffer;
    },
  });
}

const clients = new Map<string, CompilerClient>();

/** An older version's `compiler` or `analyzer`. Nothing loads until its first call. */
export function olderClient(version: VersionId, role: "compiler" | "analyzer"): CompilerClient {
  const key = `${role} ${version}`;
  const client = clients.get(key) ?? createOlderClient(version);
  clients.set(key, client);
  return client;
}

/** Frees their memory. A client's next call starts another worker. */
export function closeOlderWorkers(except?: VersionId): void {
  for (const [close, version] of running) if (version !== except) close();
}
