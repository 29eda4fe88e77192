import { findProblems } from "@/components/patterns/build-pattern";
import { readCourse } from "@/lib/course/course";
import { readPatterns } from "@/lib/patterns/read-pattern";
import { buildIndex } from "@/lib/search/build-index";

export const dynamic = "force-static";

export function GET(): Response {
  return Response.json(buildIndex(readCourse(), readPatterns(), findProblems));
}
