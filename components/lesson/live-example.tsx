"use client";

import { use, type ReactNode } from "react";
import { LiveEditor } from "../editor/live-editor";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { useNearScreen } from "../editor/use-near-screen";
import { useReport } from "../editor/use-report";
import { ScopeContext } from "../progress/scope";
import { useDraft } from "../progress/use-draft";
import { TruthTable } from "../truth-table/truth-table";
import type { BuiltExample } from "./build-example";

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
  return (
    <div ref={ref} data-example className="panel wide my-6!">
      <Toolbar title={title ?? "Example"}>
        <ResetButton draft={draft} />
      </Toolbar>
      <LiveEditor
        snippet={snippet}
        onChange={draft.setText}
        report={report}
        label={title ? `Example: ${title}` : "Example"}
        lines={draft.isEdited ? undefined : lines}
        isActive={isNear}
      />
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
