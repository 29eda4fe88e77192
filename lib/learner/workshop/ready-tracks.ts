import type { LessonEntry } from "../../course/content/contents";
import { exerciseStep, lessonStep, sectionStep, stepsOf } from "./itinerary";

export interface ReadyTrack {
  title: string;
  summary: string;
  steps: string[];
}

/** Some sections of a lesson, and the one exercise that they prepare for. */
const excerpt = (slug: string, sections: string[], exercise: string): string[] => [
  ...sections.map((id) => sectionStep(slug, id)),
  exerciseStep(exercise),
];

const OMIT_TRAP = excerpt("wrapping", ["omit-and-pick-flatten-a-union"], "omit-keeps-rule");

/** A whole lesson, and one of its exercises. */
const withExercise = (slug: string, exercise: string): string[] => [
  lessonStep(slug),
  exerciseStep(exercise),
];

const SIX_PATTERNS = [
  ...withExercise("impossible-states", "extra-key-predictions"),
  ...withExercise("boolean-flags", "button-flags"),
  ...withExercise("discriminant", "banner-actions"),
  ...withExercise("never-padding", "cover-image-source"),
  // Only what XOR and mapped keys are built from.
  ...excerpt(
    "type-tools",
    [
      "opening",
      "generics",
      "keyof-and-indexed-access-types",
      "mapped-types",
      "exclude-and-extract",
    ],
    "form-state",
  ),
  ...withExercise("xor", "xor-helper"),
  ...withExercise("overloads", "badge-overloads"),
  ...withExercise("mapped-keys", "setting-change"),
  ...excerpt(
    "choosing",
    ["opening", "say-the-rule-first", "the-six-side-by-side"],
    "capstone-progress",
  ),
];

const REAL_CODE = ["wrapping", "link-or-button", "passing-values", "libraries", "migrating"];

export function readyTracks(lessons: LessonEntry[]): ReadyTrack[] {
  const whole = (lesson: LessonEntry): string[] => stepsOf({ lesson, exercises: lesson.exercises });
  return [
    {
      title: "30-minute onboarding",
      summary:
        "What a new teammate needs first: the problem, discriminants, never padding and Omit on a union.",
      steps: [
        ...excerpt(
          "impossible-states",
          ["opening", "count-the-combinations", "a-union-means-at-least-one"],
          "contact-card-union",
        ),
        ...excerpt(
          "discriminant",
          [
            "a-discriminant-selects-a-member",
            "share-props-between-members",
            "several-values-in-one-member",
          ],
          "banner-actions",
        ),
        ...excerpt(
          "never-padding",
          ["forbid-the-prop", "groups-that-exclude-each-other"],
          "cover-image-source",
        ),
        ...OMIT_TRAP,
      ],
    },
    {
      title: "90-minute workshop",
      summary:
        "Why a plain union is not enough, the three most common patterns, and two cases from real code.",
      steps: [
        "learn/impossible-states",
        "exercises/contact-card-union",
        "exercises/extra-key-predictions",
        "learn/boolean-flags",
        "exercises/button-flags",
        "learn/discriminant",
        "exercises/banner-actions",
        "learn/never-padding",
        "exercises/cover-image-source",
        ...OMIT_TRAP,
        ...excerpt(
          "link-or-button",
          ["opening", "one-member-for-each-element"],
          "menu-item-element",
        ),
      ],
    },
    {
      title: "The six patterns",
      summary: "Every pattern with one exercise each, then how to choose between them.",
      steps: SIX_PATTERNS,
    },
    {
      title: "For design systems",
      summary: "For people who know the patterns: wrappers, callers, libraries and migration.",
      steps: lessons.filter(({ slug }) => REAL_CODE.includes(slug)).flatMap(whole),
    },
    {
      title: "The full course",
      summary: "Every lesson and exercise, best spread over several days.",
      steps: lessons.flatMap(whole),
    },
  ];
}
