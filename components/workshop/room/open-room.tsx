import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ROOM_PAGES } from "@/lib/learner/room/routes";
import type { Track } from "@/lib/learner/workshop/track";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { writeStored } from "./stored";
import { sendTrack, useInstruct } from "./use-instruct";

export function OpenRoom({ roomKey, track }: { roomKey: string; track: Track }): ReactNode {
  const router = useRouter();
  const { instruct, fault } = useInstruct(roomKey);
  const isEmpty = track.steps.length === 0;
  async function open(): Promise<void> {
    if (await sendTrack(instruct, track)) router.push(ROOM_PAGES.instructor);
  }
  const actions = (
    <>
      <Button size="small" look="primary" disabled={isEmpty} onClick={open}>
        Open the room on this track
      </Button>
      {fault ? (
        <Button size="small" onClick={() => writeStored("instructor-key", undefined)}>
          Forget the room
        </Button>
      ) : (
        <Button size="small" href={ROOM_PAGES.instructor}>
          Go to the room
        </Button>
      )}
    </>
  );
  return (
    <Notice
      tone={fault ? "error" : "info"}
      actions={actions}
      className="z-10 border border-edge shadow-md sm:sticky sm:top-16"
    >
      {fault ??
        (isEmpty
          ? "Choose a track for your live room."
          : "Learners in your live room see no change until you open the room on this track.")}
    </Notice>
  );
}
