import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Syllabus } from "@/components/home/syllabus";
import { Header } from "@/components/site/header";
import { Page } from "@/components/site/page";
import { PageHeading } from "@/components/ui/page-heading";
import { readCourse } from "@/lib/course/content/course";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <>
      <Header />
      <Page width="wide">
        <PageHeading eyebrow="Error 404" title="There is no page at this address">
          The link may be incomplete or mistyped. Use the search at the top of the page, or choose a
          lesson below.
        </PageHeading>
        <h2 className="sr-only">Lessons</h2>
        <Syllabus lessons={readCourse()} />
      </Page>
    </>
  );
}
