import { BASE_PATH } from "../site/base-path";
import { engineUrl, TOUCH_QUERY } from "./engine-files";
import { STAND_IN_IN_USE } from "./stand-in-script";

interface HeadStart {
  worker: Worker;
  /** Whether the core types have been posted to the worker. */
  hasCore: Promise<boolean>;
}

declare global {
  var compilerHeadStart: HeadStart | undefined;
  /** Whether Monaco's stylesheet has loaded. */
  var monacoStylesHeadStart: Promise<boolean> | undefined;
}

const PAGES_WITH_EDITORS = /^\/((learn|exercises)\/.+|(playground|embed|builder)\/)?$/;
/** The page starts that compiler itself. Some sites turn `&` into `&amp;`. */
const ASKS_FOR_OLDER_COMPILER = /[?&;]ts=[0-5]\b/;

/**
 * For the document's head: starts the compiler and gives it its types, without waiting for React.
 * The editor downloads after React's scripts, which it cannot start without. It waits longer if
 * the reader is already typing: see `loadEditorView`. Monaco's stylesheet goes at once, because it
 * declares a font, and after the first frame that has the whole page laid out again.
 */
export function headStartScript(): string {
  const url = (name: string): string => JSON.stringify(engineUrl(name));
  // Whatever fails here is dropped, and the page then tries for itself and reports the failure.
  return `if (${PAGES_WITH_EDITORS}.test(location.pathname.slice(${BASE_PATH.length}))) try {
  let hasCore;
  if (!${ASKS_FOR_OLDER_COMPILER}.test(location.search)) {
    const worker = new Worker(${url("compiler.js")});
    worker.onerror = () => { window.compilerHeadStart = undefined; };
    hasCore = fetch(${url("types-core.json")})
      .then((response) => response.ok ? response.arrayBuffer() : Promise.reject())
      .then((bytes) => (worker.postMessage(bytes, [bytes]), true), () => false);
    window.compilerHeadStart = { worker, hasCore };
  }
  const link = (props) => document.head.append(Object.assign(document.createElement("link"), props));
  const isTouch = matchMedia("${TOUCH_QUERY}").matches;
  if (!isTouch) window.monacoStylesHeadStart = new Promise((resolve) => {
    const end = ({ type }) => resolve(type === "load");
    link({ rel: "stylesheet", href: ${url("monaco.css")}, onload: end, onerror: end });
  });
  const isParsed = document.readyState !== "loading" || new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  Promise.all([hasCore, isParsed]).then(() => window.heldScripts).then(() => {
    if (document.activeElement.matches("${STAND_IN_IN_USE}")) return;
    link(isTouch ? { rel: "modulepreload", href: ${url("touch.js")} } : { rel: "preload", as: "script", href: ${url("monaco.js")} });
  });
} catch {}`;
}

/** It can be taken once. */
export function takeHeadStart(): HeadStart | undefined {
  const taken = globalThis.compilerHeadStart;
  globalThis.compilerHeadStart = undefined;
  return taken;
}
