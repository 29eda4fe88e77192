import { errorsIn } from "../compiler/diagnostics";
import { nodeCompiler } from "../compiler/node-compiler";
import { openSnippet } from "../compiler/open-snippet";
import { analyze, computeRules, findInSnippet } from "../props/findings";
import { isMessage, type Analysis, type Finding, type RulesResult } from "../props/model";
import { declaredIn, openScope, readProps, runTask, together } from "../props/read";

export { ruleFixture } from "./rule-fixture";

export function rulesOf(
  source: string,
  subject = "Props",
): Extract<RulesResult, { status: "rules" }> {
  const result = computeRules(nodeCompiler(), { snippet: { source }, subject });
  if (result.status !== "rules") throw new Error(result.message);
  return result;
}

/** A file's findings. Throws unless each witness, added to the file, does as the finding says. */
export function findingsIn(source: string): Finding[] {
  const findings = findInSnippet(nodeCompiler(), { source });
  for (const { witness, isWitnessRejected = false } of findings) {
    const { program, sourceFile } = openSnippet(nodeCompiler(), {
      source: `${source}\n${witness}`,
    });
    const isRejected = errorsIn(program, sourceFile).some(
      ({ start = 0 }) => start >= source.length,
    );
    if (isRejected !== isWitnessRejected) throw new Error(`This witness is false: ${witness}`);
  }
  return findings;
}

/** Every type and component of a file, in source order, with all their calls in one program. */
export function analyzeAll(source: string): Analysis[] {
  const { sourceFile, checker } = openSnippet(nodeCompiler(), { source });
  const scope = openScope({ source });
  const subjects = declaredIn({
    checker,
    file: sourceFile,
    source: sourceFile,
    hiddenLines: 0,
    scope: () => scope,
  });
  const readings = runTask(nodeCompiler(), together(subjects.map((each) => readProps(each))));
  return runTask(
    nodeCompiler(),
    together(readings.flatMap((reading) => (isMessage(reading) ? [] : [analyze(reading)]))),
  );
}
