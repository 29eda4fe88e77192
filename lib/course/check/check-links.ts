import type { Fault } from "../content/fault";
import type { Outline } from "../content/outline";
import type { Lesson } from "../content/read-lesson";
import {
  exercisePath,
  lessonPath,
  PAGES,
  PATTERN_SLUGS,
  patternPath,
  pitfallPath,
} from "../content/routes";
import { listTermSlugs } from "../glossary/read-glossary";
import { listPitfallSlugs } from "../pitfalls/list-pitfalls";
import { anchorsOf } from "./check-anchors";

/** Each page's path, with the anchors on it. A page with no list keeps state in its fragment. */
export type SiteMap = ReadonlyMap<string, string[] | undefined>;

export function siteMapOf(lessons: Lesson[]): SiteMap {
  const pages = new Map<string, string[] | undefined>();
  for (const page of Object.values(PAGES)) pages.set(page, undefined);
  pages.set(PAGES.glossary, listTermSlugs());
  for (const slug of PATTERN_SLUGS) pages.set(patternPath(slug), []);
  for (const slug of listPitfallSlugs()) pages.set(pitfallPath(slug), []);
  for (const lesson of lessons) {
    pages.set(lessonPath(lesson.slug), anchorsOf(lesson));
    for (const { id } of lesson.exercises) pages.set(exercisePath(id), []);
  }
  return pages;
}

/** `page` is the path at which the file is shown, for links that are only a fragment. */
export function checkLinks(site: SiteMap, file: string, page: string, outline: Outline): Fault[] {
  return outline.links.flatMap(({ url, line }) => {
    if (/^[a-z]+:/i.test(url)) return [];
    const [address = "", anchor] = url.split("#");
    const target = address.split("?")[0] || page;
    const anchors = site.get(target);
    if (!site.has(target)) {
      const message = `Dead link: there is no page at ${target}. Paths start and end with a slash.`;
      return { file, line, message };
    }
    if (!anchor || !anchors || anchors.includes(anchor)) return [];
    return { file, line, message: `Dead link: ${target} has no heading #${anchor}.` };
  });
}
