import { Pencil, Plus } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import type { LiveLearner, LiveView } from "@/lib/learner/room/live-report";
import {
  exerciseStep,
  isStepOf,
  lessonStep,
  stopAt,
  type Stop,
} from "@/lib/learner/workshop/itinerary";
import { editPlan, openPlan, PLAN_DRAFT } from "@/lib/learner/workshop/plan";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { parseTrack, type Track } from "@/lib/learner/workshop/track";
import { progress } from "../../progress/store";
import { Button } from "../../ui/button";
import { sendTrack, type Instruct } from "./use-instruct";

/** The planner's copy of this track, which may have edits that the room has not been given. */
function planOf({ id }: Track): Track | undefined {
  const plan = parseTrack(progress.read("draft", PLAN_DRAFT)?.text);
  return plan?.id === id ? plan : undefined;
}

function Names({ learners }: { learners: LiveLearner[] }): ReactNode {
  if (learners.length === 0) return null;
  return (
    <p className="wrap-anywhere">
      <span className="font-medium text-accent">{learners.length} here: </span>
      {learners.map(({ key, label, isConnected }, index) => (
        <Fragment key={key}>
          {index > 0 && ", "}
          <bdi>{label}</bdi>
          {!isConnected && <span className="text-muted"> (away)</span>}
        </Fragment>
      ))}
    </p>
  );
}

interface AddStepProps {
  track: Track;
  lessons: LessonEntry[];
  instruct: Instruct;
}

function AddStep({ track, lessons, instruct }: AddStepProps): ReactNode {
  const [step, setStep] = useState("");
  async function add(): Promise<void> {
    if (!(await sendTrack(instruct, { ...track, steps: [...track.steps, step] }))) return;
    setStep("");
    // Otherwise the planner's next edit would take the step away again.
    const plan = planOf(track);
    if (plan && !plan.steps.includes(step))
      editPlan(progress, plan, { steps: [...plan.steps, step] });
  }
  return (
    <div className="mt-3 flex gap-2 text-sm">
      <select
        aria-label="Step to add"
        value={step}
        onChange={({ target }) => setStep(target.value)}
        className="field w-0 flex-1"
      >
        <option value="">Choose a lesson or an exercise</option>
        {lessons.map(({ slug, title, exercises }) => (
          <optgroup key={slug} label={title}>
            <option
              value={lessonStep(slug)}
              disabled={track.steps.some((each) => isStepOf(slug, each))}
            >
              Lesson: {title}
            </option>
            {exercises.map(({ id, title: name }) => (
              <option
                key={id}
                value={exerciseStep(id)}
                disabled={track.steps.includes(exerciseStep(id))}
              >
                {name}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <Button icon={Plus} disabled={!step} onClick={add}>
        Add a step
      </Button>
    </div>
  );
}

/** Who is on which step, and what the instructor can change about the steps. */
export function Steps({
  view: { room, learners },
  stops,
  ...adding
}: AddStepProps & { view: LiveView; stops: Stop[] }): ReactNode {
  const { track, instruct } = adding;
  const places = learners.map(({ page }) => stopAt(stops, page));
  const at = (place: number): LiveLearner[] => learners.filter((_, who) => places[who] === place);
  return (
    <section aria-label="Steps" className="min-w-0">
      <div className="mb-3 flex items-center justify-between gap-2">
        <h2 className="text-lg font-semibold tracking-tight">Who is on which step</h2>
        <Button
          size="small"
          look="quiet"
          icon={Pencil}
          href={WORKSHOP_PAGES.plan}
          onClick={() => planOf(track) ?? openPlan(progress, track)}
        >
          Edit the track
        </Button>
      </div>
      <ol
        tabIndex={0}
        className="panel relative max-h-96 divide-y divide-line overflow-y-auto! text-sm leading-6"
      >
        {stops.map(({ path, title, lesson, exercises }, place) => (
          <li key={path} className="px-4 py-2">
            {lesson && <p className="font-semibold wrap-anywhere">{title}</p>}
            {exercises.map(({ id, title: name }) => {
              const isRevealed = room.revealed.includes(id);
              return (
                <div key={id} className="flex items-center justify-between gap-2 wrap-anywhere">
                  <span className={lesson ? "text-muted" : "font-semibold"}>{name}</span>
                  <Button
                    size="small"
                    look={isRevealed ? "outline" : "quiet"}
                    onClick={() => instruct("reveal", { exercise: id, isRevealed: !isRevealed })}
                  >
                    {isRevealed ? "Undo reveal" : "Reveal solution"}
                    <span className="sr-only">: {name}</span>
                  </Button>
                </div>
              );
            })}
            <Names learners={at(place)} />
          </li>
        ))}
        {at(-1).length > 0 && (
          <li className="px-4 py-2">
            <p className="text-muted">Not on a step</p>
            <Names learners={at(-1)} />
          </li>
        )}
      </ol>
      <AddStep {...adding} />
    </section>
  );
}
