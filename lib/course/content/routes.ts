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
  writeLesson: "/workshop/lesson/",
  practice: "/practice/",
  placement: "/practice/start/",
  progress: "/progress/",
  embed: "/embed/",
} as const;

/** Starts the id of a team's own lesson or exercise. No id in the course has a period. */
export const TEAM_PREFIX = "team.";
/** One page shows every team's lessons, from the track that the learner is in. */
export const TEAM_LESSON_PAGE = "/workshop/track/lesson/";

export const lessonPath = (slug: string): string =>
  slug.startsWith(TEAM_PREFIX) ? `${TEAM_LESSON_PAGE}?id=${slug}` : `/learn/${slug}/`;
export const exercisePath = (id: string): string => `/exercises/${id}/`;
export const patternPath = (slug: string): string => `/patterns/${slug}/`;
export const termPath = (slug: string): string => `${PAGES.glossary}#${slug}`;

/** The id of an exercise's section inside its lesson. */
export const exerciseAnchor = (id: string): string => `exercise-${id}`;
