import type { ComponentProps } from "react";
import type { LiveEditor } from "../editor/live-editor";
import { useReport } from "../editor/use-report";
import { useDraft, type Draft } from "../progress/use-draft";
import type { TruthTable } from "../truth-table/truth-table";
import type { BuiltExample } from "./build-example";

export interface ExampleState {
  example: BuiltExample;
  draft: Draft;
  editor: ComponentProps<typeof LiveEditor>;
  table?: ComponentProps<typeof TruthTable>;
}

/** Joins a built example to the reader's draft of it, and gives the props of its editor and table. */
export function useExample(draftId: string, example: BuiltExample, isActive = true): ExampleState {
  const { title, lines, table } = example;
  const source = example.snippet.source;
  const draft = useDraft(draftId, source);
  const snippet = { ...example.snippet, source: draft.text };
  const report = useReport(snippet, { isActive, prebuilt: { source, report: example.report } });
  return {
    example,
    draft,
    editor: {
      snippet,
      report,
      isActive,
      onChange: draft.setText,
      label: title ? `Example: ${title}` : "Example",
      lines: draft.isEdited ? undefined : lines,
    },
    table: table && {
      snippet,
      subject: table.subject,
      vary: table.vary,
      prebuilt: { source, result: table.result },
      isActive: isActive && report.isCurrent,
    },
  };
}
