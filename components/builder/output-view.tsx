import { SquareArrowOutUpRight } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { CodeOutput } from "@/lib/props/builder";
import { describeVerdict, matches, type Verdict } from "@/lib/props/form";
import type { Progress } from "@/lib/props/model";
import { playgroundPath } from "@/lib/learner/share/playground-link";
import { formatCount } from "@/lib/support/text/format-count";
import { Code } from "../code/code";
import { MakeExerciseButton } from "../share/make-exercise-button";
import { Button } from "../ui/button";
import { CopyButton } from "../ui/copy-button";
import { Notice } from "../ui/notice";
import { RichText } from "../ui/rich-text";
import { OUTPUT_LABELS } from "./output-tabs";
import { RulesTable } from "./rules-table";

interface OutputViewProps {
  output: CodeOutput;
  verdict: Verdict | undefined;
  progress: Progress | undefined;
}

function describeWait(progress: Progress | undefined): string {
  if (!progress) return "Checking this against your rules…";
  const [done, total] = [formatCount(progress.done), formatCount(progress.total)];
  return `Checking this against your rules: ${done} of ${total} combinations…`;
}

/** One output: its verdict, its code and its table. */
export function OutputView({ output, verdict, progress }: OutputViewProps): ReactNode {
  const { id, subject, note, selfContained: source = output.source } = output;
  const playground = useMemo(
    () => playgroundPath(id === "runtime" ? { source } : { source, subject, panel: "table" }),
    [id, source, subject],
  );
  return (
    <>
      <div aria-busy={!verdict}>
        <Notice tone={verdict ? (matches(verdict) ? "good" : "warning") : "info"}>
          <span className="font-medium tabular-nums">
            <RichText>{verdict ? describeVerdict(verdict) : describeWait(progress)}</RichText>
          </span>
        </Notice>
      </div>
      <div className="panel">
        <div className="flex flex-wrap items-center justify-between gap-1 border-b border-line p-1.5 sm:pl-3.5">
          <h3 className="mr-auto text-sm font-semibold max-sm:sr-only">{OUTPUT_LABELS[id]}</h3>
          <Button look="quiet" size="small" icon={SquareArrowOutUpRight} href={playground}>
            Open in playground
          </Button>
          {id !== "runtime" && <MakeExerciseButton source={source} name={subject} />}
          <CopyButton look="primary" size="small" text={output.source}>
            Copy code
          </CopyButton>
        </div>
        <Code source={output.source.trimEnd()} className="max-h-[40rem] bg-code text-[13px]!" />
        {note && (
          <p className="border-t border-line px-3.5 py-2 text-[0.8125rem] leading-5 text-muted">
            <RichText>{note}</RichText>
          </p>
        )}
      </div>
      {verdict?.status === "checked" && <RulesTable rows={verdict.rows} />}
    </>
  );
}
