import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { LiveEditor } from "../../editor/live-editor";
import { ResetButton } from "../../editor/reset-button";
import { Toolbar } from "../../editor/toolbar";
import { useReport } from "../../editor/use-report";
import { RunOutput } from "../../preview/run-output";
import { useRunRequest } from "../../preview/use-run-request";
import { useDraft } from "../../progress/use-draft";
import { TruthTable } from "../../truth-table/truth-table";
import { Button } from "../../ui/button";
import type { SlideData } from "./build-slides";

/** One live example. On a wide screen it fills the height, with its table beside it. */
export function Slide({ draftId, example }: SlideData): ReactNode {
  const { title, table, lines } = example;
  const original = example.snippet.source;
  const draft = useDraft(draftId, original);
  const snippet = { ...example.snippet, source: draft.text };
  const report = useReport(snippet, { prebuilt: { source: original, report: example.report } });
  const [request, run] = useRunRequest(snippet);
  return (
    <div className="flex min-h-0 flex-1 gap-3 max-lg:flex-col">
      <div className="panel flex min-w-0 flex-col max-lg:h-[70dvh] lg:flex-1">
        <Toolbar title={title ?? "Example"}>
          <ResetButton draft={draft} />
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
          fit="parent"
        />
        {request && (
          <RunOutput
            key={request.id}
            snippet={request.snippet}
            isStale={request.snippet.source !== draft.text}
            layout="inline"
          />
        )}
      </div>
      {table && (
        <div className="panel lg:max-h-full lg:w-[min(24rem,40%)] lg:self-start lg:overflow-y-auto!">
          <TruthTable
            snippet={snippet}
            subject={table.subject}
            vary={table.vary}
            prebuilt={{ source: original, result: table.result }}
            isActive={report.isCurrent}
          />
        </div>
      )}
    </div>
  );
}
