import { existsSync } from "node:fs";
import path from "node:path";
import type { Compiler } from "../../compiler/compiler";
import type { Fault } from "../content/fault";
import { readContentFile } from "../content/content-file";
import type { Exercise } from "../content/read-exercise";
import { VAGUE_KINDS } from "../grading/failures";
import { givenNames } from "../grading/givens";
import { grade } from "../grading/grade";
import { mutantsOf } from "../mutants/mutate";

export interface MutantCount {
  made: number;
  failedToCompile: number;
  failedWhenRun: number;
  equivalent: number;
  /** Those whose first failure is a case. Any other failure names a line or a result. */
  failedACase: number;
  /** Those of `failedACase` that are told what their type does wrong. */
  explained: number;
}

/** Each entry is a mutant's name, and then its reason on an indented line. */
function readEquivalents(file: string): Map<string, number> {
  const lines = existsSync(file) ? readContentFile(file).split("\n") : [];
  const hasReason = (index: number): boolean =>
    /^\s+\S/.test(lines.slice(index).find((line) => !line.startsWith("line ")) ?? "");
  return new Map(
    lines.flatMap((line, index) =>
      line.startsWith("line ") && hasReason(index) ? [[line, index + 1]] : [],
    ),
  );
}

/** Every mutant of the solution must fail, or be listed as equivalent. */
export async function checkMutants(
  compiler: Compiler,
  { rules, solution, directory }: Exercise,
): Promise<MutantCount & { faults: Fault[] }> {
  const mutants =
    rules.kind === "predict"
      ? []
      : mutantsOf(solution, rules.kind === "fix" ? givenNames(rules) : []);
  const list = path.join(directory, "equivalent.txt");
  const listed = readEquivalents(list);
  const count = {
    made: mutants.length,
    failedToCompile: 0,
    failedWhenRun: 0,
    equivalent: 0,
    failedACase: 0,
    explained: 0,
  };
  const faults: Fault[] = [];

  for (const { name, line, source } of mutants) {
    const failure = (await grade(compiler, rules, source)).checks.find(({ passed }) => !passed);
    if (failure?.kind && failure.expectation && failure.expectation !== "run") {
      count.failedACase += 1;
      if (!VAGUE_KINDS.includes(failure.kind)) count.explained += 1;
    }
    if (failure) count[failure.expectation === "run" ? "failedWhenRun" : "failedToCompile"] += 1;
    else if (listed.delete(name)) count.equivalent += 1;
    else {
      faults.push({
        file: path.join(directory, "solution.tsx"),
        line,
        message: `This mutant passes: ${name}`,
      });
    }
  }
  for (const line of listed.values()) {
    faults.push({ file: list, line, message: "No mutant of this name passes. Remove the entry." });
  }
  return { ...count, faults };
}
