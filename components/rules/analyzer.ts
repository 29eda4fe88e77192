import type { Snippet } from "@/lib/compiler/snippet";
import type { CompilerClient } from "@/lib/site/worker/client";
import { createPageCompiler } from "../editor/compiler";
import { olderClient } from "../editor/older-compilers";

/**
 * A second worker, for rules, findings and fixes. A compilation cannot be interrupted, so in the
 * editors' worker, the check of each keystroke would wait for the one that is under way.
 */
const analyzer = createPageCompiler();

export const analyzerFor = ({ version }: Snippet): CompilerClient =>
  version ? olderClient(version, "analyzer") : analyzer;
