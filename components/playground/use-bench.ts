import { useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Snippet } from "@/lib/compiler/snippet";
import { panelOf, type Panel, type PlaygroundState } from "@/lib/learner/share/playground-link";
import type { SnippetFix } from "@/lib/props/model";
import { useReport, type LiveReport } from "../editor/use-report";
import { useRunRequest, type RunRequest } from "../preview/use-run-request";
import type { Draft } from "../progress/use-draft";
import type { AppliedFix } from "../rules/fix-result";

type SubjectState = Pick<PlaygroundState, "subject" | "vary" | "panel">;

/** What the playground and the embed share: one snippet, and the panels that look at it. */
export interface Bench {
  snippet: Snippet;
  /** Without the errors that only say that an import is missing. */
  report: LiveReport;
  /** The modules that cannot be imported here. */
  unresolved: string[];
  /** What a link to this moment would hold. */
  state: PlaygroundState;
  request?: RunRequest;
  run(): void;
  showPanel(panel: Panel): void;
  choose(choice: SubjectState): void;
  /** Adds statements to the end of the code, and returns the line on which they start. */
  append(code: string): number;
  /** The last fix, until it is closed or its code is changed. */
  applied?: AppliedFix;
  applyFix(subject: string, result: SnippetFix): void;
  /** The same from the editor, for the finding on a line. */
  quickFix(line: number): void;
  undoFix?: () => void;
  closeFix(): void;
}

export function useBench(
  snippet: Snippet,
  { panel, subject, vary }: PlaygroundState,
  draft: Pick<Draft, "setText" | "replace">,
): Bench {
  const [view, setView] = useState<Omit<PlaygroundState, "source">>({ panel, subject, vary });
  const [request, start] = useRunRequest(snippet);
  const report = useReport(snippet);
  const { value } = report;
  const calm = useMemo(
    () =>
      value && {
        ...value,
        problems: value.problems.filter((each) => each.unresolved === undefined && !each.isKnockOn),
      },
    [value],
  );

  const [lastFix, setLastFix] = useState<AppliedFix>();
  const latest = useRef({ snippet, draft });
  useLayoutEffect(() => {
    latest.current = { snippet, draft };
  });
  /** A fix that comes after further typing would undo that typing. */
  function apply(name: string, result: SnippetFix, takesFocus: boolean): boolean {
    if (latest.current.snippet.source !== snippet.source) return false;
    latest.current.draft.replace(result.source, "Before Fix it");
    setLastFix({ ...result, subject: name, before: snippet, takesFocus });
    setView({ panel: "rules", subject: name });
    return true;
  }
  // Calls may be added at the end, to try the new type.
  const applied =
    lastFix && snippet.source.startsWith(lastFix.source.trimEnd()) ? lastFix : undefined;

  return {
    applied,
    applyFix: (name, result) => apply(name, result, true),
    quickFix: (line) =>
      void import("./quick-fix")
        .then(({ quickFix }) =>
          quickFix(snippet, line, (name, result) => apply(name, result, false)),
        )
        .catch(() => undefined),
    undoFix:
      applied?.source === snippet.source
        ? () => draft.replace(applied.before.source, "With Fix it")
        : undefined,
    closeFix: () => setLastFix(undefined),
    snippet,
    report: { ...report, value: calm },
    unresolved: [...new Set(value?.problems.flatMap((each) => each.unresolved ?? []))],
    state: { ...snippet, ...view },
    request,
    run() {
      start();
      if (view.panel !== "console") setView({ ...view, panel: "preview" });
    },
    showPanel: (next) => setView({ ...view, panel: next }),
    choose: (choice) => setView({ panel: panelOf(view), ...choice }),
    append(code) {
      const before = `${snippet.source.trimEnd()}\n\n`;
      draft.setText(`${before}${code}\n`);
      return before.split("\n").length;
    },
  };
}
