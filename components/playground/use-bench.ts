import { useMemo, useState } from "react";
import type { Snippet } from "@/lib/compiler/snippet";
import { panelOf, type Panel, type PlaygroundState } from "@/lib/learner/share/playground-link";
import { useReport, type LiveReport } from "../editor/use-report";
import { useRunRequest, type RunRequest } from "../preview/use-run-request";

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
}

export function useBench(
  snippet: Snippet,
  { panel, subject, vary }: PlaygroundState,
  onChange: (text: string) => void,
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
  return {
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
      onChange(`${before}${code}\n`);
      return before.split("\n").length;
    },
  };
}
