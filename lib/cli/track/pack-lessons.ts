// Makes each lesson stand alone: its imports become declarations, and it names exercises by id.
import path from "node:path";
import type { Code } from "mdast";
import { visit } from "unist-util-visit";
import { absolute } from "../../compiler/project/paths";
import { IMPORTABLE_MODULES } from "../../compiler/type-packs";
import { CUT_LINE } from "../../course/content/example";
import { readTeamLesson, type LessonProblem } from "../../learner/workshop/read-team-lesson";
import { nameOfFile } from "../../learner/workshop/team-lesson";
import { plan, readProjectFlags, readSessionFlags, type ProjectFlags } from "../projects/select";
import { openSession, type Session } from "../projects/session";
import type { ExerciseFile, LessonFile } from "./read-folder";

export interface PackedLesson extends LessonFile {
  /** For each line of `markdown`, the line of the file that it came from. */
  origins: number[];
  /** By the lines of the file. */
  problems: LessonProblem[];
  /** The opening fences, in the file, of the examples whose imports could not be copied. */
  skipped: number[];
}

/** An example that imports from the project, with its solution if it is a goal. */
interface Importer {
  fences: { line: number; code: string; path: string }[];
  hasPreview: boolean;
}

const SPECIFIER = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;

const importsProject = (code: string): boolean =>
  [...code.matchAll(SPECIFIER)].some(([, from]) =>
    IMPORTABLE_MODULES.every((name) => name !== from),
  );

function findImporters({ file, markdown }: LessonFile): Importer[] {
  const { tree, examples, tries } = readTeamLesson(markdown).outline;
  const blocks = new Map<number | undefined, Code>();
  visit(tree, "code", (node) => void blocks.set(node.position?.start.line, node));
  return examples.flatMap((example) => {
    const solution = tries.find(({ starter }) => starter === example)?.solution;
    const fences = [example, ...(solution ? [solution] : [])].map(({ line }) => ({
      line,
      code: blocks.get(line)?.value ?? "",
      path: `${absolute(file)}.${line}.tsx`,
    }));
    const isImporter = !example.static && fences.some(({ code }) => importsProject(code));
    return isImporter ? { fences, hasPreview: example.preview === true } : [];
  });
}

/** `<Exercise id="tag" />` may name `03-tag.json`, and a track keeps no file names. */
function withExerciseIds({ markdown }: LessonFile, exercises: ExerciseFile[]): string[] {
  const lines = markdown.split("\n");
  visit(readTeamLesson(markdown).outline.tree, "mdxJsxFlowElement", ({ name, position }) => {
    if (name !== "Exercise" || !position) return;
    for (let at = position.start.line - 1; at < position.end.line; at += 1) {
      lines[at] = (lines[at] ?? "").replace(/\bid=(["'])(.*?)\1/, (written, _, wanted: string) => {
        const found = exercises.find(({ file }) =>
          [path.basename(file), path.parse(file).name, nameOfFile(path.basename(file))].includes(
            wanted,
          ),
        );
        return found ? `id="${found.id}"` : written;
      });
    }
  });
  return lines;
}

async function pack(
  lesson: LessonFile,
  importers: Importer[],
  exercises: ExerciseFile[],
  session?: Session,
): Promise<PackedLesson> {
  const lines = withExerciseIds(lesson, exercises);
  /** What each line of the file becomes. */
  const written = lines.map((line) => [line]);
  const [problems, skipped]: [LessonProblem[], number[]] = [[], []];
  for (const { fences, hasPreview } of importers) {
    const [first] = fences;
    if (!first || !session) continue;
    const { value, failure } = await session.run("carryExample", {
      paths: fences.map((fence) => fence.path),
    });
    const found = failure
      ? [{ file: 0, line: 0, message: `While its imports were being read, ${failure.message}.` }]
      : value.problems;
    problems.push(
      ...found.map(({ file, line, message }) => ({
        line: (fences[file]?.line ?? 0) + line,
        message,
      })),
    );
    if (!value || found.length > 0) skipped.push(first.line);
    if (!value || found.length > 0 || value.replaced.flat().length === 0) continue;
    if (hasPreview) {
      const message =
        "This example cannot have a `preview`, because only the types of what it imports are copied. Remove `preview`, or paste a small version of the component.";
      problems.push({ line: first.line, message });
    }

    fences.forEach(({ line: fence, code }, index) => {
      const replaced = value.replaced[index] ?? [];
      const codeLines = code.split("\n");
      // A blank line after the imports would otherwise open the example.
      const start = codeLines.findIndex((text, at) => text.trim() && !replaced.includes(at + 1));
      codeLines.forEach((_, at) => {
        if (at < start || replaced.includes(at + 1)) written[fence + at] = [];
      });
    });
    const opening = lines[first.line - 1] ?? "";
    // The fence may be inside a list or a quote.
    const margin = opening.slice(0, opening.search(/[`~]/)).replace(/[^>\t]/g, " ");
    const hidden = value.declarations
      .split("\n")
      .concat(first.code.split("\n").includes(CUT_LINE) ? [] : CUT_LINE);
    written[first.line - 1] = [opening, ...hidden.map((line) => margin + line)];
  }
  return {
    ...lesson,
    markdown: written.flat().join("\n"),
    origins: written.flatMap((group, at) => group.map(() => at + 1)),
    problems,
    skipped,
  };
}

/** The project is opened only if an example imports from it. */
export async function packLessons(
  lessons: LessonFile[],
  exercises: ExerciseFile[],
  flags: ProjectFlags,
): Promise<{ packed: PackedLesson[]; notes: string[] }> {
  const [selection, settings] = [readProjectFlags(flags), readSessionFlags(flags)];
  const importers = lessons.map(findImporters);
  const fences = importers.flat().flatMap((importer) => importer.fences);
  const [unit] = fences[0]
    ? await plan({ ...selection, paths: [fences[0].path] }, settings.typescript)
    : [];
  const virtual = Object.fromEntries(
    fences.map((fence) => [fence.path, `${fence.code}\nexport {};`]),
  );
  const session =
    unit && (await openSession({ config: unit.config, files: [], virtual }, settings));
  try {
    const packed: PackedLesson[] = [];
    for (const [index, lesson] of lessons.entries())
      packed.push(await pack(lesson, importers[index] ?? [], exercises, session));
    return { packed, notes: session?.notes ?? [] };
  } finally {
    session?.close();
  }
}
