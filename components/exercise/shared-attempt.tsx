import { ArrowLeft } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { readPredictions } from "@/lib/course/grading/predictions";
import { readAttempt } from "@/lib/learner/share/attempt-link";
import { asEditorText } from "@/lib/support/text/editor-text";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { LinkFaultNotice } from "../share/link-fault";
import { goTo } from "../share/history";
import { useKeptFragment } from "../share/use-address";
import { useScratchDraft } from "../share/use-scratch-draft";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { AttemptView } from "./attempt-view";
import type { ExerciseData } from "./exercise-data";
import { ShareButton } from "./share-button";
import { useExerciseAttempt, type Attempt } from "./use-attempt";

/** Graded like any answer, but held in memory, so the reader's draft and progress stay as they are. */
function Visit({ data, source }: { data: ExerciseData; source: string }): ReactNode {
  const { id, start, kind } = data.rules;
  const draft = useScratchDraft(source);
  const isFullyPredicted = kind === "predict" && readPredictions(start, source)?.every(Boolean);
  const attempt: Attempt = {
    draft,
    hasPassed: false,
    // Predictions are marked at once when they match this.
    passedSource: isFullyPredicted ? source : undefined,
    recordPass: () => undefined,
    // The solution is the same one, whichever attempt it was opened from.
    recordSolutionSeen: useExerciseAttempt(id, start).recordSolutionSeen,
  };
  return (
    <>
      <Toolbar title="Shared attempt">
        <ResetButton draft={draft} />
        <ShareButton exerciseId={id} source={draft.text} />
      </Toolbar>
      <AttemptView data={data} attempt={attempt} isActive />
    </>
  );
}

export function SharedAttempt({ data, hash }: { data: ExerciseData; hash: string }): ReactNode {
  const decoded = useMemo(() => readAttempt(hash), [hash]);
  useKeptFragment();
  const back = (
    <Button size="small" icon={ArrowLeft} onClick={() => goTo("")}>
      Back to your answer
    </Button>
  );
  if (decoded.status !== "ok") return <LinkFaultNotice fault={decoded.status} actions={back} />;
  return (
    <>
      <Notice tone="info" className="rounded-none border-b border-line" actions={back}>
        This attempt came from a link. Edits to it are not saved, so share it again to send them
        back. Your own answer and progress are untouched.
      </Notice>
      <Visit key={hash} data={data} source={asEditorText(decoded.text)} />
    </>
  );
}
