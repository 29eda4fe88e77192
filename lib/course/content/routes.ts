// The site's public addresses, without the base path. Pages import this file.
import { PITFALLS_PATH } from "../../props/model";

export { PATTERN_SLUGS, pitfallPath, type PatternSlug } from "../../props/model";

export const PAGES = {
  home: "/",
  patterns: "/patterns/",
  pitfalls: PITFALLS_PATH,
  glossary: "/glossary/",
  playground: "/playground/",
  builder: "/builder/",
  workshop: "/workshop/",
  makeExercise: "/workshop/exercise/",
  practice: "/practice/",
  placement: "/practice/start/",
  progress: "/progress/",
  embed: "/embed/",
} as const;

export const lessonPath = (slug: string): string => `/learn/${slug}/`;
export const exercisePath = (id: string): string => `/exercises/${id}/`;
export const patternPath = (slug: string): string => `/patterns/${slug}/`;
export const termPath = (slug: string): string => `${PAGES.glossary}#${slug}`;

/** The id of an exercise's section inside its lesson. */
export const exerciseAnchor = (id: string): string => `exercise-${id}`;
