"use client";

import type { ReactNode } from "react";
import { lazyPart } from "../../ui/lazy-part";
import { useMembership } from "./stored";

const RoomBar = lazyPart(
  async () => (await import("./room-bar")).RoomBar,
  "Connecting to the room…",
);

/** Someone who has joined no room loads none of its code, and makes no request to it. */
export function RoomGate(): ReactNode {
  const member = useMembership();
  return member && <RoomBar key={member.room} member={member} />;
}
