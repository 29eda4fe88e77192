import { ListPlus, Replace } from "lucide-react";
import { useState, type ReactNode } from "react";
import { lessonsIn } from "@/lib/learner/workshop/itinerary";
import { readTeamLesson, toTeamLesson } from "@/lib/learner/workshop/read-team-lesson";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { lessonIdOf } from "@/lib/learner/workshop/team-lesson";
import { withLesson } from "@/lib/learner/workshop/track-link";
import type { Draft } from "../../progress/use-draft";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import type { Plan } from "../plan/use-plan";

interface AddToTrackProps {
  plan: Plan;
  markdown: string;
  title: string;
  /** The id of the track's lesson that the text came from, or was last added as. */
  origin: Draft;
}

export function AddToTrack({ plan, markdown, title, origin }: AddToTrackProps): ReactNode {
  const [refusal, setRefusal] = useState<{ markdown: string; fault: string }>();
  const lessons = lessonsIn(plan.track);
  const edited = lessons.find(({ id }) => id === origin.text);
  const namesake = [edited, ...lessons].find((lesson) => lesson?.title === title);

  /** In the place of the lesson with this id, or else as a new one. */
  function add(replaced?: string): void {
    // The preview may be a keystroke behind.
    const read = readTeamLesson(markdown);
    read.title ||= lessons.find(({ id }) => id === replaced)?.title ?? "";
    if (!read.title)
      return setRefusal({
        markdown,
        fault: "The lesson needs a title. Start it with a line such as “# Our Tag”.",
      });
    let id = replaced ?? lessonIdOf(read.title);
    for (let number = 2; !replaced && lessons.some((other) => other.id === id); number += 1)
      id = lessonIdOf(`${read.title} ${number}`);
    const { track, fault } = withLesson(plan.track, toTeamLesson(id, markdown, read));
    if (!track) return setRefusal({ markdown, fault });
    plan.edit(track);
    origin.setText(id);
    setRefusal(undefined);
  }

  const isAdded = lessons.some((lesson) => lesson.markdown === markdown);
  const toTrack = (
    <Button size="small" href={WORKSHOP_PAGES.plan}>
      Go to the track
    </Button>
  );
  return (
    <div className="space-y-2">
      <div className="flex flex-wrap gap-2">
        {/* Not `disabled`, which would drop the keyboard's focus. */}
        <Button
          look="primary"
          icon={ListPlus}
          aria-disabled={isAdded}
          onClick={() => isAdded || add(namesake?.id)}
        >
          {namesake ? "Update it in my track" : "Add to my track"}
        </Button>
        {edited && !namesake && !isAdded && (
          <Button icon={Replace} className="max-w-full" onClick={() => add(edited.id)}>
            <span className="truncate">Replace “{edited.title}” in my track</span>
          </Button>
        )}
      </div>
      {refusal?.markdown === markdown && <Notice tone="error">{refusal.fault}</Notice>}
      {isAdded && (
        <Notice tone="good" actions={toTrack}>
          It is in the track that you are planning.
        </Notice>
      )}
    </div>
  );
}
