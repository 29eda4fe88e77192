import clsx from "clsx";
import { useLayoutEffect, useState, type ReactNode } from "react";
import type { Editor } from "@/engine/editor";
import { WhyOpensNewTab } from "../../editor/why-link";
import { ExampleCode } from "../../lesson/example-code";
import { LazyGoal, LazyPictures } from "../../lesson/lazy-parts";
import { useExample } from "../../lesson/use-example";
import { ScopeContext, type Scope } from "../../progress/scope";
import { TruthTable } from "../../truth-table/truth-table";
import type { SlideData } from "./build-slides";
import { useFit } from "./use-fit";

/** A goal met in front of a room is not the presenter's own progress. */
const SLIDES: Scope = { prefix: "workshop/slide/", showsSolutions: true };

/** What stands beside the code is the smaller of the two, which leaves the code more width. */
const BESIDE_SCALE = 0.85;

export interface SlideFit {
  /** The size that the presenter chose, and the smaller one that this slide may need. */
  size: number;
  fitted: number;
  onFit(size: number): void;
}

/** One live example. On a wide screen it fills the height, with its table or pictures beside it. */
export function Slide({ draftId, example, size, fitted, onFit }: SlideData & SlideFit): ReactNode {
  const state = useExample(draftId, example);
  const { goal, pictures } = example;
  const codeRef = useFit(size, onFit);
  const besideRef = useFit(Math.round(size * BESIDE_SCALE));
  const [editor, onEditor] = useState<Editor>();
  useLayoutEffect(() => editor?.matchFont?.(), [editor, fitted]);
  return (
    <WhyOpensNewTab value>
      <div className="flex min-h-0 flex-1 gap-3 max-lg:flex-col">
        <div
          ref={codeRef}
          data-fit-panel
          className="panel flex min-w-0 flex-col max-lg:h-[70dvh] lg:flex-1"
        >
          {goal && (
            <ScopeContext value={SLIDES}>
              <LazyGoal goal={goal} state={state} />
            </ScopeContext>
          )}
          <ExampleCode state={{ ...state, editor: { ...state.editor, onEditor } }} fit="parent" />
        </div>
        {(state.table || pictures) && (
          <div
            ref={besideRef}
            data-fit-panel
            className={clsx(
              "panel *:first:border-t-0 lg:max-h-full lg:self-start lg:overflow-y-auto!",
              pictures?.steps ? "lg:w-2/5" : "lg:w-1/3",
            )}
          >
            {pictures && <LazyPictures state={state} />}
            {state.table && !pictures?.sensible && <TruthTable {...state.table} rowsClassName="" />}
          </div>
        )}
      </div>
    </WhyOpensNewTab>
  );
}
