import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SaveOffline } from "@/components/offline/save-offline";
import { buildPlacementKey } from "@/components/practice/build-placement";
import { DueSummary } from "@/components/practice/due-summary";
import { Leftovers } from "@/components/progress/leftovers";
import { Overview } from "@/components/progress/overview";
import { Transfer } from "@/components/progress/transfer";
import { Page } from "@/components/site/page";
import { PageHeading } from "@/components/ui/page-heading";
import { contentsOf } from "@/lib/course/content/contents";
import { readCourse } from "@/lib/course/content/course";
import { hashesOf } from "@/lib/course/content/example-drafts";
import type { Outline } from "@/lib/course/content/outline";

export const metadata: Metadata = {
  title: "Your progress",
  description:
    "Every lesson and exercise with its state. Export your work, or save the course for offline use.",
};

export default function ProgressPage(): ReactNode {
  const course = readCourse();
  const lessons = contentsOf(course);
  const bySlug = (list: (outline: Outline) => string[]): Record<string, string[]> =>
    Object.fromEntries(course.map(({ slug, outline }) => [slug, list(outline)]));
  const exampleNames = course.flatMap(({ slug, outline }) =>
    outline.examples
      .filter((example) => !example.static)
      .flatMap((example, index) =>
        hashesOf(example).map((hash) => [
          `${slug}/${hash}`,
          example.title ? `the example “${example.title}”` : `example ${index + 1}`,
        ]),
      ),
  );
  const titles = { lessons, examples: Object.fromEntries(exampleNames) };
  return (
    <Page width="wide">
      <PageHeading title="Your progress">It is kept in this browser, and sent nowhere.</PageHeading>
      <div className="grid gap-x-14 gap-y-12 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="min-w-0">
          <Overview
            lessons={lessons}
            placement={buildPlacementKey()}
            goalIds={bySlug(({ tries }) => tries.map(({ id }) => id))}
          />
        </div>
        <div className="min-w-0 space-y-10">
          <section>
            <h2 id="practice" className="text-lg font-semibold tracking-tight">
              Practice
            </h2>
            <DueSummary lessons={lessons} />
          </section>
          <section>
            <h2 id="transfer" className="text-lg font-semibold tracking-tight">
              Take it with you
            </h2>
            <p className="mt-1 mb-4 text-sm leading-6 text-muted">
              Export your passes, goals, drills and drafts to keep a copy or to move to another
              browser. Importing merges them with what is here, and loses nothing.
            </p>
            <Transfer titles={titles} />
            <Leftovers
              titles={titles}
              exerciseIds={lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id))}
              examples={bySlug(({ examples }) => examples.flatMap(hashesOf))}
            />
          </section>
          <section>
            <h2 id="offline" className="mb-3 text-lg font-semibold tracking-tight">
              Use it offline
            </h2>
            <SaveOffline />
          </section>
        </div>
      </div>
    </Page>
  );
}
