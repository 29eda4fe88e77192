"use client";

import { ArrowRight, LogOut } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { sendWork } from "@/lib/learner/room/attend";
import { asTrouble, follow, type Trouble } from "@/lib/learner/room/connection";
import type { Membership } from "@/lib/learner/room/membership";
import type { LearnerEvent, OpenRoom } from "@/lib/learner/room/protocol";
import { cleanLine } from "@/lib/learner/workshop/clean-line";
import { MAX_NAME_LENGTH } from "@/lib/learner/workshop/limits";
import { NAME_DRAFT } from "@/lib/learner/workshop/person";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import type { Track } from "@/lib/learner/workshop/track";
import { progress } from "../../progress/store";
import { useDraft } from "../../progress/use-draft";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { PageHeading } from "../../ui/page-heading";
import { joinTrack } from "../track/use-track";
import { siteRoot } from "./site-root";
import { useMembership, writeStored } from "./stored";

const NO_NAME = "Type your name first, so that your instructor knows whose answers these are.";

const describe = (trouble: Trouble): string =>
  trouble === "unreachable"
    ? "The room cannot be reached. Check that you are on the same network as your instructor."
    : trouble.message;

function JoinForm({ room, track }: { room: OpenRoom; track: Track }): ReactNode {
  const router = useRouter();
  const draft = useDraft(NAME_DRAFT, "");
  const joined = useMembership();
  const member = joined?.room === room.id ? joined : undefined;
  const [fault, setFault] = useState<string>();
  const [isJoining, setJoining] = useState(false);

  async function join(): Promise<void> {
    const name = cleanLine(draft.text, MAX_NAME_LENGTH);
    if (!name) return setFault(NO_NAME);
    setJoining(true);
    try {
      // A refusal, such as that of a full room, comes before anything has changed here.
      if (!member) await sendWork(siteRoot(), progress, { room: room.id, name, track, page: "" });
      joinTrack(track);
      const next: Membership = {
        ...member,
        ...{ version: 1, room: room.id, trackId: track.id, name, revealed: room.revealed },
      };
      writeStored("membership", JSON.stringify(next));
      router.push(WORKSHOP_PAGES.track);
    } catch (error) {
      setFault(describe(asTrouble(error)));
      setJoining(false);
    }
  }

  return (
    <>
      <PageHeading
        eyebrow={member ? "You are in this room" : "Join the room"}
        title={<bdi>{track.title}</bdi>}
      />
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!isJoining) void join();
        }}
        className="panel max-w-xl space-y-4 p-4 sm:p-5"
      >
        <p id="what-is-sent" className="leading-7">
          <strong className="font-semibold">Your answers go to your instructor as you type.</strong>{" "}
          They also see your name, the step that you are on, and whether you opened hints or a
          solution. They may show an answer to the room, without your name.
        </p>
        <div className="flex flex-wrap items-end gap-3">
          <label className="grid min-w-0 flex-1 basis-56 gap-1.5 text-sm font-medium">
            Your name
            <input
              value={draft.text}
              onChange={({ target }) => {
                draft.setText(target.value);
                setFault(undefined);
              }}
              maxLength={MAX_NAME_LENGTH}
              autoComplete="name"
              aria-describedby="what-is-sent"
              aria-invalid={fault === NO_NAME}
              className="field w-full font-normal"
            />
          </label>
          <Button type="submit" look="primary" icon={ArrowRight} aria-disabled={isJoining}>
            {member ? "Continue" : "Join"}
          </Button>
        </div>
        {fault && <Notice tone="error">{fault}</Notice>}
      </form>
    </>
  );
}

export function JoinPage(): ReactNode {
  const [room, setRoom] = useState<OpenRoom>();
  const [trouble, setTrouble] = useState<Trouble>();
  const member = useMembership();
  useEffect(() => {
    const stop = follow<LearnerEvent>({ root: siteRoot() }, "events", {
      onEvent(event) {
        if (event.type === "room") setRoom(event.room);
        setTrouble(undefined);
      },
      onTrouble(next) {
        // A host with no room is asked only once.
        if (next !== "unreachable" && next.status === 404) stop();
        setTrouble(next);
      },
    });
    return stop;
  }, []);

  return (
    <>
      {room?.track ? (
        <JoinForm room={room} track={room.track} />
      ) : (
        <>
          <PageHeading title="Join a room" />
          <Notice tone={trouble ? "warning" : "info"} className="max-w-xl">
            {trouble
              ? describe(trouble)
              : room
                ? "Your instructor has not opened the room yet. This page changes when they do."
                : "Looking for the room…"}
          </Notice>
        </>
      )}
      {member && (
        <div className="mt-6 max-w-xl space-y-2">
          <Button icon={LogOut} onClick={() => writeStored("membership", undefined)}>
            Leave the room
          </Button>
          <p className="text-sm leading-6 text-muted">
            After you leave, nothing more is sent. You keep your work, and your instructor keeps
            what they already have.
          </p>
        </div>
      )}
    </>
  );
}
