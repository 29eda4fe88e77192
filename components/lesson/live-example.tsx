"use client";

import { Play } from "lucide-react";
import { use, type ReactNode } from "react";
import { fullText } from "@/lib/compiler/snippet";
import { playgroundPath } from "@/lib/share/playground-link";
import { LiveEditor } from "../editor/live-editor";
import { ResetButton } from "../editor/reset-button";
import { heightGuess } from "../editor/skip-off-screen";
import { Toolbar } from "../editor/toolbar";
import { useNearScreen } from "../editor/use-near-screen";
import { useReport } from "../editor/use-report";
import { useRunRequest } from "../preview/use-run-request";
import { ScopeContext } from "../progress/scope";
import { useDraft } from "../progress/use-draft";
import { OpenLink } from "../share/open-link";
import { TruthTable } from "../truth-table/truth-table";
import { Button } from "../ui/button";
import { lazyPart } from "../ui/lazy-part";
import type { BuiltExample } from "./build-example";

const RunOutput = lazyPart(
  async () => (await import("../preview/run-output")).RunOutput,
  "Loading the preview…",
);

export function LiveExample({
  draftId,
  example,
}: {
  draftId: string;
  example: BuiltExample;
}): ReactNode {
  const { title, table, lines } = example;
  const original = example.snippet.source;
  const draft = useDraft(use(ScopeContext).prefix + draftId, original);
  const snippet = { ...example.snippet, source: draft.text };
  const [ref, isNear] = useNearScreen<HTMLDivElement>();
  const report = useReport(snippet, {
    isActive: isNear,
    prebuilt: { source: original, report: example.report },
  });
  const [request, run] = useRunRequest(snippet);
  const inPlayground = {
    source: fullText(snippet),
    options: snippet.options,
    subject: table?.subject,
    vary: table?.vary,
    panel: example.preview && !table ? ("preview" as const) : undefined,
  };
  const tableRows = table?.result.status === "table" ? table.result.rows.length : 0;
  const height = heightGuess({
    codeLines: lines.length,
    listRows: Math.max(0, example.report.problems.length - 1) + tableRows,
    bars: table ? 5 : 2,
  });
  return (
    <div ref={ref} data-example className="panel skips-off-screen wide my-6!" style={height}>
      <Toolbar title={title ?? "Example"}>
        <ResetButton draft={draft} />
        <OpenLink state={inPlayground} addressOf={playgroundPath}>
          <span className="max-sm:sr-only">Open in playground</span>
        </OpenLink>
        {example.preview && (
          <Button look="primary" size="small" icon={Play} className="ml-1" onClick={run}>
            Run
          </Button>
        )}
      </Toolbar>
      <LiveEditor
        snippet={snippet}
        onChange={draft.setText}
        report={report}
        label={title ? `Example: ${title}` : "Example"}
        lines={draft.isEdited ? undefined : lines}
        isActive={isNear}
      />
      {request && (
        <RunOutput
          key={request.id}
          snippet={request.snippet}
          isStale={request.snippet.source !== draft.text}
          layout="inline"
        />
      )}
      {table && (
        <TruthTable
          snippet={snippet}
          subject={table.subject}
          vary={table.vary}
          prebuilt={{ source: original, result: table.result }}
          isActive={isNear && report.isCurrent}
          className="border-t border-line"
        />
      )}
    </div>
  );
}
