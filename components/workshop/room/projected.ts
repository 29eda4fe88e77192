import { ROOM_PAGES } from "@/lib/learner/room/routes";
import { BASE_PATH } from "../../site/base-path";
import { writeStored } from "./stored";

/** All that the projector's window is told. It has no field for a name. */
export type Projected =
  | { kind: "address"; title: string; address: string }
  | { kind: "answer"; title: string; source: string; failedChecks: string[] };

/** The projector has a window of its own, so that it can be on another screen than the names. */
export function project(projected: Projected): void {
  writeStored("projected", JSON.stringify(projected));
  // With a fragment, a window that is already open comes forward without reloading.
  open(`${BASE_PATH}${ROOM_PAGES.projector}#content`, "exactly-one-projector")?.focus();
}
