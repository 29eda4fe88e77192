import type { RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import type { Exercise } from "../../course/content/read-exercise";
import type { Lesson } from "../../course/content/read-lesson";
import { OPENING, type TrackLesson, type TrackSection } from "./excerpt";

// What each thing asks of a reader, in words of prose. Only the proportions matter.
const WORDS_PER_CODE_LINE = 6;
const WORDS_PER_GOAL = 150;
/** Closed at first, timed apart, or not shown in an excerpt. */
const UNTIMED = ["DeepDive", "Exercise", "Goals", "Recap", "Try"];

const countWords = (text: string): number => text.match(/\S+/g)?.length ?? 0;
const codeLinesOf = (source: string): string[] =>
  source
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line));

function wordsOf(block: RootContent): number {
  const isTimed = block.type !== "code" && !("name" in block && UNTIMED.includes(block.name ?? ""));
  return isTimed ? countWords(toString(block)) : 0;
}

/** How much there is to read and to do, in words of prose. */
export function readingSizeOf(
  { tree, examples, tries }: Lesson["outline"],
  isInside: (place: { line: number }) => boolean = () => true,
): number {
  const blocks = tree.children.filter(({ position }) => position && isInside(position.start));
  const code = examples.filter(isInside).flatMap(({ snippet }) => codeLinesOf(snippet.source));
  return (
    blocks.reduce((sum, block) => sum + wordsOf(block), 0) +
    code.length * WORDS_PER_CODE_LINE +
    tries.filter(isInside).length * WORDS_PER_GOAL
  );
}

/** The lesson's minutes are shared out by how much each section has to read and to do. */
function sectionsOf({ outline, minutes }: Lesson): TrackSection[] {
  const starts = [undefined, ...outline.headings.filter(({ depth }) => depth === 2)];
  const live = outline.examples.filter((example) => !example.static);
  const sections = starts.map((heading, index) => {
    const isInside = ({ line }: { line: number }): boolean =>
      line >= (heading?.line ?? 0) && line < (starts[index + 1]?.line ?? Infinity);
    const id = heading?.id ?? OPENING;
    return {
      id,
      otherIds: outline.headings
        .filter(isInside)
        .flatMap((each) => [each.id, ...each.oldIds])
        .filter((other) => other !== id),
      title: heading?.text ?? "Opening",
      examples: live.flatMap((example, at) => (isInside(example) ? at + 1 : [])),
      size: readingSizeOf(outline, isInside),
    };
  });
  const total = sections.reduce((sum, { size }) => sum + size, 0);
  return sections.map(({ size, ...section }) => ({
    ...section,
    minutes: Math.round((10 * minutes * size) / total) / 10,
  }));
}

/** Three minutes to read the task and think, and one more for every two or three lines to write. */
function exerciseMinutes({ rules, solution }: Exercise): number {
  if (rules.kind === "predict") return 3;
  const given = new Set(codeLinesOf(rules.start));
  return Math.round(3 + 0.4 * codeLinesOf(solution).filter((line) => !given.has(line)).length);
}

/** Runs at build time. */
export function trackLessonOf(lesson: Lesson): TrackLesson {
  const { slug, title, part, minutes, exercises } = lesson;
  return {
    slug,
    title,
    part,
    minutes,
    sections: sectionsOf(lesson),
    exercises: exercises.map((exercise) => ({
      id: exercise.id,
      title: exercise.title,
      kind: exercise.rules.kind,
      minutes: exerciseMinutes(exercise),
    })),
  };
}
