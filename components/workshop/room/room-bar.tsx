import clsx from "clsx";
import { Hand, X } from "lucide-react";
import type { ReactNode } from "react";
import type { News, Status } from "@/lib/learner/room/attend";
import type { Membership } from "@/lib/learner/room/membership";
import { ROOM_PAGES } from "@/lib/learner/room/routes";
import { pathInTrack, WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { setActiveTrack } from "../track/active-track";
import { useActiveTrack } from "../track/use-track";
import { writeStored } from "./stored";
import { updateMembership, useAttendance } from "./use-attendance";

const FLOATING = "pointer-events-auto border border-edge shadow-lg";

const NEWS: Record<News["kind"], string> = {
  "other-track": "Your instructor moved the room to another track. Your work so far is kept.",
  "added-step": "Your instructor added a step to the track.",
  "edited-track": "Your instructor changed the track.",
  revealed: "Your instructor revealed the solution to an exercise.",
  helped: "Your instructor marked your request for help as done.",
};

function NewsNotice({ news, onDismiss }: { news: News; onDismiss(): void }): ReactNode {
  const isRevealed = news.kind === "revealed";
  const actions = (
    <>
      {news.kind !== "helped" && (
        <Button
          size="small"
          href={isRevealed ? pathInTrack(news.exercise) : WORKSHOP_PAGES.track}
          onClick={onDismiss}
        >
          {isRevealed ? "Open the exercise" : "See the track"}
        </Button>
      )}
      <Button size="small" look="quiet" icon={X} label="Dismiss" onClick={onDismiss} />
    </>
  );
  return (
    <Notice tone="info" actions={actions} className={FLOATING}>
      {NEWS[news.kind]}
    </Notice>
  );
}

function troubleIn(status: Status): string | undefined {
  if (status === "sent" || status === "sending") return undefined;
  return status === "unreachable"
    ? "The room cannot be reached. Keep working on this page: your work is saved here, and is sent when the room is back."
    : `${status.message} Your work is saved here, but has not been sent.`;
}

/** Floats over every page of someone who has joined a room. */
export function RoomBar({ member }: { member: Membership }): ReactNode {
  const { status, news, dismissNews } = useAttendance();
  const track = useActiveTrack();
  const isOutside = track !== "unknown" && track?.id !== member.trackId;
  const trouble = troubleIn(status);
  const wantsHelp = member.helpRequest !== undefined;
  const leave = (
    <Button size="small" onClick={() => writeStored("membership", undefined)}>
      Leave the room
    </Button>
  );
  return (
    // The height lets the end of the page scroll out from under the bar.
    <div className="h-16 print:hidden">
      <section
        aria-label="Live room"
        data-status={typeof status === "string" ? status : "refused"}
        // Leaving the editor would take its keys away, and move these buttons in the middle of a tap.
        onMouseDown={(event) => event.preventDefault()}
        className="above-keys pointer-events-none fixed right-3 z-20 grid w-[min(26rem,100vw-1.5rem)] justify-items-end gap-2"
      >
        {news && <NewsNotice news={news} onDismiss={dismissNews} />}
        {trouble && (
          <Notice tone="warning" className={FLOATING} actions={status !== "unreachable" && leave}>
            {trouble}
          </Notice>
        )}
        {isOutside && !trouble && (
          <Notice
            tone="info"
            className={FLOATING}
            actions={
              <>
                <Button
                  size="small"
                  href={WORKSHOP_PAGES.track}
                  onClick={() => setActiveTrack(member.trackId)}
                >
                  Back to the track
                </Button>
                {leave}
              </>
            }
          >
            This tab is outside the room's track, so your instructor does not see this work.
          </Notice>
        )}
        <div className={clsx("flex items-center gap-3 rounded-xl bg-page p-1", FLOATING)}>
          <Link
            href={ROOM_PAGES.join}
            className="flex min-h-8 items-center gap-2 pl-2 text-[0.8125rem] font-medium hover:text-accent pointer-coarse:[body:has(.key-row)_&]:hidden"
          >
            <span className={clsx("size-2 rounded-full", trouble ? "bg-warn" : "bg-good")} />
            {status === "unreachable" ? "Not connected" : trouble ? "Not sent" : "In the room"}
          </Link>
          <Button
            size="small"
            look={wantsHelp ? "primary" : "outline"}
            icon={Hand}
            onClick={() => updateMembership({ helpRequest: wantsHelp ? undefined : Date.now() })}
          >
            {wantsHelp ? "Cancel help request" : "Ask for help"}
          </Button>
        </div>
      </section>
    </div>
  );
}
