// What this browser remembers of a live room. Every page imports this file, so it stays small.
import { useMemo } from "react";
import { parseMembership, type Membership } from "@/lib/learner/room/membership";
import { progress, useProgress } from "../../progress/store";

type Name = "membership" | "instructor-key" | "projected";

/** Values that storage refused. They last until a reload. */
const held = new Map<Name, string | undefined>();
const keyOf = (name: Name): string => `exactly-one:room-${name}`;

export function readStored(name: Name): string | undefined {
  try {
    return held.has(name) ? held.get(name) : (localStorage.getItem(keyOf(name)) ?? undefined);
  } catch {
    return undefined;
  }
}

/** Not a progress record, because an export must not take a room or its key to another browser. */
export function writeStored(name: Name, text: string | undefined): void {
  try {
    if (text === undefined) localStorage.removeItem(keyOf(name));
    else localStorage.setItem(keyOf(name), text);
    held.delete(name);
  } catch {
    held.set(name, text);
  }
  progress.notify();
}

export const useStored = (name: Name): string | undefined =>
  useProgress(() => readStored(name), undefined);

export function useMembership(): Membership | undefined {
  const json = useStored("membership");
  return useMemo(() => parseMembership(json), [json]);
}
