"use client";

import { use, type ReactNode } from "react";
import { exercisePath } from "@/lib/course/content/routes";
import { FormatButton } from "../editor/format-button";
import { isTeamId } from "@/lib/learner/workshop/routes";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { useNearScreen } from "../editor/use-near-screen";
import { ScopeContext } from "../progress/scope";
import { useAddress } from "../share/use-address";
import { lazyPart } from "../ui/lazy-part";
import { Mark } from "../ui/mark";
import { AttemptView } from "./attempt-view";
import type { ExerciseData } from "./exercise-data";
import { Hints } from "./hints";
import { ShareButton } from "./share-button";
import { useExerciseAttempt } from "./use-attempt";

const SharedAttempt = lazyPart(
  async () => (await import("./shared-attempt")).SharedAttempt,
  "Opening the shared attempt…",
);

/** The fragment of a link to an attempt, even of one that was cut inside the word. */
const ATTEMPT_HASH = /#(attempt.*|a|at|att|atte|attem|attemp)$/;

function OwnAttempt({ data }: { data: ExerciseData }): ReactNode {
  const { rules } = data;
  const attempt = useExerciseAttempt(rules.id, rules.start);
  const [ref, isNear] = useNearScreen<HTMLDivElement>();
  // The link leads to the exercise's public page, which has the solution. A team's own has none.
  const { showsSolutions } = use(ScopeContext);
  const title = (
    <span className="flex items-center gap-3">
      <span className={attempt.hasPassed ? "max-sm:sr-only" : undefined}>
        {rules.kind === "predict" ? "Which lines compile?" : "answer.tsx"}
      </span>
      {attempt.hasPassed && (
        <span className="flex items-center gap-1 text-good">
          <Mark isGood /> Passed
        </span>
      )}
    </span>
  );
  return (
    <div ref={ref} className="panel skips-off-screen">
      <Toolbar title={title}>
        <ResetButton draft={attempt.draft} />
        {rules.kind !== "predict" && <FormatButton draft={attempt.draft} />}
        {showsSolutions && !isTeamId(rules.id) && (
          <ShareButton exerciseId={rules.id} source={attempt.draft.text} />
        )}
      </Toolbar>
      <AttemptView data={data} attempt={attempt} isActive={isNear} />
    </div>
  );
}

export interface WorkspaceProps {
  data: ExerciseData;
  /** The task, under any heading. */
  children: ReactNode;
  /** `page` puts the task beside the editor on a wide screen. */
  layout: "page" | "inline";
}

/** Where an exercise is answered, or where someone else's answer is shown. */
export function Workspace({ data, children, layout }: WorkspaceProps): ReactNode {
  const { rules, hints } = data;
  const hash = useAddress(exercisePath(rules.id))?.match(ATTEMPT_HASH)?.[0];
  return (
    <div className={layout === "page" ? "exercise-page" : undefined}>
      <div className="exercise-brief mb-5">
        {children}
        {rules.kind === "fix" && (
          <p className="mt-3 text-sm leading-6 text-muted">
            When your code compiles, we run it and check the result. Use runtime checks to narrow
            the types. A type assertion (<code className="inline-code">as</code>), a non-null
            assertion (<code className="inline-code">!</code>) or{" "}
            <code className="inline-code">any</code> only hides the error, and does not pass.
          </p>
        )}
        <Hints id={rules.id} hints={hints} isRecorded={hash === undefined} />
      </div>
      {hash === undefined ? (
        <OwnAttempt data={data} />
      ) : (
        <div className="panel">
          <SharedAttempt data={data} hash={hash} />
        </div>
      )}
    </div>
  );
}
