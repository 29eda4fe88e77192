import type { ReactNode } from "react";
import { groupByPart, OPTIONAL_PART } from "@/lib/course/content/contents";
import type { Lesson } from "@/lib/course/content/read-lesson";
import { lessonPath } from "@/lib/course/content/routes";
import { formatMinutes } from "@/lib/learner/workshop/duration";
import { plural } from "@/lib/support/text/plural";
import { Link } from "../ui/link";
import { RichText } from "../ui/rich-text";

function describePart(part: string, lessons: Lesson[]): string {
  const count = plural(lessons.length, "lesson");
  if (part === OPTIONAL_PART) return `${count} that go further. Take the ones that you need.`;
  const minutes = lessons.reduce((sum, lesson) => sum + lesson.minutes, 0);
  return `${count}, about ${formatMinutes(minutes)} plus exercises.`;
}

export function Syllabus({ lessons }: { lessons: Lesson[] }): ReactNode {
  return groupByPart(lessons).map(({ part, lessons: inPart }, index) => (
    <section
      key={part}
      className="grid gap-x-8 gap-y-3 border-t border-line py-7 lg:grid-cols-[12rem_1fr]"
    >
      <div className="lg:pt-3">
        <h3 className="text-lg font-semibold tracking-tight">
          <span className="eyebrow block text-accent">
            Part {index + 1}
            {part === OPTIONAL_PART && " · Optional"}
          </span>
          {part}
        </h3>
        <p className="mt-1 text-sm leading-6 text-muted">{describePart(part, inPart)}</p>
      </div>
      <ol className="-mx-3 grid gap-x-4 sm:grid-cols-2">
        {inPart.map((lesson) => (
          <li key={lesson.slug}>
            <Link
              href={lessonPath(lesson.slug)}
              className="flex h-full gap-3 rounded-xl p-3 hover:bg-hover"
            >
              <span className="w-5 shrink-0 font-mono text-sm leading-6 text-muted">
                {lessons.indexOf(lesson) + 1}
              </span>
              <span>
                <span className="block">
                  <span className="font-semibold">{lesson.title}</span>{" "}
                  <span className="ml-1 text-[0.8125rem] whitespace-nowrap text-muted">
                    {lesson.minutes} min
                  </span>
                </span>
                <span className="text-sm leading-6 text-muted">
                  <RichText>{lesson.summary}</RichText>
                </span>
              </span>
            </Link>
          </li>
        ))}
      </ol>
    </section>
  ));
}
