// Runs inside the sandboxed frame, with React's development build for its readable warnings.
import * as React from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as jsxRuntime from "react/jsx-runtime";
import { IMPORTABLE_MODULES, LIBRARY_PACKS } from "../../lib/compiler/type-packs";
import { ENTRY_POINT, type Handover, type Rendering } from "../../lib/site/preview/protocol";
import { captureOutput, passKeysToPage } from "./capture";
import { confine, createTick, forbidMoreScripts } from "./confine";
import { createReporter, type Reporter } from "./reporter";

type Module = (
  exports: { default?: unknown },
  require: (name: string) => unknown,
  tick: (line: number) => void,
) => Promise<void>;

function importModule(name: string): unknown {
  if (name === "react") return React;
  if (name === "react/jsx-runtime") return jsxRuntime;
  // These hold only types.
  if (name === "ts-xor" || name === "type-fest") return {};
  if (LIBRARY_PACKS.some((library) => library === name)) {
    throw new Error(`${name} can be type-checked here, but not run.`);
  }
  const available = new Intl.ListFormat("en-GB").format(IMPORTABLE_MODULES);
  throw new Error(`${name} cannot be imported here. Only ${available} are available.`);
}

function render(exported: unknown, host: Element, { send, thrown }: Reporter): void {
  const report = (rendering: Rendering): void => send({ type: "rendered", rendering });
  if (exported === undefined) return report("no-export");
  const isComponent = typeof exported === "function" || "$$typeof" in Object(exported);
  if (!isComponent) throw new Error("The default export is not a component or an element.");
  const root = createRoot(host, {
    onCaughtError: (error) => thrown(error),
    onUncaughtError(error) {
      thrown(error);
      report("failed");
    },
  });
  const element = React.isValidElement(exported)
    ? exported
    : React.createElement(exported as React.ComponentType);
  report("shown");
  flushSync(() => root.render(element));

  const measure = (): void => send({ type: "resized", height: host.scrollHeight });
  new ResizeObserver(measure).observe(host);
  measure();
}

function start({ program, port, addScript }: Handover): void {
  const host = document.getElementById("root");
  if (!host) return;
  const scriptUrl = addScript(program.script, () => {
    // Still there if the browser found a syntax error that TypeScript let through.
    if (ENTRY_POINT in window) fail();
  });
  const reporter = createReporter(port, program, scriptUrl);
  port.onmessage = () => reporter.send({ type: "alive" });
  reporter.send({ type: "alive" });
  Error.stackTraceLimit = 50;
  captureOutput(reporter);
  passKeysToPage(reporter);
  confine(reporter);

  const fail = (): void => reporter.send({ type: "rendered", rendering: "failed" });
  async function run(module: Module): Promise<void> {
    try {
      const exports: { default?: unknown } = {};
      await module(exports, importModule, createTick(reporter));
      if (host) render(exports.default, host, reporter);
    } catch (error) {
      reporter.thrown(error);
      fail();
    }
  }

  Reflect.set(window, ENTRY_POINT, () => {
    Reflect.deleteProperty(window, ENTRY_POINT);
    forbidMoreScripts();
    return run;
  });
}

const handover = Reflect.get(window, "handover") as Handover;
Reflect.deleteProperty(window, "handover");
start(handover);
