import type { ReactNode } from "react";
import { ExampleCode } from "../../lesson/example-code";
import { useExample } from "../../lesson/use-example";
import { TruthTable } from "../../truth-table/truth-table";
import type { SlideData } from "./build-slides";

/** One live example. On a wide screen it fills the height, with its table beside it. */
export function Slide({ draftId, example }: SlideData): ReactNode {
  const state = useExample(draftId, example);
  return (
    <div className="flex min-h-0 flex-1 gap-3 max-lg:flex-col">
      <div className="panel flex min-w-0 flex-col max-lg:h-[70dvh] lg:flex-1">
        <ExampleCode state={state} fit="parent" />
      </div>
      {state.table && (
        <div className="panel lg:max-h-full lg:w-[min(24rem,40%)] lg:self-start lg:overflow-y-auto!">
          <TruthTable {...state.table} />
        </div>
      )}
    </div>
  );
}
