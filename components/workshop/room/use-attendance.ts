import { useEffect, useState } from "react";
import { attend, type News, type Status } from "@/lib/learner/room/attend";
import { parseMembership, type Membership } from "@/lib/learner/room/membership";
import { MAX_PAGE_LENGTH } from "@/lib/learner/room/protocol";
import { parseTrack } from "@/lib/learner/workshop/track";
import { progress } from "../../progress/store";
import { BASE_PATH } from "../../site/base-path";
import { activeTrackJson, setActiveTrack } from "../track/active-track";
import { siteRoot } from "./site-root";
import { readStored, writeStored } from "./stored";

const readMembership = (): Membership | undefined => parseMembership(readStored("membership"));

export function updateMembership(changes: Partial<Membership>): void {
  const member = readMembership();
  if (member) writeStored("membership", JSON.stringify({ ...member, ...changes }));
}

/** Only the pages of a track are named, and of the query and fragment only a team's own id. */
function currentPage(): string {
  const path = location.pathname.slice(BASE_PATH.length);
  const isInTrack = parseTrack(activeTrackJson())?.id === readMembership()?.trackId;
  if (!isInTrack || !/^\/(learn|exercises|workshop)\//.test(path)) return "";
  const teamId = /^(\?id=|#)team\.[^&#]+/.exec(location.search + location.hash)?.[0] ?? "";
  return (path + teamId).slice(0, MAX_PAGE_LENGTH);
}

/** Not every browser has an event for the router's moves between a team's own pages. */
const PAGE_CHECK_MS = 500;

export function useAttendance(): { status: Status; news?: News; dismissNews(): void } {
  const [status, setStatus] = useState<Status>("sending");
  const [news, setNews] = useState<News>();

  useEffect(() => {
    const attendance = attend({
      root: siteRoot(),
      store: progress,
      membership: { read: readMembership, update: updateMembership },
      page: currentPage,
      onStatus: setStatus,
      onNews(next) {
        if (next.kind === "other-track") setActiveTrack(readMembership()?.trackId ?? "");
        setNews(next);
      },
    });
    // The tab that is being used speaks for the learner.
    const check = (): void => void (document.hidden || attendance.check());

    // A browser allows six connections to a server, so tabs in the background give theirs up.
    let stopListening: (() => void) | undefined;
    function connect(): void {
      stopListening?.();
      stopListening = document.hidden ? undefined : attendance.listen();
    }

    connect();
    check();
    const unsubscribe = progress.subscribe(check);
    const timer = setInterval(check, PAGE_CHECK_MS);
    const ending = new AbortController();
    document.addEventListener("visibilitychange", connect, ending);
    for (const event of ["online", "offline"]) addEventListener(event, connect, ending);
    return () => {
      ending.abort();
      clearInterval(timer);
      unsubscribe();
      stopListening?.();
      attendance.stop();
    };
  }, []);

  return { status, news, dismissNews: () => setNews(undefined) };
}
