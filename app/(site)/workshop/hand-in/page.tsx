import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/site/page";
import { HandInPage } from "@/components/workshop/track/hand-in-page";
import { contentsOf } from "@/lib/course/content/contents";
import { readCourse } from "@/lib/course/content/course";

export const metadata: Metadata = {
  title: "Submit your answers",
  description: "Turn your answers into a file, or text for a chat message.",
};

export default function HandInRoute(): ReactNode {
  return (
    <Page width="reading">
      <HandInPage lessons={contentsOf(readCourse())} />
    </Page>
  );
}
