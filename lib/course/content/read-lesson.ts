import path from "node:path";
import { z } from "zod";
import { readContentFile } from "./content-file";
import { parseFrontmatter } from "./frontmatter";
import type { LessonFolder } from "./layout";
import { outlineOf, type Outline } from "./outline";
import { readExercise, type Exercise } from "./read-exercise";

const lessonSchema = z.strictObject({
  title: z.string().min(1),
  /** One sentence, shown under the title and when the link unfurls. */
  summary: z.string().min(1),
  /** Neighbouring lessons with the same part share a heading in the sidebar. */
  part: z.string().min(1),
  minutes: z.number().int().positive(),
});

export interface Lesson extends z.infer<typeof lessonSchema> {
  slug: string;
  directory: string;
  /** The path of `lesson.mdx`, and its text. */
  file: string;
  mdx: string;
  outline: Outline;
  /** In the order in which the lesson embeds them. */
  exercises: Exercise[];
}

export function embeddedExercises(outline: Outline): { id?: string; line: number }[] {
  return outline.components.filter(({ name }) => name === "Exercise");
}

export function readLesson({ slug, directory, exercises }: LessonFolder): Lesson {
  const file = path.join(directory, "lesson.mdx");
  const mdx = readContentFile(file);
  const frontmatter = parseFrontmatter(file, mdx, lessonSchema);
  const outline = outlineOf(file, mdx);
  const order = embeddedExercises(outline).map(({ id }) => id);
  return {
    ...frontmatter,
    slug,
    directory,
    file,
    mdx,
    outline,
    exercises: exercises
      .map(readExercise)
      .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id)),
  };
}
