// QuickJS has only the language. These are the globals that React, or a right answer, may expect.
import "core-js/modules/web.dom-exception.constructor.js";
import "core-js/modules/web.atob.js";
import "core-js/modules/web.btoa.js";
import "core-js/modules/web.structured-clone.js";
import "core-js/modules/web.url.js";
import "core-js/modules/web.url.can-parse.js";
import "core-js/modules/web.url.parse.js";
import "core-js/modules/web.url.to-json.js";
import { Failure, notInSandbox } from "./failure";
import { addLocaleFunctions } from "./locale";
import { clearTimeout, queueMicrotask, setTimeout } from "./tasks";
import { makeDatesUtc } from "./utc-dates";

const ignore = (): void => {};
const never = (): number => setTimeout(ignore, Infinity);

/** Enough for ids and keys. Nothing in the sandbox is secret. */
const crypto = {
  randomUUID: (): string =>
    "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
      Math.floor(Math.random() * 16).toString(16),
    ),
  get getRandomValues(): never {
    throw new Failure(notInSandbox("crypto.getRandomValues"));
  },
  get subtle(): never {
    throw new Failure(notInSandbox("crypto.subtle"));
  },
};

makeDatesUtc();
addLocaleFunctions();
Object.assign(globalThis, {
  setTimeout,
  clearTimeout,
  setInterval: never,
  clearInterval: clearTimeout,
  requestAnimationFrame: never,
  cancelAnimationFrame: clearTimeout,
  queueMicrotask,
  crypto,
  performance: { now: Date.now, mark: ignore, measure: ignore },
  console: new Proxy({}, { get: () => ignore }),
});

/** An answer shares these with the checks, so it must not be able to redefine what they mean. */
export function lockBuiltIns(): void {
  const prototypes = [String, Array, RegExp, Map, Set].map(({ prototype }) => prototype);
  [Object, Array, JSON, Reflect, ...prototypes].forEach(Object.freeze);
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    Object.defineProperty(globalThis, name, { writable: false, configurable: false });
  }
}
