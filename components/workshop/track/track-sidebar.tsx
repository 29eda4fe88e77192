import { LogOut, Send } from "lucide-react";
import type { ReactNode } from "react";
import { exerciseAnchor, lessonPath } from "@/lib/course/content/routes";
import { itineraryOf, stopAt } from "@/lib/learner/workshop/itinerary";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import { SidebarFrame } from "../../lesson/sidebar-frame";
import { ROW, SidebarLesson } from "../../lesson/sidebar-lesson";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { setActiveTrack } from "./active-track";
import { PassMark } from "./pass-mark";
import type { JoinedTrack } from "./track-scope";
import { useStopPath } from "./use-stop-path";
import { useTrackPasses } from "./use-track";

function TrackCard({ title, canHandIn }: { title: string; canHandIn: boolean }): ReactNode {
  return (
    <div className="rounded-xl bg-accent-soft p-3 max-lg:mt-3 lg:-mt-2 lg:mb-4">
      <p className="eyebrow">You are in a track</p>
      <Link href={WORKSHOP_PAGES.track} className="link block py-1 font-semibold wrap-anywhere">
        {title}
      </Link>
      <div className="mt-1.5 flex gap-2">
        {canHandIn && (
          <Button href={WORKSHOP_PAGES.handIn} look="primary" size="small" icon={Send}>
            Submit
          </Button>
        )}
        <Button size="small" icon={LogOut} onClick={() => setActiveTrack("")}>
          Leave track
        </Button>
      </div>
    </div>
  );
}

/** A lesson's page shows all of its exercises, so those that the track leaves out are labeled. */
function OptionalLabels({ ids }: { ids: string[] }): ReactNode {
  if (ids.length === 0) return null;
  const labels = ids.map((id) => `#${CSS.escape(exerciseAnchor(id))} > :first-child > p::after`);
  return (
    <style>{`${labels.join()}{content:" · Optional, not submitted";color:var(--color-muted)}`}</style>
  );
}

export function TrackSidebar({ track, lessons }: JoinedTrack): ReactNode {
  const pathname = useStopPath();
  const { stops, exercises } = itineraryOf(track.steps, lessons, track);
  const { isPassed, ...passed } = useTrackPasses(track, exercises);
  const onPage = lessons.find(({ slug }) => lessonPath(slug) === pathname)?.exercises ?? [];
  return (
    <SidebarFrame
      label="Track"
      page={pathname}
      title={`Track: ${track.title}`}
      heading={<TrackCard title={track.title} canHandIn={passed.total > 0} />}
      passed={passed.total > 0 ? passed : undefined}
    >
      <OptionalLabels ids={onPage.filter((one) => !exercises.includes(one)).map(({ id }) => id)} />
      <ol className="mt-4">
        {stops.map(({ lesson, path, title, exercises: own }) =>
          lesson ? (
            <SidebarLesson
              key={path}
              lesson={{ ...lesson, exercises: own }}
              pathname={pathname}
              isPassed={isPassed}
            />
          ) : (
            <li key={path}>
              <Link
                href={path}
                aria-current={path === pathname ? "page" : undefined}
                className={ROW}
              >
                <PassMark isPassed={own.every(({ id }) => isPassed(id))} />
                {title}
              </Link>
            </li>
          ),
        )}
      </ol>
      {stopAt(stops, pathname) < 0 && (
        <p className="mt-4 px-3 text-[0.8125rem] leading-5 text-muted">
          This page is not part of the track. Leave the track to see the whole course: your work in
          it is kept.
        </p>
      )}
    </SidebarFrame>
  );
}
