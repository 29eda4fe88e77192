// A result is kept under a hash of all that was compiled for it, so edited code has no result.
import { createHash } from "node:crypto";
import type { Example } from "../content/example";
import type { Exercise } from "../content/read-exercise";
import type { Pattern } from "../patterns/read-pattern";
import type { Proof } from "../patterns/write-proof";

function hash(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
}

export function exampleKey({ snippet, table, vary }: Example): string {
  return hash(snippet.setup, snippet.source, snippet.options, table, vary);
}

export function solutionKey({ solution, rules, table }: Exercise): string {
  return hash(solution, rules.kind === "predict" ? undefined : rules.cases, rules.options, table);
}

export function patternKey({ sections }: Pattern): string {
  return hash(sections.flatMap(({ examples }) => examples.map(exampleKey)));
}

export function comparisonKey(proofs: Proof[]): string {
  return hash(proofs);
}
