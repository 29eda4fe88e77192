import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { LearnerPage } from "@/components/workshop/lesson/learner-page";

export const metadata: Metadata = {
  title: "Your team's lesson",
  description: "A lesson that your team wrote, from the track that you are in.",
  robots: { index: false },
};

export default function TeamLessonRoute(): ReactNode {
  return (
    <Suspense>
      <LearnerPage />
    </Suspense>
  );
}
