import { checkSnippet } from "@/lib/props/explain";
import type { Problem } from "@/lib/props/model";
import { nodeCompiler } from "@/lib/compiler/node-compiler";
import type { Snippet } from "@/lib/compiler/snippet";
import { readCandidates } from "@/lib/course/patterns/candidates";
import { compare, type ComparedCandidate, type Observe } from "@/lib/course/patterns/compare";
import { observeProof } from "@/lib/course/patterns/observe-proof";
import { cached } from "../lesson/build-cache";

/** Under the same key as a lesson's example, so that the search index reuses those answers. */
export function findProblems(snippet: Snippet): Problem[] {
  return cached(["check", snippet], () => checkSnippet(nodeCompiler(), snippet)).problems;
}

// Only the compiler's answer is cached, so the judging of it is never stale.
const observe: Observe = (request) =>
  cached(["proof", request], () => observeProof(nodeCompiler(), request));

export function buildComparison(): ComparedCandidate[] {
  return readCandidates().map((candidate) => compare(candidate, observe));
}
