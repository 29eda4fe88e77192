import type { CompilerClient } from "@/lib/site/worker/client";
import { createPageCompiler } from "../editor/compiler";

/**
 * A second worker, for rules, findings and fixes. A compilation cannot be interrupted, so in the
 * editors' worker, the check of each keystroke would wait for the one that is under way.
 */
export const analyzer: CompilerClient = createPageCompiler();
