import type { Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { openSnippet } from "../../compiler/open-snippet";
import type { Spec, Verdict } from "../form";
import type { Progress } from "../model";
import type { CodeOutput } from "./build";
import { runCheck } from "./verify-check";
import { verifyType } from "./verify-type";

export interface VerifyRequest {
  /** As `build` returned it. */
  spec: Spec;
  /** With its source as the reader sees it, after formatting. */
  output: CodeOutput;
}

/** Compiles an output, then tries every combination on it and sets the results beside the rules. */
export function* verifySteps(
  compiler: Compiler,
  { spec, output: shown }: VerifyRequest,
): Generator<Progress, Verdict> {
  const output = { ...shown, source: shown.selfContained ?? shown.source };
  const { program, sourceFile } = openSnippet(compiler, { source: output.source });
  const [error] = errorsIn(program, sourceFile);
  if (error) return { status: "failed", message: `It does not compile: ${messageOf(error)}` };
  if (output.id === "runtime") return runCheck(spec, output);
  return yield* verifyType(compiler, spec, output);
}
