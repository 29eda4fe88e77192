import type { Script } from "./sandbox/protocol";
import type { Check, Outcome, Verdict } from "./types";

/** All that the compiler can tell of an answer. Its behaviour checks are listed, but not yet run. */
export interface CompiledAnswer {
  checks: Check[];
  /** There once every other check has passed. */
  script?: Script;
}

const NOT_REACHED: Outcome = {
  passed: false,
  kind: "not-checked",
  reason: "Not checked: an earlier check had to be stopped.",
};

export function verdictOf(checks: Check[]): Verdict {
  return { passed: checks.every(({ passed }) => passed), checks };
}

/** A syntax error fails every case, and says nothing about any of them. */
export function wasJudged({ kind }: Check): boolean {
  return kind !== "not-checked" && kind !== "no-prediction";
}

export async function reachVerdict(
  { checks, script }: CompiledAnswer,
  run: (script: Script) => Promise<Outcome[]>,
): Promise<Verdict> {
  if (!script) return verdictOf(checks);
  const outcomes = await run(script);
  return verdictOf(
    checks.map((check) => {
      const { title, expectation } = check;
      return expectation === "run"
        ? { title, expectation, ...(outcomes.shift() ?? NOT_REACHED) }
        : check;
    }),
  );
}
