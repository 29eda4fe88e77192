"use client";

import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { usePathname } from "next/navigation";
import { use, useState, type ReactNode } from "react";
import { groupByPart, type LessonEntry } from "@/lib/course/contents";
import { ScopeContext } from "../progress/scope";
import { usePassed } from "../progress/store";
import { ProgressBar } from "../ui/progress-bar";
import { SidebarLesson } from "./sidebar-lesson";

/** The course's contents with the reader's progress. On a narrow screen it folds into one line. */
export function Sidebar({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const pathname = usePathname();
  const [openOn, setOpenOn] = useState<string>();
  const isOpen = openOn === pathname;
  const { prefix } = use(ScopeContext);
  const recordIds = lessons.flatMap(({ exercises }) => exercises.map(({ id }) => prefix + id));
  const passed = usePassed(recordIds);
  const count = `${passed.size} of ${recordIds.length} exercises passed`;
  return (
    <nav
      aria-label="Course"
      className="shrink-0 border-b border-line text-sm lg:sticky lg:top-14 lg:h-[calc(100dvh-3.5rem)] lg:w-68 lg:overflow-y-auto lg:border-r lg:border-b-0 print:hidden"
    >
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpenOn(isOpen ? undefined : pathname)}
        className="flex h-11 w-full cursor-pointer items-center gap-2 px-4 font-medium sm:px-8 lg:hidden"
      >
        Lessons
        <ChevronDown
          aria-hidden
          size={15}
          className={clsx("text-muted transition-transform", isOpen && "rotate-180")}
        />
        <span className="ml-auto font-normal text-muted">{count}</span>
      </button>
      <div className={clsx("px-2 pb-6 lg:block lg:px-3 lg:pt-6", !isOpen && "hidden")}>
        <div className="hidden px-3 lg:block">
          <p className="mb-2 text-[0.8125rem] text-muted">{count}</p>
          <ProgressBar label="Exercises passed" done={passed.size} total={recordIds.length} />
        </div>
        {groupByPart(lessons).map(({ part, lessons: inPart }) => (
          <div key={part} className="mt-5">
            <p className="eyebrow mb-1.5 px-3">{part}</p>
            <ol>
              {inPart.map((lesson) => (
                <SidebarLesson
                  key={lesson.slug}
                  lesson={lesson}
                  pathname={pathname}
                  isPassed={(id) => passed.has(prefix + id)}
                />
              ))}
            </ol>
          </div>
        ))}
      </div>
    </nav>
  );
}
