import clsx from "clsx";
import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { panelOf } from "@/lib/learner/share/playground-link";
import { RunOutput } from "../preview/run-output";
import { Button } from "../ui/button";
import { Segmented } from "../ui/segmented";
import { SubjectPanel } from "./subject-panel";
import type { Bench } from "./use-bench";

const PANEL_LABELS = [
  { value: "rules", label: "Rules" },
  { value: "table", label: "Truth table" },
  { value: "preview", label: "Preview" },
  { value: "console", label: "Console" },
] as const;

export function Panels({ bench, className }: { bench: Bench; className: string }): ReactNode {
  const { snippet, state, request } = bench;
  const panel = panelOf(state);
  const isAboutProps = panel === "rules" || panel === "table";
  return (
    <section aria-label="Results" className={clsx("flex min-w-0 flex-col", className)}>
      <div className="flex h-10 shrink-0 items-center border-b border-line px-2">
        <Segmented label="Panel" options={PANEL_LABELS} value={panel} onChange={bench.showPanel} />
      </div>
      {isAboutProps && <SubjectPanel key={snippet.version} bench={bench} view={panel} />}
      {/* Stays mounted behind the table, so that a look at the table does not run the code again. */}
      <div hidden={isAboutProps} className="flex min-h-0 flex-1 flex-col">
        {request ? (
          <RunOutput
            key={request.id}
            snippet={request.snippet}
            isStale={request.snippet.source !== snippet.source}
            layout={panel === "console" ? "console" : "preview"}
          />
        ) : (
          <div className="m-auto max-w-80 p-4 text-center text-sm leading-6 text-muted">
            <p className="mb-3">
              Run the code to render its default export in a sandbox. Anything that it logs or
              throws is shown here too.
            </p>
            <Button icon={Play} onClick={bench.run}>
              Start the code
            </Button>
          </div>
        )}
      </div>
    </section>
  );
}
