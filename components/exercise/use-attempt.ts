import { use } from "react";
import { RESTORED } from "@/lib/learner/progress/drafts";
import { exerciseDraftId } from "@/lib/learner/progress/records";
import { ScopeContext } from "../progress/scope";
import { progress, useRecord } from "../progress/store";
import { useDraft, type Draft } from "../progress/use-draft";

export interface Attempt {
  draft: Draft;
  hasPassed: boolean;
  passedSource?: string;
  recordPass(source: string): void;
  recordSolutionSeen(): void;
  /** What opening the solution costs, said beside its button. */
  solutionWarning?: string;
  /** Why a passing answer does not count, if it does not. */
  passCaveat?: string;
}

/** The answer that passed can always be restored, however many versions come after it. */
function withPassed(draft: Draft, passed: string | undefined): Draft {
  if (passed === undefined) return draft;
  const others = draft.versions.filter(({ text }) => text !== passed);
  const restore = passed === draft.text ? undefined : () => draft.replace(passed, RESTORED);
  if (!restore && draft.versions.length === 0) return draft;
  const version = { text: passed, reason: "The answer that passed", restore };
  return { ...draft, versions: [version, ...others] };
}

/** What one learner has done on one exercise. */
export function useExerciseAttempt(
  id: string,
  start: string,
  draftId: string = exerciseDraftId(id),
): Attempt {
  const { prefix } = use(ScopeContext);
  const recordId = prefix + id;
  const record = useRecord("exercise", recordId);
  const draft = useDraft(prefix + draftId, start);
  return {
    draft: withPassed(draft, record?.pass?.source),
    hasPassed: record?.pass !== undefined,
    passedSource: record?.pass?.source,
    recordPass(source) {
      const pass = progress.read("exercise", recordId)?.pass;
      if (pass?.source === source) return;
      progress.update("exercise", recordId, { pass: { at: pass?.at ?? Date.now(), source } });
    },
    recordSolutionSeen: () => progress.update("exercise", recordId, { sawSolution: true }),
  };
}
