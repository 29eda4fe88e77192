import type { Outcome } from "../types";
import { startMachine, type Machine } from "./machine";
import {
  ENDLESS_PROMISES,
  GUEST,
  OUT_OF_MEMORY,
  OUT_OF_STACK,
  OUT_OF_TIME,
  TIME_LIMIT_MS,
  type Script,
} from "./protocol";

const TOO_SLOW = "it was still running after a second. Look for a loop that never ends";
const TOO_MUCH = "it ran out of stack or memory. Look for something that repeats without end";
const PAST_A_LIMIT = [
  TOO_SLOW,
  TOO_MUCH,
  ENDLESS_PROMISES,
  OUT_OF_TIME,
  OUT_OF_STACK,
  OUT_OF_MEMORY,
];
const UNREADABLE =
  "Your file cannot be run: it uses syntax that only a module or a newer engine has.";

let starting: Promise<Machine> | undefined;

/** Resolves once a run would start at once. */
export function warmUp(): Promise<Machine> {
  return (starting ??= startMachine());
}

function runChecks(
  machine: Machine,
  { answer, behaviour, checkCount }: Script,
  outcomes: Outcome[],
): void {
  const inTime = (): number => Date.now() + TIME_LIMIT_MS;
  machine.reset();
  if (machine.evaluate(`${GUEST}.load(${answer}, ${behaviour})`, inTime()) === undefined) {
    return void outcomes.push({ passed: false, reason: UNREADABLE });
  }
  while (outcomes.length < checkCount) {
    const deadline = inTime();
    const reply = machine.evaluate(`${GUEST}.run(${outcomes.length})`, deadline);
    if (reply === "") {
      outcomes.push({ passed: true });
      continue;
    }
    const fault = Date.now() > deadline ? TOO_SLOW : (reply ?? TOO_MUCH);
    const situation = machine.evaluate(`${GUEST}.situation()`, inTime()) ?? "When it runs";
    outcomes.push({ passed: false, reason: `${situation}: ${fault}.` });
    // The checks that are left would each take as long.
    if (PAST_A_LIMIT.includes(fault)) return;
  }
}

/** One outcome for each check, in a fresh context. It stops at a check that passes a limit. */
export async function runScript(script: Script): Promise<Outcome[]> {
  const started = warmUp();
  const machine = await started;
  if (started !== starting) return runScript(script);
  const outcomes: Outcome[] = [];
  try {
    runChecks(machine, script, outcomes);
  } catch {
    // The host's own stack ran out, or QuickJS gave up, and may be left in any state.
    starting = undefined;
    outcomes.push({ passed: false, reason: `When it runs: ${TOO_MUCH}.` });
  }
  return outcomes;
}
