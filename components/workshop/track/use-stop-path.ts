import { usePathname, useSearchParams } from "next/navigation";
import { lessonPath, TEAM_LESSON_PAGE } from "@/lib/course/content/routes";

/** This page's path, as a stop would have it. Use it only in what is never prebuilt. */
export function useStopPath(): string {
  const [pathname, id] = [usePathname(), useSearchParams().get("id")];
  return pathname === TEAM_LESSON_PAGE && id ? lessonPath(id) : pathname;
}
