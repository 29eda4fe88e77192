"use client";

import clsx from "clsx";
import { usePathname } from "next/navigation";
import { use, type ReactNode } from "react";
import { groupByPart, OPTIONAL_PART, type LessonEntry } from "@/lib/course/content/contents";
import { usePassed } from "../progress/store";
import { LazyTrackSidebar } from "../workshop/track/lazy-navigation";
import { TrackContext } from "../workshop/track/track-scope";
import { SidebarFrame } from "./sidebar-frame";
import { SidebarLesson } from "./sidebar-lesson";

function CourseSidebar({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const pathname = usePathname();
  const ids = lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id));
  const passed = usePassed(ids);
  return (
    <SidebarFrame label="Course" title="Lessons" passed={{ done: passed.size, total: ids.length }}>
      {groupByPart(lessons).map(({ part, lessons: inPart }) => (
        <div
          key={part}
          className={clsx("mt-5", part === OPTIONAL_PART && "border-t border-line pt-5")}
        >
          <p className="eyebrow mb-1.5 px-3">
            {part === OPTIONAL_PART && "Optional · "}
            {part}
          </p>
          <ol>
            {inPart.map((lesson) => (
              <SidebarLesson
                key={lesson.slug}
                lesson={lesson}
                pathname={pathname}
                isPassed={(id) => passed.has(id)}
              />
            ))}
          </ol>
        </div>
      ))}
    </SidebarFrame>
  );
}

/** The contents of the course, or of the track that the reader is in, with their progress. */
export function Sidebar({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const joined = use(TrackContext);
  return joined ? <LazyTrackSidebar {...joined} /> : <CourseSidebar lessons={lessons} />;
}
