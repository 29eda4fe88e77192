import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/site/page";
import { PageHeading } from "@/components/ui/page-heading";
import { ReportPage } from "@/components/workshop/report/report-page";
import { WorkshopNav } from "@/components/workshop/workshop-nav";
import { readCourse } from "@/lib/course/content/course";

export const metadata: Metadata = {
  title: "Review submissions",
  description: "Grade a room's answers again, and see which cases it fails most.",
};

export default function ReportRoute(): ReactNode {
  const course = readCourse().flatMap(({ exercises }) =>
    exercises.map(({ title, rules, solution }) => ({ title, rules, solution })),
  );
  return (
    <Page width="wide">
      <WorkshopNav current="report" />
      <PageHeading title="Review submissions">
        Each answer is graded again, here in your browser. Code is run only in a sandbox, and none
        is uploaded.
      </PageHeading>
      <ReportPage course={course} />
    </Page>
  );
}
