import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/site/page";
import { InstructorPage } from "@/components/workshop/room/instructor-page";
import { contentsOf } from "@/lib/course/content/contents";
import { readCourse } from "@/lib/course/content/course";

export const metadata: Metadata = {
  title: "Live room",
  description: "See who is on which step, who has passed and who needs help, as they work.",
};

export default function RoomRoute(): ReactNode {
  const lessons = readCourse();
  const course = lessons.flatMap(({ exercises }) =>
    exercises.map(({ title, rules, solution }) => ({ title, rules, solution })),
  );
  return (
    <Page width="wide">
      <InstructorPage course={course} lessons={contentsOf(lessons)} />
    </Page>
  );
}
