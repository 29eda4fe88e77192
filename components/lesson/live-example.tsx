"use client";

import { use, useState, type ReactNode } from "react";
import { fullText } from "@/lib/compiler/snippet";
import { playgroundPath } from "@/lib/learner/share/playground-link";
import { useNearScreen } from "../editor/use-near-screen";
import { ScopeContext } from "../progress/scope";
import { useProgress } from "../progress/store";
import { OpenLink } from "../share/open-link";
import { TruthTable } from "../truth-table/truth-table";
import type { BuiltExample } from "./build-example";
import { ExampleCode } from "./example-code";
import { LazyGoal, LazyPictures } from "./lazy-parts";
import { useExample } from "./use-example";

interface LiveExampleProps {
  draftId: string;
  /** Where a reader may have a draft from before the example's code was edited. */
  oldDraftIds?: string[];
  example: BuiltExample;
  /** The server's drawings, which stand until the example comes near the screen. */
  stillGoal?: ReactNode;
  stillPictures?: ReactNode;
}

export function LiveExample({
  draftId,
  oldDraftIds = [],
  example,
  stillGoal,
  stillPictures,
}: LiveExampleProps): ReactNode {
  const [ref, isNear] = useNearScreen<HTMLDivElement>();
  const { prefix } = use(ScopeContext);
  const usedId = useProgress(
    (store) => [draftId, ...oldDraftIds].find((id) => store.read("draft", prefix + id)),
    undefined,
  );
  const state = useExample(prefix + (usedId ?? draftId), example, isNear);
  const { editor, table } = state;
  const { goal, pictures } = example;
  const [vary, setVary] = useState(table?.vary);
  const inPlayground = {
    source: fullText(editor.snippet),
    options: editor.snippet.options,
    subject: table?.subject,
    vary,
    panel: example.preview && !table ? ("preview" as const) : undefined,
  };
  return (
    <div
      ref={ref}
      id={goal && `try-${goal.id}`}
      data-example={draftId}
      className="panel skips-off-screen wide my-6!"
    >
      {goal && isNear ? <LazyGoal goal={goal} state={state} standIn={stillGoal} /> : stillGoal}
      <ExampleCode state={state}>
        <OpenLink state={inPlayground} addressOf={playgroundPath}>
          <span className="max-sm:sr-only">Open in playground</span>
        </OpenLink>
      </ExampleCode>
      {pictures && isNear ? <LazyPictures state={state} standIn={stillPictures} /> : stillPictures}
      {table && !pictures?.sensible && (
        <TruthTable {...table} onVary={setVary} className="border-t border-line" />
      )}
    </div>
  );
}
