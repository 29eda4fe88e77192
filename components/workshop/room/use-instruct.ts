import { useState } from "react";
import { asTrouble, post, type Trouble } from "@/lib/learner/room/connection";
import type { Endpoint } from "@/lib/learner/room/protocol";
import type { Track } from "@/lib/learner/workshop/track";
import { trackFile } from "@/lib/learner/workshop/track-link";
import { siteRoot } from "./site-root";

/** Resolves to whether the room took it. */
export type Instruct = (endpoint: Endpoint, body: object) => Promise<boolean>;

export const describeTrouble = (trouble: Trouble): string =>
  trouble === "unreachable"
    ? "The room cannot be reached. Check that “exactly-one serve --room” is still running."
    : trouble.message;

export const sendTrack = (instruct: Instruct, track: Track): Promise<boolean> =>
  instruct("track", JSON.parse(trackFile(track)) as object);

/** `fault` says why the last instruction failed. */
export function useInstruct(key: string): { instruct: Instruct; fault?: string } {
  const [fault, setFault] = useState<string>();
  const instruct: Instruct = async (endpoint, body) => {
    try {
      await post({ root: siteRoot(), token: key }, endpoint, body);
      setFault(undefined);
      return true;
    } catch (error) {
      setFault(`That was not done. ${describeTrouble(asTrouble(error))}`);
      return false;
    }
  };
  return { instruct, fault };
}
