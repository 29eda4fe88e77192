import { Play } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { LiveEditor } from "../editor/live-editor";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { useRunRequest } from "../preview/use-run-request";
import { Button } from "../ui/button";
import { lazyPart } from "../ui/lazy-part";
import type { ExampleState } from "./use-example";

const RunOutput = lazyPart(
  async () => (await import("../preview/run-output")).RunOutput,
  "Loading the preview…",
);

interface ExampleCodeProps extends Pick<ComponentProps<typeof LiveEditor>, "fit"> {
  state: ExampleState;
  /** More buttons for the toolbar. */
  children?: ReactNode;
}

/** An example's toolbar, its editor and whatever it showed when it was run. */
export function ExampleCode({
  state: { example, draft, editor, isSolutionShown },
  fit,
  children,
}: ExampleCodeProps): ReactNode {
  const [request, run] = useRunRequest(editor.snippet);
  const solutionNote = draft.isEdited ? " · solution, with your edits" : " · solution";
  return (
    <>
      <Toolbar title={`${example.title ?? "Example"}${isSolutionShown ? solutionNote : ""}`}>
        <ResetButton draft={draft} />
        {children}
        {example.preview && (
          <Button look="primary" size="small" icon={Play} className="ml-1" onClick={run}>
            Run
          </Button>
        )}
      </Toolbar>
      {/* A new editor, so that undo cannot carry one text over into the other. */}
      <LiveEditor key={String(isSolutionShown)} {...editor} fit={fit} />
      {request && (
        <RunOutput
          key={request.id}
          snippet={request.snippet}
          isStale={request.snippet.source !== draft.text}
          layout="inline"
        />
      )}
    </>
  );
}
