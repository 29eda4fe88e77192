import type { ReactNode } from "react";
import { practicePath } from "@/lib/course/practice/routes";
import { isSkill } from "@/lib/course/practice/skills";
import { Link } from "../ui/link";

/** For a lesson's end. Rendered by the build, so it adds nothing to the lesson's scripts. */
export function PracticeLink({ slug }: { slug: string }): ReactNode {
  if (!isSkill(slug)) return null;
  return (
    <p data-whole-lesson className="mt-10 text-muted print:hidden">
      To remember it better,{" "}
      <Link href={practicePath(slug)} className="link">
        practice this lesson
      </Link>{" "}
      with short drills on other components.
    </p>
  );
}
