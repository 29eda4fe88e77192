import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { slideCounts } from "@/components/workshop/presenter/build-slides";
import { TeamPresenter } from "@/components/workshop/presenter/team-presenter";
import { readCourse } from "@/lib/course/content/course";

export const metadata: Metadata = {
  title: "Presenting your lesson",
  description: "The live examples of one of your team's lessons, in large type.",
  robots: { index: false },
};

export default function TeamPresenterRoute(): ReactNode {
  return (
    <Suspense>
      <TeamPresenter counts={slideCounts(readCourse())} />
    </Suspense>
  );
}
