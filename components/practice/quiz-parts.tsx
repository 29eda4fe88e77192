import clsx from "clsx";
import type { ReactNode } from "react";
import type { QuizKey } from "@/lib/course/practice/judge-quiz";
import { Code } from "../code/code";
import { ProblemText } from "../editor/problem-text";
import { WhyLink } from "../editor/why-link";

// A call is judged as a whole, so none of it may hide beyond the edge of a phone.
const WRAPPED =
  "[&_.code-line]:w-auto [&_.code-line]:pl-[calc(14px+var(--hang))] [&_.code-line]:-indent-(--hang) [&_.code-line]:whitespace-pre-wrap";

export function QuizSetup({ source }: { source: string }): ReactNode {
  return <Code source={source} className={clsx("bg-code [--hang:6ch]", WRAPPED)} />;
}

export function CallCode({ code }: { code: string }): ReactNode {
  return <Code source={code} className={clsx("min-w-0 flex-1 basis-96 [--hang:2ch]", WRAPPED)} />;
}

export function Verdict({
  problem,
  children,
}: {
  problem: QuizKey[number];
  children: ReactNode;
}): ReactNode {
  return (
    <div className="basis-full px-3.5 pb-3 text-sm leading-6">
      <p className="flex gap-1.5 font-medium [&>.mark]:mt-1">{children}</p>
      {problem && (
        <div className="flex items-baseline text-muted">
          <div className="min-w-0">
            <ProblemText problem={problem} />
          </div>
          {problem.learn && <WhyLink path={problem.learn} />}
        </div>
      )}
    </div>
  );
}

/** Open to choice until the compiler's `shownKey` is given. */
export type Answering = { picks: string } & (
  { onPick(picks: string): void; shownKey?: never } | { shownKey: QuizKey; onPick?: never }
);
