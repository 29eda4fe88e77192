import variant from "@jitl/quickjs-wasmfile-release-sync";
import { newQuickJSWASMModuleFromVariant, newVariant } from "quickjs-emscripten-core";
import { sandboxFiles } from "./files";
import { answerRequest } from "./lend";
import {
  HOST_FUNCTION,
  JOBS_FUNCTION,
  MAX_PROMISE_JOBS,
  MEMORY_LIMIT_BYTES,
  STACK_LIMIT_BYTES,
} from "./protocol";

const PAGE_BYTES = 65_536;
const MAX_REPLY_LENGTH = 2000;

/** QuickJS with React loaded. It has no file, network, process or page. */
export interface Machine {
  /** Puts every byte back as it was before any answer ran. */
  reset(): void;
  /** The expression's value as text, or nothing if it threw or was stopped at the deadline. */
  evaluate(expression: string, deadline: number): string | undefined;
}

export async function startMachine(): Promise<Machine> {
  const { wasm, guest } = sandboxFiles();
  // QuickJS's own memory limit misses large arrays, so the memory itself is of a fixed size.
  const pages = MEMORY_LIMIT_BYTES / PAGE_BYTES;
  const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const quickJs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmModule: await WebAssembly.compile(wasm), wasmMemory }),
  );

  let stopAt = Infinity;
  const context = quickJs.newContext();
  context.runtime.setMaxStackSize(STACK_LIMIT_BYTES);
  context.runtime.setInterruptHandler(() => Date.now() > stopAt);
  const lend = context.newFunction(HOST_FUNCTION, (request) =>
    context.newString(answerRequest(context.getString(request))),
  );
  context.setProp(context.global, HOST_FUNCTION, lend);
  // A check is synchronous, so it asks for these itself, before it looks at what was rendered.
  const runJobs = context.newFunction(JOBS_FUNCTION, () => {
    const result = context.runtime.executePendingJobs(MAX_PROMISE_JOBS);
    return result.error ? { error: result.error } : context.newNumber(result.value);
  });
  context.setProp(context.global, JOBS_FUNCTION, runJobs);
  context.unwrapResult(context.evalCode(guest, "guest.js", { type: "global" }));

  // Loading React takes 100 ms, and copying the memory back a few. No handle needs freeing either.
  const memory = new Uint8Array(wasmMemory.buffer);
  const usedWords = new Uint32Array(wasmMemory.buffer).findLastIndex((word) => word !== 0) + 1;
  const pristine = memory.slice(0, usedWords * 4);
  return {
    reset() {
      memory.set(pristine);
      memory.fill(0, pristine.length);
    },
    evaluate(expression, deadline) {
      stopAt = deadline;
      const result = context.evalCode(expression, "answer.js", { type: "global" });
      if (result.error) return undefined;
      return context.getString(result.value).slice(0, MAX_REPLY_LENGTH);
    },
  };
}
