import { totalmem } from "node:os";
import { TIME_LIMIT_SECONDS } from "../../compiler/failure";
import type { OpenRequest } from "../../compiler/project/open-project";
import { shown } from "../../compiler/project/paths";
import type { Opened } from "../tasks/state";
import { UsageError } from "../usage-error";
import { releaseWorker, takeWorker } from "../workers/pool";
import type { Failure, Outcome } from "../workers/protocol";
import type { InputOf, OutputOf, TaskName } from "../workers/tasks";
import type { Worker } from "../workers/worker";
import { BUNDLED, chooseTypeScript, type TypeScriptChoice } from "./choose-typescript";

/** The first file that uses a large library pays for all of that library's types. */
export const PROJECT_SECONDS = 30;
/** As much as Node gives `tsc`. */
const PROJECT_HEAP_MB = Math.min(4096, Math.round(totalmem() / 2 ** 21));

export interface SessionSettings {
  /** The values of `--timeout` and `--typescript`. */
  seconds?: number;
  typescript?: TypeScriptChoice;
}

/** A worker with a project open, which is replaced after each failure. */
export interface Session extends Opened {
  /** The version of TypeScript that reads it. */
  version: string;
  /** Files that could not be parsed, by absolute path. */
  skipped: ReadonlyMap<string, Failure>;
  run<Name extends TaskName>(task: Name, input: InputOf<Name>): Promise<Outcome<OutputOf<Name>>>;
  close(): void;
}

/** With no request, it is for text that is compiled alone, by the TypeScript in `folder` or else ours. */
export async function openSession(
  request?: OpenRequest,
  settings: SessionSettings = {},
  folder?: string,
): Promise<Session> {
  const isProject = request?.config !== undefined || request?.virtual !== undefined;
  const seconds = settings.seconds ?? (isProject ? PROJECT_SECONDS : TIME_LIMIT_SECONDS);
  const chosen = request ? chooseTypeScript(request, settings.typescript) : BUNDLED;
  const skipped = new Map<string, Failure>();
  let worker: Worker;

  async function start(): Promise<Opened> {
    worker = takeWorker(PROJECT_HEAP_MB, chosen.folder ?? folder);
    if (!request) return { notes: [], imported: [], uninstalled: [], configErrors: [] };
    const input = { ...request, skip: [...skipped.keys()] };
    const { value, failure, during } = await worker.run("open", input, seconds).catch((error) => {
      releaseWorker(worker);
      throw error;
    });
    if (!failure) return value;
    // Memory runs out at whichever file comes last, which need not be the one at fault.
    if (!during || skipped.has(during) || failure.cause === "out-of-memory") {
      const place = request.config ?? request.files[0] ?? ".";
      throw new UsageError(`Could not read ${shown(place)}: ${failure.message}.`);
    }
    skipped.set(during, failure);
    return start();
  }

  const opened = await start();
  const using = request?.config
    ? `Using ${chosen.label} with ${shown(request.config)}.`
    : chosen !== BUNDLED && `Using ${chosen.label}.`;
  return {
    ...opened,
    notes: [using, chosen.caveat, ...opened.notes].flatMap((note) => note || []),
    version: chosen.version,
    skipped,
    async run(task, input) {
      if (!worker.isAlive()) await start();
      return worker.run(task, input, seconds);
    },
    close: () => releaseWorker(worker),
  };
}
