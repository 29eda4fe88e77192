import { ArrowDown, ArrowUp, CornerRightDown, Pencil, X } from "lucide-react";
import type { ReactNode } from "react";
import { describeLength } from "@/lib/learner/workshop/duration";
import { moveStop, postponeExercise } from "@/lib/learner/workshop/edit-steps";
import { describeSections, lostSections } from "@/lib/learner/workshop/excerpt";
import { itineraryOf, stepsOf, type Own } from "@/lib/learner/workshop/itinerary";
import { isTeamId, WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { Button } from "../../ui/button";
import { MissingSteps } from "../missing-steps";
import type { StepsProps } from "./picker";

const TOOL = { look: "quiet", size: "small" } as const;

export function Order({ lessons, steps, onChange, own }: StepsProps & { own: Own }): ReactNode {
  const { stops, missing: unknown } = itineraryOf(steps, lessons, own);
  const missing = [...unknown, ...lostSections(stops)];
  const remove = (unwanted: string[]): void =>
    onChange(steps.filter((step) => !unwanted.includes(step)));
  const dropMissing = (
    <Button size="small" onClick={() => remove(missing)}>
      Remove them
    </Button>
  );
  return (
    <>
      <MissingSteps steps={missing} actions={dropMissing} />
      <div className="panel text-sm">
        <ol aria-label="Steps" className="max-h-[26rem] overflow-y-auto">
          {stops.map((stop, index) => {
            const { path, title, lesson, exercises } = stop;
            const note = lesson ? describeSections(stop) : "exercise";
            const isLast = index === stops.length - 1;
            return (
              <li key={path} className="border-b border-line py-1.5 pr-2 pl-4">
                <div className="flex items-center">
                  <span className="w-6.5 shrink-0 text-muted tabular-nums">{index + 1}</span>
                  <span className="min-w-0 flex-1 font-medium wrap-anywhere">
                    {title} {note && <span className="font-normal text-muted">· {note}</span>}
                  </span>
                  {lesson && isTeamId(lesson.slug) && (
                    <Button
                      {...TOOL}
                      icon={Pencil}
                      label={`Edit ${title}`}
                      href={`${WORKSHOP_PAGES.lesson}#${lesson.slug}`}
                    />
                  )}
                  {/* Not `disabled`, which would drop the keyboard's focus at either end. */}
                  <Button
                    {...TOOL}
                    icon={ArrowUp}
                    label={`Move ${title} up`}
                    aria-disabled={index === 0}
                    onClick={() => onChange(moveStop(steps, lessons, index, -1, own))}
                  />
                  <Button
                    {...TOOL}
                    icon={ArrowDown}
                    label={`Move ${title} down`}
                    aria-disabled={isLast}
                    onClick={() => onChange(moveStop(steps, lessons, index, 1, own))}
                  />
                  <Button
                    {...TOOL}
                    icon={X}
                    label={`Remove ${title}`}
                    onClick={() => remove(stepsOf(stop))}
                  />
                </div>
                {lesson &&
                  exercises.map((exercise) => (
                    <div
                      key={exercise.id}
                      className="flex min-h-6 items-center gap-1 pl-6.5 text-[0.8125rem] text-muted"
                    >
                      {exercise.title}
                      {!isLast && (
                        <Button
                          {...TOOL}
                          icon={CornerRightDown}
                          label={`Do ${exercise.title} later, on its own page`}
                          className="min-h-6! px-1.5!"
                          onClick={() =>
                            onChange(postponeExercise(steps, lessons, exercise.id, own))
                          }
                        />
                      )}
                    </div>
                  ))}
              </li>
            );
          })}
        </ol>
        <p role="status" className="bg-code px-4 py-3 text-muted">
          {stops.length > 0
            ? describeLength(stops)
            : "Nothing yet. Choose a ready track, or select a lesson."}
        </p>
      </div>
    </>
  );
}
