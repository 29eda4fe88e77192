import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/site/page";
import { PageHeading } from "@/components/ui/page-heading";
import { liveExamplesOf } from "@/components/workshop/presenter/build-slides";
import {
  LessonCard,
  OwnLessonCards,
  PresentPlan,
} from "@/components/workshop/presenter/present-plan";
import { WorkshopNav } from "@/components/workshop/workshop-nav";
import { readCourse } from "@/lib/course/content/course";
import { trackLessonOf } from "@/lib/learner/workshop/track-lesson";
import { plural } from "@/lib/support/text/plural";

export const metadata: Metadata = {
  title: "Present",
  description: "Show a lesson's live examples on a projector, one at a time.",
};

export default function PresentRoute(): ReactNode {
  const lessons = readCourse();
  return (
    <Page width="wide">
      <WorkshopNav current="present" />
      <PageHeading title="Present">
        Live examples in large type, one at a time. Move with <kbd>←</kbd> and <kbd>→</kbd>. After
        typing in the code, press <kbd>Esc</kbd> to get those keys back.
      </PageHeading>
      <PresentPlan lessons={lessons.map(trackLessonOf)} />
      <ol aria-label="Lessons" className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
        <OwnLessonCards />
        {lessons.map((lesson, index) => (
          <LessonCard
            key={lesson.slug}
            slug={lesson.slug}
            title={lesson.title}
            note={`Lesson ${index + 1} · ${plural(liveExamplesOf(lesson).length, "example")}`}
          />
        ))}
      </ol>
    </Page>
  );
}
