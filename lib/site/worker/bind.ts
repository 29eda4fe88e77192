import ts from "typescript";
import { createCompiler, type Compiler } from "../../compiler/compiler";
import { openSnippet, type OpenSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import type { VersionId } from "../../compiler/versions";
import { createStepper, type Stepper } from "./stepper";

/** The worker's one compiler, which every part of its API shares. The bundle decides its version. */
export const compiler: Compiler = createCompiler(ts.versionMajorMinor as VersionId);
export const stepper: Stepper = createStepper();

export function withCompiler<A extends unknown[], R>(
  operation: (first: Compiler, ...args: A) => R,
): (...args: A) => R {
  return (...args) => operation(compiler, ...args);
}

export function withSnippet<A extends unknown[], R>(
  operation: (open: OpenSnippet, ...args: A) => R,
): (snippet: Snippet, ...args: A) => R {
  return (snippet, ...args) => operation(openSnippet(compiler, snippet), ...args);
}
