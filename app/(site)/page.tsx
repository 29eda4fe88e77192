import type { ReactNode } from "react";
import { Demo } from "@/components/home/demo";
import { NextSteps } from "@/components/home/next-steps";
import { Syllabus } from "@/components/home/syllabus";
import { buildExample } from "@/components/lesson/build-example";
import { ExampleVersionNote } from "@/components/lesson/version-note";
import { buildPlacementKey } from "@/components/practice/build-placement";
import { HomeButton } from "@/components/practice/home-button";
import { ContinueButton } from "@/components/progress/continue-button";
import { Page } from "@/components/site/page";
import { Link } from "@/components/ui/link";
import { contentsOf, mainPathOf } from "@/lib/course/content/contents";
import { readCourse } from "@/lib/course/content/course";
import { readPage } from "@/lib/course/content/read-page";
import { PAGES } from "@/lib/course/content/routes";

export default function Home(): ReactNode {
  const lessons = readCourse();
  const contents = contentsOf(lessons);
  const { examples } = readPage("home.mdx").outline;
  const [loose, exclusive] = examples.map(buildExample);
  if (!loose || !exclusive) throw new Error("The home page needs two examples.");
  const exercises = lessons.flatMap((lesson) => lesson.exercises).length;
  const placement = buildPlacementKey();
  return (
    <Page width="wide">
      <div className="mb-7 flex flex-wrap items-end justify-between gap-x-10 gap-y-5">
        <div className="max-w-160">
          <h1 className="text-[2rem] leading-[1.1] font-bold tracking-tight text-balance sm:text-[2.75rem]">
            Make impossible props <span className="text-accent">fail to compile</span>
          </h1>
          <p className="mt-3 text-muted sm:text-lg">
            Three optional props allow eight combinations, but here only three make sense. Learn to
            make props mutually exclusive in TypeScript and React, with the real compiler in your
            browser.
          </p>
        </div>
        <div className="flex flex-wrap gap-3 max-sm:w-full max-sm:*:grow">
          <ContinueButton lessons={contents} placement={placement} />
          <HomeButton lessons={contents} placement={placement} />
        </div>
      </div>
      <Demo stages={{ loose, exclusive }} />
      {examples.map((example) => (
        <ExampleVersionNote key={example.line} example={example} />
      ))}
      <h2 className="mt-20 text-2xl font-bold tracking-tight">The course</h2>
      <p className="mt-2 mb-7 max-w-prose text-muted">
        The first {mainPathOf(lessons).length} lessons teach the six patterns and how to choose one.
        The rest are optional. The compiler grades all {exercises} exercises, and there are{" "}
        <Link href={PAGES.practice} className="link">
          drills to practice on
        </Link>
        . There is no account and no tracking: your work stays in this browser.
      </p>
      <Syllabus lessons={lessons} />
      <NextSteps />
    </Page>
  );
}
