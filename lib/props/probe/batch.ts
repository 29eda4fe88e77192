// The one place where trial calls are compiled.
import type ts from "typescript";
import { errorsIn, isMismatch } from "../../compiler/diagnostics";
import type { Options } from "../../compiler/options";
import { inChunks, unique } from "../../support/lists";
import type { Compiled, Task } from "../read";

export interface Batch {
  /** The files that the calls import from, by absolute path. */
  modules: Record<string, string>;
  options?: Options;
  /** The imports and declarations that must stand above this code. */
  header(code: string): string;
  /** Each is one or more statements. */
  calls: string[];
  callsPerFile?: number;
}

export interface Outcome {
  /**
   * "rejected": a value does not fit a type, and nothing else is wrong.
   * "invalid": the call has some other error, such as an unknown name, so it proves nothing.
   * "unwritable": something that the call needs has an error.
   */
  status: "accepted" | "rejected" | "invalid" | "unwritable";
  errors: ts.Diagnostic[];
  /** Where the call starts in the file that the errors are in. */
  offset: number;
}

export interface CompiledBatch extends Compiled {
  /** Checks the call's file, the first time that one of its calls is asked for. */
  outcomeOf(call: string): Outcome;
}

/** Checking a file takes more than linear time in its calls, and cannot be paused. */
const CALLS_PER_FILE = 24;
/** "Cannot be used as a JSX component", as with another library's class. Its props are still checked. */
const NOT_AN_ELEMENT = 2786;

let filesMade = 0;

/** No name comes twice, because many batches may share one program. */
export const newPath = (stem: string): string => `/${stem}-${(filesMade += 1)}.tsx`;

/** Compiles all the calls in one program. Calls with the same text are checked once. */
export function* compileCalls(batch: Batch): Task<CompiledBatch> {
  const { modules, options, header, calls, callsPerFile = CALLS_PER_FILE } = batch;
  const files = { ...modules };
  const places = new Map<string, { path: string; headerEnd: number; offset: number }>();
  for (const some of inChunks(unique(calls), callsPerFile)) {
    const path = newPath("calls");
    let text = `${header(some.join("\n"))}\n`;
    const headerEnd = text.length;
    for (const call of some) {
      places.set(call, { path, headerEnd, offset: text.length + "{\n".length });
      text += `{\n${call}\n}\n`;
    }
    files[path] = text;
  }
  const compiled = yield { files, options };

  const checked = new Map<string, ts.Diagnostic[]>();
  function outcomeOf(call: string): Outcome {
    const place = places.get(call);
    if (!place) throw new Error(`This call is not in the batch: ${call}`);
    const { path, headerEnd, offset } = place;
    const all = checked.get(path) ?? errorsIn(compiled.program, compiled.file(path));
    checked.set(path, all);
    const early = all.filter(({ start = 0 }) => start < headerEnd);
    if (early.length > 0) return { status: "unwritable", errors: early, offset };
    const errors = all.filter(
      ({ start = 0, code }) =>
        offset <= start && start <= offset + call.length && code !== NOT_AN_ELEMENT,
    );
    if (errors.length === 0) return { status: "accepted", errors, offset };
    return { status: errors.every(isMismatch) ? "rejected" : "invalid", errors, offset };
  }
  return { ...compiled, outcomeOf };
}
