// The instructor's own copies of a team's exercises, which are all that a report grades by.
import { hasFields } from "../../support/files/shape";
import { INPUT_LIMIT } from "./limits";
import { cannotRead, isOneHandInFile, readHandIns, type Reading } from "./read-hand-ins";
import { EXERCISE_FORMAT, openExerciseLink, readExerciseFile } from "./team-exercise";
import type { TeamExercise } from "./track";
import { openTrack, readTrackFile, TRACK_FORMAT } from "./track-link";
import { parseJson } from "./versioned";

/** A fault is a whole sentence, which names its file. */
export type Copies =
  { exercises: TeamExercise[]; fault?: never } | { fault: string; exercises?: never };

const LINK = /^\s*\S*\/workshop\/(track|exercise)\/?#(\S[^]*)$/;

/** By its own `format`, so that nothing inside a submission can pass for a copy. */
function formatOf(text: string): string | undefined {
  const data = /^\s*\{/.test(text) ? parseJson(text) : undefined;
  if (data === undefined) return /^\s*\{\s*"format":\s*"([^"]*)"/.exec(text)?.[1];
  return [EXERCISE_FORMAT, TRACK_FORMAT].find((name) =>
    hasFields({ format: (is) => is === name })(data),
  );
}

/** Nothing unless the whole text is a track or an exercise, as a file or a link. */
export function readCopies(origin: string, text: string): Copies | undefined {
  const [, page, fragment = ""] = LINK.exec(text) ?? [];
  const format = formatOf(text);
  // A chat that opens with the track's link may go on to contain submissions.
  const isLink = page !== undefined && !/HAND-IN|exactly-one\/hand-in/.test(fragment);
  const opened =
    (isLink && (page === "track" ? openTrack(fragment) : openExerciseLink(fragment))) ||
    (format === TRACK_FORMAT && readTrackFile(text)) ||
    (format === EXERCISE_FORMAT && readExerciseFile(text));
  if (!opened) return undefined;
  if (opened.fault !== undefined) {
    return {
      fault: isLink ? `Cannot read ${origin}. ${opened.fault}` : cannotRead(origin, opened.fault),
    };
  }
  return { exercises: "track" in opened ? (opened.track.exercises ?? []) : [opened.exercise] };
}

const LINK_START = /\/workshop\/(track|exercise)\/?#/;
const MAX_LINKS = 200;

/** A link that does not open is skipped, because the report names each copy that it still lacks. */
function copiesInChat(text: string): TeamExercise[] {
  // After the text before the first link, this alternates between a page and what follows it.
  const parts = text.split(LINK_START, 2 * MAX_LINKS + 1);
  return parts.flatMap((fragment, index) => {
    if (index === 0 || index % 2 === 1) return [];
    return parts[index - 1] === "track"
      ? (openTrack(fragment).track?.exercises ?? [])
      : (openExerciseLink(fragment).exercise ?? []);
  });
}

/**
 * Everything that a report can use in a file or a paste. Anyone in a chat can post a link, but an
 * exercise's id is a hash of what is graded, so no link can change how an answer is graded.
 */
export function readReportInput(
  origin: string,
  text: string,
): { copies: TeamExercise[]; readings: Iterable<Reading> } {
  const whole = readCopies(origin, text);
  if (whole?.fault !== undefined) return { copies: [], readings: [{ fault: whole.fault }] };
  const isChat = text.length <= INPUT_LIMIT.bytes && !isOneHandInFile(text);
  const found = [...(whole?.exercises ?? []), ...(isChat ? copiesInChat(text) : [])];
  const copies = [...new Map(found.map((copy) => [copy.id, copy])).values()];
  const readings = whole ? [] : readHandIns(origin, text, { mayHaveNone: copies.length > 0 });
  return { copies, readings };
}
