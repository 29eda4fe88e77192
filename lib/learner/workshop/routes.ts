// The workshop's addresses, without the base path.
import { exercisePath, TEAM_PREFIX } from "../../course/content/routes";

export const WORKSHOP_PAGES = {
  exercise: "/workshop/exercise/",
  lesson: "/workshop/lesson/",
  presentLesson: "/workshop/lesson/present/",
  plan: "/workshop/",
  track: "/workshop/track/",
  handIn: "/workshop/hand-in/",
  report: "/workshop/report/",
  present: "/workshop/present/",
} as const;

export const isTeamId = (id: string): boolean => id.startsWith(TEAM_PREFIX);

/** Where an exercise is done inside a track, which holds the team's own. */
export const pathInTrack = (id: string): string =>
  isTeamId(id) ? `${WORKSHOP_PAGES.exercise}#${id}` : exercisePath(id);
