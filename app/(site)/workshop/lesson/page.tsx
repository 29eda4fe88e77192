import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/site/page";
import { PageHeading } from "@/components/ui/page-heading";
import { LessonEditor } from "@/components/workshop/lesson/lesson-editor";
import { WorkshopNav } from "@/components/workshop/workshop-nav";

export const metadata: Metadata = {
  title: "Write a lesson",
  description:
    "Write a lesson on your team's own components, with live examples, and add it to a track.",
};

export default function LessonRoute(): ReactNode {
  return (
    <Page width="wide">
      <WorkshopNav current="lesson" />
      <PageHeading title="Write a lesson">
        Write Markdown with live examples, and add it to your track. To import your real components,
        use <code className="inline-code whitespace-nowrap">exactly-one track</code>.
      </PageHeading>
      <LessonEditor />
    </Page>
  );
}
