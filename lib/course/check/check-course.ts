import type { Compiler } from "../../compiler/compiler";
import { ContentError, type Fault } from "../content/fault";
import { listLessonFolders } from "../content/layout";
import { outlineOf } from "../content/outline";
import type { Exercise } from "../content/read-exercise";
import { readLesson, type Lesson } from "../content/read-lesson";
import { listPages, readPage, type ContentPage } from "../content/read-page";
import { exercisePath, lessonPath, PAGES } from "../content/routes";
import { checkOldIds, checkReleasedAnchors } from "./check-anchors";
import { checkAnswers } from "./check-answers";
import { checkLessonComponents, checkTaskComponents } from "./check-components";
import { checkExamples } from "./check-examples";
import { checkOrphans, checkUniqueNames } from "./check-files";
import { checkLinks, siteMapOf } from "./check-links";
import { checkPace, mustKeepPace } from "./check-pace";
import { checkTries, checkUniqueTries } from "./check-tries";

export interface CourseCheck {
  /** Those that could be read, among those asked for. */
  lessons: Lesson[];
  exercises: Exercise[];
  pages: ContentPage[];
  /** Whether the whole course was asked for. */
  isWhole: boolean;
  faults: Fault[];
  /** Worth an author's attention, but no reason to stop a build. */
  warnings: Fault[];
}

/** `only` holds lesson slugs and exercise ids. When it is empty, everything is checked. */
export async function checkCourse(
  compiler: Compiler,
  content: string,
  only: string[] = [],
): Promise<CourseCheck> {
  const faults: Fault[] = [];
  const warnings: Fault[] = [];
  // One unreadable file must not hide the faults in the others.
  function collect<T>(read: () => T): T[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      faults.push(error.fault);
      return [];
    }
  }

  const all = listLessonFolders(content).flatMap((folder) => collect(() => readLesson(folder)));
  const site = siteMapOf(all);
  faults.push(...checkOrphans(content, all), ...checkUniqueNames(all), ...checkUniqueTries(all));

  const isWanted = (name: string): boolean => only.length === 0 || only.includes(name);
  const lessons = all.filter(({ slug }) => isWanted(slug));
  for (const lesson of lessons) {
    const { file, outline, slug } = lesson;
    faults.push(
      ...checkLessonComponents(lesson),
      ...checkLinks(site, file, lessonPath(slug), outline),
      ...checkOldIds(lesson),
      ...checkExamples(compiler, file, outline),
      ...checkTries(compiler, file, outline),
    );
    (mustKeepPace(lesson) ? faults : warnings).push(...checkPace(lesson));
    warnings.push(...checkReleasedAnchors(lesson));
  }
  const exercises = all
    .flatMap((lesson) => lesson.exercises)
    .filter(({ id, lessonSlug }) => isWanted(id) || isWanted(lessonSlug));
  for (const exercise of exercises) {
    const { id, file, mdx } = exercise;
    for (const outline of collect(() => outlineOf(file, mdx))) {
      faults.push(
        ...checkTaskComponents(file, outline),
        ...checkLinks(site, file, exercisePath(id), outline),
        ...checkExamples(compiler, file, outline),
      );
    }
    faults.push(...(await checkAnswers(compiler, exercise)));
    warnings.push(...(exercise.warnings ?? []).map((message) => ({ file, line: 1, message })));
  }
  const pages =
    only.length > 0
      ? []
      : listPages(content).flatMap((name) => collect(() => readPage(name, content)));
  for (const { file, outline } of pages) {
    faults.push(
      ...checkLinks(site, file, PAGES.home, outline),
      ...checkExamples(compiler, file, outline),
    );
  }
  return { lessons, exercises, pages, isWhole: only.length === 0, faults, warnings };
}
