import { BASE_PATH } from "../site/base-path";
import { engineUrl } from "./engine-files";

interface HeadStart {
  worker?: Worker;
  core?: Promise<Response>;
}

declare global {
  var compilerHeadStart: HeadStart | undefined;
}

const PAGES_WITH_EDITORS = /^\/((learn|exercises)\/.+|(playground|embed|builder)\/)?$/;

/** For the document's head: starts the compiler's downloads without waiting for React. */
export function headStartScript(): string {
  const url = (name: string): string => JSON.stringify(engineUrl(name));
  // Whatever fails here is dropped, and the page then tries for itself and reports the failure.
  return `if (${PAGES_WITH_EDITORS}.test(location.pathname.slice(${BASE_PATH.length}))) try {
  const start = window.compilerHeadStart = {};
  (start.core = fetch(${url("types-core.json")})).catch(() => delete start.core);
  (start.worker = new Worker(${url("compiler.js")})).onerror = () => { delete start.worker; };
} catch {}`;
}

/** Each part can be taken once. */
export function takeHeadStart<Part extends keyof HeadStart>(part: Part): HeadStart[Part] {
  const taken = globalThis.compilerHeadStart?.[part];
  globalThis.compilerHeadStart = Object.assign(globalThis.compilerHeadStart ?? {}, {
    [part]: undefined,
  });
  return taken;
}
