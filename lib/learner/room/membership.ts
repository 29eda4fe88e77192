// Every page imports this file, so it stays small.
import { hasFields, isText, optional, parseShape, type Test } from "../../support/files/shape";

/** The room that this browser has joined. The work itself is the track's progress. */
export interface Membership {
  version: 1;
  room: string;
  trackId: string;
  name: string;
  revealed: string[];
  helpRequest?: number;
}

const isMembership = hasFields({
  version: (version) => version === 1,
  room: isText,
  trackId: isText,
  name: isText,
  revealed: (ids) => Array.isArray(ids) && ids.every(isText),
  helpRequest: optional(Number.isFinite),
} satisfies Record<keyof Membership, Test>);

export const parseMembership = (json: string = ""): Membership | undefined =>
  parseShape(json, isMembership);
