import type { LessonEntry } from "../../course/content/contents";
import { exercisePath, lessonPath, PAGES, pitfallPath } from "../../course/content/routes";
import { isSkill, SKILL_TITLES } from "../../course/practice/skills";
import { joinedTrack } from "../workshop/joined-tracks";
import { WORKSHOP_PAGES } from "../workshop/routes";
import type { ProgressStore } from "./store";

/** What the course calls the things that have drafts. */
export interface Titles {
  lessons: LessonEntry[];
  /** By `SLUG/HASH`, a name such as `example 2`. */
  examples: Record<string, string>;
}

export interface DraftName {
  /** To stand inside a sentence. */
  name: string;
  /** The page on which the draft opens, if one address leads there. */
  href?: string;
}

const FIXED_NAMES: [start: string, name: string, href?: string][] = [
  ["builder", "your type in the builder", PAGES.builder],
  ["playground/link/", "your edits to a playground link"],
  ["playground/options", "the playground's compiler options", PAGES.playground],
  ["playground/typescript/", "the playground's version of TypeScript", PAGES.playground],
  ["playground", "your playground draft", PAGES.playground],
  ["example/home/", "the example on the home page", PAGES.home],
  ["preview/", "your answer in an exercise's preview"],
  ["workshop/lesson/source", "the lesson that you are writing", WORKSHOP_PAGES.lesson],
  ["workshop/lesson/id", "which lesson of your track you are editing"],
  ["workshop/lesson/preview/", "your code in a lesson's preview"],
  ["workshop/plan", "the track that you are planning", WORKSHOP_PAGES.plan],
  ["workshop/name", "your name for submissions"],
  ["workshop/person", "your id for submissions"],
  ["workshop/slide/", "a slide in the presenter"],
  ["workshop/exercise/source", "the code in the exercise maker", WORKSHOP_PAGES.exercise],
  ["workshop/exercise/", "the wording of an exercise that you made"],
];

function nameExample([slug = "", hash, solution]: string[], titles: Titles): DraftName {
  if (slug.startsWith("pitfall-")) {
    const pitfall = slug.slice("pitfall-".length);
    const name = `an example in the pitfall “${pitfall.replaceAll("-", " ")}”`;
    return { name, href: pitfallPath(pitfall) };
  }
  const lesson = titles.lessons.find((each) => each.slug === slug);
  const example = titles.examples[`${slug}/${hash}`];
  return {
    name: `${solution ? "the solution to " : ""}${example ?? "a changed example"} in the lesson “${lesson?.title ?? slug}”`,
    href: example && lessonPath(slug),
  };
}

/** What a person would call the draft with this id. */
export function nameDraft(store: ProgressStore, id: string, titles: Titles): DraftName {
  const [, fixed, href] = FIXED_NAMES.find(([start]) => id.startsWith(start)) ?? [];
  if (fixed) return { name: fixed, href };
  const [kind, ...rest] = id.split("/");
  const [first = "", second = ""] = rest;

  if (kind === "example") return nameExample(rest, titles);
  if (kind === "exercise") {
    const exercise = titles.lessons.flatMap((each) => each.exercises).find((e) => e.id === first);
    return exercise
      ? { name: `the exercise “${exercise.title}”`, href: exercisePath(first) }
      : { name: "an exercise that is not in the course" };
  }
  if (kind === "drill" && isSkill(second)) {
    const name = `a drill on “${SKILL_TITLES[second]}”`;
    return { name, href: `${PAGES.practice}#${rest.join("/")}` };
  }
  if (kind === "workshop" && first === "track")
    return { name: `the track “${joinedTrack(store, second)?.title ?? second}”` };
  if (kind === "track") {
    const track = joinedTrack(store, first);
    const own = track?.exercises?.find((exercise) => exercise.id === rest[2]);
    const lesson = track?.lessons?.find((each) => second === "example" && each.id === rest[2]);
    const name =
      (lesson && `an example in the lesson “${lesson.title}”`) ??
      (own
        ? `the exercise “${own.title}”`
        : nameDraft(store, rest.slice(1).join("/"), titles).name);
    return { name: `${name}, in the track “${track?.title ?? first}”` };
  }
  return { name: id };
}
