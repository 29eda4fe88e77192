import { readFileSync } from "node:fs";
import path from "node:path";
import { kindAt } from "../../compiler/project/paths";
import { formatFault, type Fault } from "../../course/content/fault";
import { splitOutline } from "../../course/content/read-outline";
import { cleanLine } from "../../learner/workshop/clean-line";
import { exerciseStep, lessonStep } from "../../learner/workshop/itinerary";
import * as limits from "../../learner/workshop/limits";
import { findMissing, readTeamLesson, toTeamLesson } from "../../learner/workshop/read-team-lesson";
import type { LessonProblem, ReadLesson } from "../../learner/workshop/read-team-lesson";
import { WORKSHOP_PAGES } from "../../learner/workshop/routes";
import { nameOfFile } from "../../learner/workshop/team-lesson";
import { isTrackId, trackContent, versionFor, type Track } from "../../learner/workshop/track";
import {
  readTrackFile,
  TRACK_FORMAT,
  trackFile,
  trackPath,
} from "../../learner/workshop/track-link";
import { decodeText } from "../../support/files/decode-text";
import { plural } from "../../support/text/plural";
import { sha256 } from "../../support/text/sha256";
import { defineCommand, JSON_OPTION, parseSeconds, toJson } from "../command";
import { siteRoot } from "../links";
import { PROJECT_OPTIONS } from "../projects/select";
import { openSession, PROJECT_SECONDS, type Session } from "../projects/session";
import { packLessons, type PackedLesson } from "../track/pack-lessons";
import { readTrackFolder } from "../track/read-folder";
import { UsageError } from "../usage-error";
import { assertWritable, writeOutput } from "../write-output";

/** Checks the lesson as learners will get it, and gives the lines of the file. */
async function checkLesson(
  session: Session,
  { origins, skipped, problems }: PackedLesson,
  read: ReadLesson,
  made: Track,
): Promise<LessonProblem[]> {
  const found = [...read.problems, ...findMissing(read.outline, made)];
  for (const { line, ...part } of splitOutline(read.outline)) {
    if (skipped.includes(origins[line - 1] ?? 0)) continue;
    const { value, failure } = await session.run("checkLesson", part);
    found.push(
      ...(value ?? [
        { line, message: `While this example was being checked, ${failure?.message}.` },
      ]),
    );
  }
  const placed = found.map((problem) => ({ ...problem, line: origins[problem.line - 1] ?? 1 }));
  return [...problems, ...placed].sort((a, b) => a.line - b.line);
}

function assertFits(made: Track): void {
  const { MAX_TEAM_LESSONS, MAX_TEAM_EXERCISES, MAX_NOTES_LENGTH, TRACK_LIMIT } = limits;
  const { lessons = [], exercises = [], notes } = made;
  const excess =
    (lessons.length > MAX_TEAM_LESSONS && `${MAX_TEAM_LESSONS} lessons`) ||
    (exercises.length > MAX_TEAM_EXERCISES && `${MAX_TEAM_EXERCISES} exercises`) ||
    (notes.length > MAX_NOTES_LENGTH && `${MAX_NOTES_LENGTH} characters of notes`) ||
    (trackFile(made).length > TRACK_LIMIT.bytes &&
      `${TRACK_LIMIT.label} of text, with the declarations that are copied in`);
  if (excess) throw new UsageError(`No track was made. A track can have at most ${excess}.`);
}

/** An unchanged track keeps its revision, so that its file does not change either. */
function revise(made: Track, out: string): Track {
  const old = kindAt(out) && readTrackFile(decodeText(readFileSync(out))).track;
  if (old && trackContent(old) === trackContent(made)) return old;
  return { ...made, revision: Math.max(Date.now(), old ? (old.revision ?? 0) + 1 : 0) };
}

export const track = defineCommand({
  name: "track",
  takes: "FOLDER --out FILE",
  description:
    "Makes a track from a folder's lessons (.md, .mdx) and exercise files, in name order. Examples may import your components. It exits with 1, and writes nothing, if an example's errors differ from those that it declares.",
  options: {
    out: { type: "string", value: "FILE", description: "Where to write the track, as JSON." },
    title: {
      type: "string",
      value: "TEXT",
      description: "The title. The default is the folder's name.",
    },
    notes: { type: "string", value: "TEXT", description: "Notes for learners, as Markdown." },
    id: {
      type: "string",
      value: "ID",
      description:
        "Names learners' progress, in lowercase letters and digits. The default comes from the folder's name.",
    },
    "hide-solutions": { type: "boolean", description: "Hide the solutions from learners." },
    ...JSON_OPTION,
    ...PROJECT_OPTIONS,
  },
  examples: ["docs/onboarding --out onboarding.json"],
  async run(values, positionals) {
    const [folder, extra] = positionals;
    const { out } = values;
    if (!folder || extra || !out)
      throw new UsageError(
        "Name one folder, and where to write: exactly-one track FOLDER --out FILE",
      );
    if (/\.mdx?$/i.test(out))
      throw new UsageError(
        `Will not write ${out}: that is the name of a lesson. Choose a name that ends in .json.`,
      );
    const name = path.basename(path.resolve(folder));
    const { id = sha256(name).slice(0, 8) } = values;
    if (!isTrackId(id))
      throw new UsageError(`--id must be up to 32 lowercase letters and digits, not "${id}".`);
    assertWritable(out, TRACK_FORMAT);
    const site = siteRoot(values.site);

    const { entries, notes: asides } = readTrackFolder(folder);
    const exercises = entries.filter((entry) => entry.exercise !== undefined);
    const files = entries.filter((entry) => entry.markdown !== undefined);
    const { packed, notes } = await packLessons(files, exercises, values);
    const lessons = packed.map((lesson) => {
      const read = readTeamLesson(lesson.markdown);
      read.title ||= cleanLine(nameOfFile(path.basename(lesson.file)), limits.MAX_TITLE_LENGTH);
      return { lesson, read };
    });
    const steps = entries.map((entry) => (entry.exercise ? exerciseStep : lessonStep)(entry.id));
    const byName = name.replace(/[-_]+/g, " ").replace(/^./, (letter) => letter.toUpperCase());
    const made: Track = {
      ...{ version: versionFor(steps), id, steps },
      title: cleanLine(values.title ?? byName, limits.MAX_TITLE_LENGTH) || "Workshop",
      notes: values.notes?.trim() ?? "",
      showsSolutions: !values["hide-solutions"],
      exercises: exercises.map(({ exercise }) => exercise),
      lessons: lessons.map(({ lesson, read }) => toTeamLesson(lesson.id, lesson.markdown, read)),
    };
    assertFits(made);

    const [problems, warnings]: [Fault[], Fault[]] = [[], []];
    const seconds = parseSeconds(values.timeout) ?? PROJECT_SECONDS;
    const session = await openSession(undefined, { seconds });
    try {
      for (const { lesson, read } of lessons) {
        for (const { line, message, isWarning } of await checkLesson(session, lesson, read, made))
          (isWarning ? warnings : problems).push({ file: lesson.file, line, message });
      }
    } finally {
      session.close();
    }

    const revised = problems.length > 0 ? undefined : revise(made, out);
    if (revised) writeOutput(out, trackFile(revised), TRACK_FORMAT);
    const examples = made.lessons?.reduce((sum, lesson) => sum + lesson.examples, 0) ?? 0;
    const lines = revised
      ? [
          `Wrote ${out}: ${made.title}`,
          `  ${plural(lessons.length, "lesson")}, ${plural(exercises.length, "exercise")}, ${plural(examples, "example")} checked.`,
          `Learners open the file at ${site}${WORKSHOP_PAGES.track}`,
        ]
      : [
          ...problems.map(formatFault),
          `${plural(problems.length, "problem")}. ${out} was not written.`,
        ];
    const link = revised && site + trackPath(revised);
    const cautions = warnings.map((each) =>
      formatFault({ ...each, message: `warning: ${each.message}` }),
    );
    return {
      output: values.json
        ? toJson({ title: made.title, steps, problems, warnings, link })
        : lines.join("\n"),
      error: [...asides, ...notes, ...cautions].join("\n"),
      exitCode: revised ? 0 : 1,
    };
  },
});
