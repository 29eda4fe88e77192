import { useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Editor } from "@/engine/editor";
import type { Snippet } from "@/lib/compiler/snippet";
import { DEFAULT_VERSION } from "@/lib/compiler/versions";
import { panelOf, type Panel, type PlaygroundState } from "@/lib/learner/share/playground-link";
import type { SnippetFix } from "@/lib/props/model";
import { useReport, type LiveReport } from "../editor/use-report";
import { useRunRequest, type RunRequest } from "../preview/use-run-request";
import type { AppliedFix } from "../rules/fix-result";
import { useCompilerVersion } from "./use-compiler-version";
import type { Work } from "./use-work";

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
  editor?: Editor;
  setEditor: (editor: Editor | undefined) => void;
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

/** While typing, the last report stays up. One from another version of TypeScript must not. */
function useOwnReport(snippet: Snippet): LiveReport {
  const report = useReport(snippet);
  const [checkedBy, setCheckedBy] = useState(snippet.version);
  if (checkedBy === snippet.version) return report;
  if (!report.isCurrent) return { ...report, value: undefined, isLive: false };
  setCheckedBy(snippet.version);
  return report;
}

export function useBench(draft: Work, { panel, subject, vary }: PlaygroundState): Bench {
  const version = draft.version === DEFAULT_VERSION ? undefined : draft.version;
  useCompilerVersion(version);
  const snippet: Snippet = { source: draft.text, options: draft.options, version };
  const [view, setView] = useState<Omit<PlaygroundState, "source">>({ panel, subject, vary });
  const [request, start] = useRunRequest(snippet);
  const report = useOwnReport(snippet);
  const { value } = report;
  const calm = useMemo(
    () =>
      value && {
        ...value,
        problems: value.problems.filter((each) => each.unresolved === undefined && !each.isKnockOn),
      },
    [value],
  );

  const [editor, setEditor] = useState<Editor>();
  useLayoutEffect(() => {
    if (!value) editor?.show({ problems: [], queries: [] });
  }, [editor, value]);

  const [lastFix, setLastFix] = useState<AppliedFix>();
  // A fix and a run come from one compiler, so a switch ends them.
  const [since, setSince] = useState<{ version: typeof version; run?: RunRequest }>({ version });
  if (since.version !== version) {
    setSince({ version, run: request });
    setLastFix(undefined);
  }
  const latest = useRef({ snippet, draft });
  useLayoutEffect(() => {
    latest.current = { snippet, draft };
  });
  /** A fix that comes after further typing would undo that typing. */
  function apply(name: string, result: SnippetFix, takesFocus: boolean): boolean {
    const now = latest.current.snippet;
    if (now.source !== snippet.source || now.version !== version) return false;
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
    editor,
    setEditor,
    request: request === since.run ? undefined : request,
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
