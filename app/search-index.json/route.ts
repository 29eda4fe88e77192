import { findProblems } from "@/components/patterns/build-pattern";
import { readCourse } from "@/lib/course/content/course";
import { readGlossary } from "@/lib/course/glossary/read-glossary";
import { readPatterns } from "@/lib/course/patterns/read-pattern";
import { readPitfalls } from "@/lib/course/pitfalls/read-pitfall";
import { buildIndex } from "@/lib/course/search/build-index";

export const dynamic = "force-static";

export function GET(): Response {
  const content = {
    lessons: readCourse(),
    patterns: readPatterns(),
    pitfalls: readPitfalls(),
    terms: readGlossary(),
  };
  return Response.json(buildIndex(content, findProblems));
}
