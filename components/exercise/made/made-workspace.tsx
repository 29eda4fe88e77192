import type { ReactNode } from "react";
import type { TeamExercise } from "@/lib/learner/workshop/track";
import { FailureNotice } from "../../editor/failure-notice";
import { Workspace } from "../workspace";
import { TaskView } from "./task-view";
import { useMadeData } from "./use-made-data";

type MadeWorkspaceProps = { exercise: TeamExercise } & (
  { layout?: "page"; heading: ReactNode } | { layout: "inline"; heading?: never }
);

/** A team's own exercise, on the course's exercise screen. */
export function MadeWorkspace({
  exercise,
  heading,
  layout = "page",
}: MadeWorkspaceProps): ReactNode {
  const { data, failure } = useMadeData(exercise, exercise.id);
  const brief = (
    <>
      {heading}
      {exercise.text && (
        <p dir="auto" className="mb-4 leading-7 wrap-anywhere whitespace-pre-wrap">
          {exercise.text}
        </p>
      )}
      <TaskView task={exercise.task} />
    </>
  );
  if (data) {
    return (
      <Workspace key={exercise.id} data={data} layout={layout}>
        {brief}
      </Workspace>
    );
  }
  return (
    <div className={layout === "page" ? "exercise-page" : undefined}>
      <div className="exercise-brief mb-5">{brief}</div>
      <div className="panel">
        <p role="status" className="px-4 py-3 text-sm text-muted">
          {failure ? "This exercise could not be started." : "Starting the compiler…"}
        </p>
        <FailureNotice kind={failure} />
      </div>
    </div>
  );
}
