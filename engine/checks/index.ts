// Runs inside QuickJS: React, the kit that `behaviour.tsx` imports, and the calls that the host makes.
import { lockBuiltIns } from "./globals";
import * as React from "react";
import * as jsxRuntime from "react/jsx-runtime";
import {
  OUT_OF_TIME,
  GUEST,
  KIT_MODULE,
  TIME_LIMIT_MS,
  type Guest,
  type Loader,
} from "../../lib/course/grading/sandbox/protocol";
import { call } from "./call";
import {
  currentSituation,
  describeThrown,
  expectThat,
  Failure,
  Mismatch,
  setSituation,
} from "./failure";
import { given, handler, resetStandIns, startRecording, watch } from "./stand-ins";
import { isWaitingForTimer, resetTasks, runTasks } from "./tasks";
import { render } from "./view";

const REACT: Record<string, unknown> = { react: React, "react/jsx-runtime": jsxRuntime };
const { now } = Date;

let loaders: { answer: Loader; behaviour: Loader } | undefined;
let deadline = 0;
let isOutOfTime = false;

// QuickJS asks the host about time only every 10,000 steps, and a step may fill a large array.
function tick(): void {
  isOutOfTime = now() > deadline;
  if (isOutOfTime) throw new Error(OUT_OF_TIME);
}

function requireLibrary(name: string): unknown {
  if (Object.hasOwn(REACT, name)) return REACT[name];
  throw new Failure(
    `it imports \`${name}\`, which the sandbox does not have. Write this answer without it`,
  );
}

/** Both files are loaded anew for each check, so that none depends on another. */
function runCheck(index: number): void {
  const checks: (() => void)[] = [];
  const answer = {};
  resetTasks();
  resetStandIns();
  setSituation("As your file loads");
  loaders?.answer(answer, requireLibrary, tick, watch);
  runTasks();
  startRecording();

  const check = (_title: string, body: () => void): void => void checks.push(body);
  const expect = (holds: boolean, expected: string, got: string): void =>
    expectThat(holds, expected, () => got);
  const modules: Record<string, unknown> = {
    ...REACT,
    "./answer": answer,
    [KIT_MODULE]: { check, render, call, handler, given, expect },
  };
  loaders?.behaviour({}, (name) => modules[name], tick, watch);
  const body = checks[index];
  if (!body) throw new Error("This check was never registered.");
  body();
  runTasks();
}

const BROWSER_API =
  /(?<![.\w$])(fetch|document|window|navigator|location|localStorage|sessionStorage|AbortController|TextEncoder|TextDecoder|FormData|FileReader|Blob)[.(]/;

/** What the sandbox lacks can fail silently: a timer waits, and an error in a promise is not seen. */
function noteOnSandbox(): string {
  if (isWaitingForTimer()) return ". The sandbox never runs a timer that has a delay";
  const source = String(loaders?.answer);
  const name = /\basync\b|\.then\(/.test(source) && BROWSER_API.exec(source)?.[1];
  return name ? `. The sandbox does not have \`${name}\`` : "";
}

const guest: Guest = {
  load: (answer, behaviour) => void (loaders ??= { answer, behaviour }),
  situation: currentSituation,
  run(index) {
    [deadline, isOutOfTime] = [now() + TIME_LIMIT_MS, false];
    try {
      runCheck(index);
      // The answer, or a check that wants it to throw, may have caught the error that stopped it.
      return isOutOfTime ? OUT_OF_TIME : "";
    } catch (thrown) {
      return describeThrown(thrown) + (thrown instanceof Mismatch ? noteOnSandbox() : "");
    }
  },
};

Object.assign(globalThis, { [GUEST]: Object.freeze(guest) });
lockBuiltIns();
