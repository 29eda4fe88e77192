import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LessonBody } from "@/components/lesson/lesson-body";
import { OnThisPage } from "@/components/lesson/on-this-page";
import { Pager, type Neighbour } from "@/components/lesson/pager";
import { PracticeLink } from "@/components/practice/lesson-link";
import { RecordVisit } from "@/components/progress/record-visit";
import { PageHeading } from "@/components/ui/page-heading";
import { RichText } from "@/components/ui/rich-text";
import { LazyTrackExcerpt } from "@/components/workshop/track/lazy-navigation";
import { mainPathOf } from "@/lib/course/content/contents";
import { readCourse } from "@/lib/course/content/course";
import type { Lesson } from "@/lib/course/content/read-lesson";
import { lessonPath } from "@/lib/course/content/routes";
import { trackLessonOf } from "@/lib/learner/workshop/track-lesson";

interface Props {
  params: Promise<{ slug: string }>;
}

export function generateStaticParams(): { slug: string }[] {
  return readCourse().map(({ slug }) => ({ slug }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug } = await params;
  const lesson = readCourse().find((candidate) => candidate.slug === slug) ?? notFound();
  return { title: lesson.title, description: lesson.summary.replaceAll("`", "") };
}

const neighbour = (lesson?: Lesson, label?: string): Neighbour | undefined =>
  lesson && { href: lessonPath(lesson.slug), title: lesson.title, label };

export default async function LessonPage({ params }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const lessons = readCourse();
  const index = lessons.findIndex((candidate) => candidate.slug === slug);
  const lesson = lessons[index] ?? notFound();
  const endsMainPath = lesson === mainPathOf(lessons).at(-1);
  return (
    <>
      {/* The margin holds the place of `OnThisPage`, which may be parsed after the first paint. */}
      <article className="w-full max-w-[46rem] min-w-0 min-[84rem]:not-print:mr-64">
        <RecordVisit slug={slug} />
        <PageHeading
          eyebrow={
            <>
              Lesson {index + 1} · {lesson.part}
              <span data-whole-lesson> · {lesson.minutes} min</span>
            </>
          }
          title={lesson.title}
        >
          <RichText>{lesson.summary}</RichText>
        </PageHeading>
        <LazyTrackExcerpt lesson={trackLessonOf(lesson)} />
        <LessonBody lesson={lesson} />
        <PracticeLink slug={slug} />
        <Pager
          previous={neighbour(lessons[index - 1])}
          next={neighbour(lessons[index + 1], endsMainPath ? "First optional lesson" : undefined)}
        />
      </article>
      <OnThisPage headings={lesson.outline.headings} />
    </>
  );
}
