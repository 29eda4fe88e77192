import type { Metadata } from "next";
import type { ReactNode } from "react";
import { buildQuestions } from "@/components/practice/build-placement";
import { Placement } from "@/components/practice/placement";
import { Page } from "@/components/site/page";
import { contentsOf } from "@/lib/course/content/contents";
import { readCourse } from "@/lib/course/content/course";

export const metadata: Metadata = {
  title: "Where should I start?",
  description: "Eight quick questions that point you to the right lesson.",
};

export default function PlacementPage(): ReactNode {
  return (
    <Page width="reading">
      <Placement questions={buildQuestions()} lessons={contentsOf(readCourse())} />
    </Page>
  );
}
