import { Download, ListPlus } from "lucide-react";
import { useMemo, useRef, useState, type ReactNode } from "react";
import type { MadeExercise } from "@/lib/course/generate/exercise";
import {
  CHAT_LINK_LENGTH,
  MAX_NOTES_LENGTH,
  MAX_TITLE_LENGTH,
} from "@/lib/learner/workshop/limits";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { exerciseFile, exerciseLinkPath, withId } from "@/lib/learner/workshop/team-exercise";
import type { TeamExercise } from "@/lib/learner/workshop/track";
import { namesakeOf, withExercise } from "@/lib/learner/workshop/track-link";
import { formatCount } from "@/lib/support/text/format-count";
import { BASE_PATH } from "../../site/base-path";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { Notice } from "../../ui/notice";
import { LearnersLink } from "../learners-link";
import { usePlan } from "../plan/use-plan";

export type Wording = Pick<MadeExercise, "title" | "text">;

interface ShareExerciseProps {
  exercise: MadeExercise;
  onChange(wording: Partial<Wording>): void;
}

/** Either a question about an exercise that this one may correct, or the result of adding it. */
type Outcome = { namesake: TeamExercise; fault?: never } | { fault?: string; namesake?: never };

const LABEL = "grid gap-1.5 font-medium";

/** The exercise's title and text, and the three ways to pass it on. */
export function ShareExercise({ exercise, onChange }: ShareExerciseProps): ReactNode {
  const plan = usePlan();
  const link = useMemo(() => location.origin + BASE_PATH + exerciseLinkPath(exercise), [exercise]);
  const [outcome, setOutcome] = useState<{ link: string } & Outcome>();
  const addButton = useRef<HTMLButtonElement>(null);

  function add(replaced?: string): void {
    const { track, fault } = withExercise(plan.track, withId(exercise), replaced);
    if (track) plan.edit(track);
    setOutcome({ link, fault });
    addButton.current?.focus();
  }
  function addOrAsk(): void {
    const namesake = namesakeOf(plan.track, withId(exercise));
    if (namesake) setOutcome({ link, namesake });
    else add();
  }
  const { namesake, fault } = outcome ?? {};
  const save = (): void =>
    download(`${exercise.exportName}.exercise.json`, "application/json", exerciseFile(exercise));
  const toTrack = (
    <Button size="small" href={WORKSHOP_PAGES.plan}>
      Go to the track
    </Button>
  );

  return (
    <div className="space-y-3.5 text-sm leading-6">
      <label className={LABEL}>
        Title
        <input
          value={exercise.title}
          maxLength={MAX_TITLE_LENGTH}
          onChange={({ target }) => onChange({ title: target.value })}
          className="field w-full font-normal"
        />
      </label>
      <label className={LABEL}>
        Your text, shown above the task
        <textarea
          rows={3}
          value={exercise.text}
          maxLength={MAX_NOTES_LENGTH}
          placeholder="Where the team uses it, and why it has these rules"
          onChange={({ target }) => onChange({ text: target.value })}
          className="field w-full py-2 font-normal"
        />
      </label>
      <LearnersLink link={link}>
        <Button icon={Download} onClick={save}>
          Save as a file
        </Button>
        <Button ref={addButton} icon={ListPlus} onClick={addOrAsk}>
          Add to my track
        </Button>
      </LearnersLink>
      {outcome?.link === link && namesake && (
        <Notice
          tone="warning"
          actions={
            <>
              <Button size="small" look="primary" onClick={() => add(namesake.id)}>
                Replace it
              </Button>
              <Button size="small" onClick={() => add()}>
                Keep both
              </Button>
            </>
          }
        >
          Your track already has an exercise called{" "}
          <bdi className="font-semibold">{namesake.title}</bdi>. This one is graded differently, so
          if you replace it, learners start the exercise again.
        </Notice>
      )}
      {outcome?.link === link && !namesake && (
        <Notice tone={fault ? "error" : "good"} actions={toTrack}>
          {fault ?? "It is in the track that you are planning."}
        </Notice>
      )}
      {link.length > CHAT_LINK_LENGTH && (
        <p className="text-muted">
          The link has {formatCount(link.length)} characters, which some chat tools cut. If that
          happens, send the file.
        </p>
      )}
    </div>
  );
}
