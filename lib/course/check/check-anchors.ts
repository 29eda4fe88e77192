import type { Fault } from "../content/fault";
import type { Lesson } from "../content/read-lesson";
import { exerciseAnchor } from "../content/routes";
import released from "./fixtures/anchors-v1.json";

const RELEASED: Record<string, string[] | undefined> = released;

/** Every id that a link to this lesson may end with. */
export function anchorsOf({ outline, exercises }: Lesson): string[] {
  return [
    ...outline.headings.flatMap(({ id, oldIds }) => [id, ...oldIds]),
    ...exercises.flatMap(({ id }) => [exerciseAnchor(id), `${exerciseAnchor(id)}-title`]),
  ];
}

/** The ids that the released lesson had, and this one has not. */
function lostAnchors(lesson: Lesson): string[] {
  const anchors = anchorsOf(lesson);
  return RELEASED[`/learn/${lesson.slug}/`]?.filter((id) => !anchors.includes(id)) ?? [];
}

export function checkOldIds(lesson: Lesson): Fault[] {
  const { file, outline } = lesson;
  const anchors = anchorsOf(lesson);
  const twice = outline.headings.flatMap(({ line, oldIds }) =>
    oldIds
      .filter((id) => anchors.indexOf(id) !== anchors.lastIndexOf(id))
      .map((id) => ({ file, line, message: `The id ${id} is on this page twice.` })),
  );
  const misplaced = outline.components
    .filter(({ name, line }) => name === "Was" && !outline.headings.some((h) => h.line === line))
    .map(({ line }) => ({ file, line, message: "<Was> belongs at the end of a heading's line." }));
  return [...twice, ...misplaced];
}

export function checkReleasedAnchors(lesson: Lesson): Fault[] {
  const lost = lostAnchors(lesson);
  if (lost.length === 0) return [];
  const message = `Released links would break. Give these ids to headings, with <Was id="…" />: ${lost.join(" ")}`;
  return [{ file: lesson.file, line: 1, message }];
}
