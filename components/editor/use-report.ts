import type { Report } from "@/lib/props/explain";
import { fullText, isTooLarge, type Snippet } from "@/lib/compiler/snippet";
import { normaliseLines } from "@/lib/support/text/normalise-lines";
import type { FixRules, WriteRules } from "@/lib/course/grading/types";
import { compiler } from "./compiler";
import { useCompiled, type Compiled } from "./use-compiled";

export interface LiveReport extends Compiled<Report> {
  /** Such a source is kept, but not checked. */
  isTooLarge: boolean;
}

interface Settings {
  isActive?: boolean;
  /** The build's report on the editor's original source. */
  prebuilt?: { source: string; report: Report };
  /** For an answer, which is compiled with its exercise's cases. */
  rules?: WriteRules | FixRules;
}

const NOTHING: Report = { problems: [], queries: [] };

/** The errors and type queries of a snippet, kept up to date as it changes. */
export function useReport(
  given: Snippet,
  { isActive, prebuilt, rules }: Settings = {},
): LiveReport {
  // Offsets must be into the text as the editor holds it.
  const snippet = { ...given, source: normaliseLines(given.source) };
  const keyOf = (source: string): string =>
    JSON.stringify([snippet.options, snippet.setup, snippet.version]) + source;
  const tooLarge = isTooLarge(snippet.source);
  // Untouched code already has its report. Checking it anyway warms the compiler for the first edit.
  const priority = snippet.source === prebuilt?.source ? "background" : "typing";
  const text = fullText(snippet) + (rules?.cases ?? "");
  const compiled = useCompiled(
    keyOf(snippet.source),
    async (signal) =>
      tooLarge
        ? NOTHING
        : compiler.check<Report>({ text, priority, signal }, (api) => api.tryCheck(snippet, rules)),
    { isActive, prebuilt: prebuilt && { key: keyOf(prebuilt.source), value: prebuilt.report } },
  );
  return { ...compiled, isTooLarge: tooLarge };
}
