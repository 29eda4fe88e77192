import { decodePayload, encodePayload } from "../share/payload";
import { cleanLine } from "./clean-line";
import { exerciseStep, lessonsIn, lessonStep } from "./itinerary";
import {
  LESSON_LIMIT,
  MAX_NOTES_LENGTH,
  MAX_STEPS,
  MAX_TEAM_EXERCISES,
  MAX_TEAM_LESSONS,
  MAX_TITLE_LENGTH,
  TRACK_LIMIT,
} from "./limits";
import { WORKSHOP_PAGES } from "./routes";
import { readExerciseData } from "./team-exercise";
import { exerciseNamed, parseTrack, TRACK_VERSION, versionFor } from "./track";
import type { TeamExercise, TeamLesson, Track } from "./track";
import { asciiJson, isNewerThan, LINK_FAULTS, parseJson } from "./versioned";

export const TRACK_FORMAT = "exactly-one/track";

export type OpenedTrack = { track: Track; fault?: never } | { fault: string; track?: never };

export const isLessonTooLarge = (markdown: string): boolean =>
  new TextEncoder().encode(markdown).length > LESSON_LIMIT.bytes;

function tidy(track: Track): Track {
  const { id, revision, title, notes, showsSolutions, steps, exercises = [] } = track;
  const own = exercises.filter((exercise) => steps.includes(exerciseStep(exercise.id)));
  const lessons = lessonsIn(track).map(({ id, title, minutes, examples, exercises, markdown }) => ({
    id,
    title: cleanLine(title, MAX_TITLE_LENGTH) || "Lesson",
    ...{ minutes, examples, exercises, markdown },
  }));
  return {
    version: versionFor(steps),
    id,
    ...(revision === undefined ? {} : { revision }),
    title: cleanLine(title, MAX_TITLE_LENGTH) || "Workshop",
    notes: notes.trim().slice(0, MAX_NOTES_LENGTH),
    showsSolutions,
    steps: [...new Set(steps)].slice(0, MAX_STEPS),
    ...(own.length > 0 ? { exercises: own } : {}),
    ...(lessons.length > 0 ? { lessons } : {}),
  };
}

/** Without the base path. The track is in the fragment, which no server sees. */
export function trackPath(track: Track): string {
  return `${WORKSHOP_PAGES.track}#${encodePayload(JSON.stringify(tidy(track)))}`;
}

export const trackFile = (track: Track): string =>
  asciiJson({ format: TRACK_FORMAT, ...tidy(track) });

/** The track's exercise that this one seems to correct: another with its title, or for the same type. */
export function namesakeOf(track: Track, exercise: TeamExercise): TeamExercise | undefined {
  const own = tidy(track).exercises ?? [];
  if (own.some(({ id }) => id === exercise.id)) return undefined;
  return (
    own.find(({ title }) => title === exercise.title) ??
    own.find(({ exportName }) => exportName === exercise.exportName)
  );
}

/**
 * The track with this exercise last, in the place of the one with the id `replaced`, or with its
 * new wording where it already is. A title that is taken gets a number.
 */
export function withExercise(track: Track, given: TeamExercise, replaced?: string): OpenedTrack {
  const others = (tidy(track).exercises ?? []).filter(
    ({ id }) => id !== given.id && id !== replaced,
  );
  const exercise = { ...given };
  for (let number = 2; others.some(({ title }) => title === exercise.title); number += 1)
    exercise.title = `${given.title.slice(0, MAX_TITLE_LENGTH - 5)} (${number})`;
  const step = exerciseStep(exercise.id);
  const swapped = track.steps.map((old) =>
    replaced && old === exerciseStep(replaced) ? step : old,
  );
  const steps = [...new Set([...swapped, step])];
  const next = { ...track, steps, exercises: [...others, exercise] };
  if (others.length < MAX_TEAM_EXERCISES && trackFile(next).length <= TRACK_LIMIT.bytes)
    return { track: next };
  return {
    fault: `A track can have at most ${MAX_TEAM_EXERCISES} of your own exercises, and ${TRACK_LIMIT.label}. Remove one, or start another track.`,
  };
}

/** The track with this lesson in the place of the one with its id, or else last. */
export function withLesson(track: Track, lesson: TeamLesson): OpenedTrack {
  if (isLessonTooLarge(lesson.markdown))
    return { fault: `A lesson can be at most ${LESSON_LIMIT.label}. Split it into two.` };
  const others = lessonsIn(track).filter(({ id }) => id !== lesson.id);
  const step = lessonStep(lesson.id);
  // The exercises of a new lesson move to it, so that they are done on its page.
  const moved = lesson.exercises
    .flatMap((name) => exerciseNamed(tidy(track).exercises ?? [], name) ?? [])
    .map(({ id }) => exerciseStep(id));
  const steps = track.steps.includes(step)
    ? track.steps
    : [...track.steps.filter((other) => !moved.includes(other)), step, ...new Set(moved)];
  const next = { ...track, version: versionFor(steps), steps, lessons: [...others, lesson] };
  if (others.length < MAX_TEAM_LESSONS && trackFile(next).length <= TRACK_LIMIT.bytes)
    return { track: next };
  return {
    fault: `A track can have at most ${MAX_TEAM_LESSONS} of your own lessons, and ${TRACK_LIMIT.label}. Remove one, or start another track.`,
  };
}

function readTrack(json: string): Track | undefined {
  const track = parseTrack(json);
  const given = track?.exercises ?? [];
  const exercises = given.flatMap((data) => readExerciseData(data).exercise ?? []);
  const isWhole = exercises.length === given.length && given.length <= MAX_TEAM_EXERCISES;
  const lessons = track?.lessons ?? [];
  const fits =
    lessons.length <= MAX_TEAM_LESSONS &&
    !lessons.some(({ markdown }) => isLessonTooLarge(markdown));
  return track && isWhole && fits ? tidy({ ...track, exercises }) : undefined;
}

/** Takes the part of a link after its `#`. */
export function openTrack(fragment: string): OpenedTrack {
  const decoded = decodePayload(fragment, TRACK_LIMIT.bytes);
  if (decoded.status === "too-large")
    return { fault: "This link is too large to be a track. Ask for a new one." };
  if (decoded.status !== "ok") return { fault: LINK_FAULTS[decoded.status] };
  if (isNewerThan(TRACK_VERSION, parseJson(decoded.text))) return { fault: LINK_FAULTS.newer };
  const track = readTrack(decoded.text);
  return track ? { track } : { fault: LINK_FAULTS.damaged };
}

/** Its fault is a clause, to follow the name of the file. */
export function readTrackFile(json: string): OpenedTrack {
  if (json.length > TRACK_LIMIT.bytes)
    return { fault: `it is larger than the limit of ${TRACK_LIMIT.label} for a track` };
  if (!json.includes(`"${TRACK_FORMAT}"`)) return { fault: "it is not a track" };
  if (isNewerThan(TRACK_VERSION, parseJson(json))) {
    return {
      fault: "it was made by a newer version of Exactly One, so update this copy to read it",
    };
  }
  const track = readTrack(json);
  return track ? { track } : { fault: "it is cut short or damaged, so ask for it again" };
}
