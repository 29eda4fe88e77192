import type { ReactNode } from "react";
import { MAX_NOTES_LENGTH, MAX_TITLE_LENGTH } from "@/lib/learner/workshop/limits";
import type { Track } from "@/lib/learner/workshop/track";

interface DetailsProps {
  track: Track;
  onChange(changes: Partial<Track>): void;
}

export function Details({ track, onChange }: DetailsProps): ReactNode {
  const room = MAX_NOTES_LENGTH - track.notes.length;
  return (
    <div className="grid gap-4 text-sm">
      <label className="grid gap-1.5 font-medium">
        Title
        <input
          value={track.title}
          onChange={({ target }) => onChange({ title: target.value })}
          maxLength={MAX_TITLE_LENGTH}
          placeholder="Workshop"
          className="field w-full font-normal"
        />
      </label>
      <label className="grid gap-1.5 font-medium">
        <span className="flex justify-between">
          Notes for learners
          {room < 200 && <span className="font-normal text-muted">{room} characters left</span>}
        </span>
        <textarea
          value={track.notes}
          onChange={({ target }) => onChange({ notes: target.value })}
          maxLength={MAX_NOTES_LENGTH}
          rows={3}
          placeholder="When you meet, and where to send submissions. You can use Markdown"
          className="field w-full font-normal"
        />
      </label>
      <div>
        <label className="flex min-h-6 w-fit cursor-pointer items-center gap-2.5 font-medium">
          <input
            type="checkbox"
            checked={track.showsSolutions}
            onChange={({ target }) => onChange({ showsSolutions: target.checked })}
            aria-describedby="solutions-note"
            className="size-4 accent-accent"
          />
          Show solutions
        </label>
        <p id="solutions-note" className="pl-6.5 leading-6 text-muted">
          Hiding solutions does not make this a secure exam: anyone can leave the track and read
          them.
        </p>
      </div>
    </div>
  );
}
