import type { ReactNode } from "react";
import type { BuiltExample } from "./build-example";
import { GoalBar } from "./goal/goal-bar";
import { LiveExample } from "./live-example";
import { StillPictures } from "./pictures/still-pictures";

export interface LessonExampleProps {
  /** Today's first. */
  draftIds: string[];
  example: BuiltExample;
}

/** Draws an example's goal and pictures on the server, so that their scripts can come later. */
export function LessonExample({
  draftIds: [draftId = "", ...oldDraftIds],
  example,
}: LessonExampleProps): ReactNode {
  const { goal, pictures } = example;
  return (
    <LiveExample
      draftId={draftId}
      oldDraftIds={oldDraftIds}
      example={example}
      stillGoal={
        goal && <GoalBar text={goal.text} status={goal.verdict.reason ?? ""} showing="mine" />
      }
      stillPictures={pictures && <StillPictures example={example} />}
    />
  );
}
