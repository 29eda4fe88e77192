import { PAGES } from "../content/routes";
import { PROPERTIES } from "../patterns/properties";
import type { Entry } from "./entries";

type Place = Pick<Entry, "href" | "title" | "text" | "keywords">;

const columns = PROPERTIES.map(({ title }) => title.replaceAll("`", "")).join(". ");

const PATTERN_PLACES: Place[] = [
  {
    href: `${PAGES.patterns}#compare`,
    title: "How the patterns compare",
    keywords: ["ways to make props mutually exclusive", "comparison, pros and cons", "cheat sheet"],
    text: `A comparison of all six with a plain union, ts-xor and type-fest. ${columns}.`,
  },
  {
    href: `${PAGES.patterns}#choose`,
    title: "Which pattern do you need?",
    keywords: ["the best approach", "which should I use"],
    text: "Choose a pattern by answering four questions at most.",
  },
];

const PLACES: Place[] = [
  {
    href: PAGES.home,
    title: "Exactly One: mutually exclusive props",
    keywords: ["home", "getting started", "course contents, syllabus, tutorial"],
    text: "A course on making impossible props fail to compile, in TypeScript and React.",
  },
  {
    href: `${PAGES.home}#audit`,
    title: "Check your own repository",
    keywords: [
      "audit a codebase or a package",
      "command line, CLI, npx, install",
      "lint in CI, ESLint, SARIF",
    ],
    text: "The audit command lists the rules of each component in a project, and what is wrong with them.",
  },
  {
    href: PAGES.pitfalls,
    title: "Pitfalls",
    keywords: ["troubleshooting, FAQ", "common mistakes and gotchas"],
    text: "A list of common problems, each with its cause and its fix.",
  },
  {
    href: PAGES.glossary,
    title: "Glossary",
    keywords: ["definitions, terminology, vocabulary, jargon"],
    text: "The terms that the course uses, each with a definition and an example.",
  },
  {
    href: PAGES.playground,
    title: "Playground",
    keywords: ["paste my own code", "sandbox, online editor, REPL", "truth table", "share a link"],
    text: "Paste a component, and see its rules, which combinations compile, and its errors explained.",
  },
  {
    href: PAGES.builder,
    title: "Builder",
    keywords: ["generate a type", "generator, wizard"],
    text: "List your props and their rules, and the builder writes the type in each pattern, with tests.",
  },
  {
    href: PAGES.workshop,
    title: "Run a workshop",
    keywords: [
      "teach a team or a class",
      "onboarding a new teammate",
      "training, instructor",
      "hand-ins",
    ],
    text: "Plan a track of lessons and exercises, and share it as one link. Present it on slides, and review the submissions.",
  },
  {
    href: PAGES.makeExercise,
    title: "Make an exercise",
    keywords: ["your own exercise", "your team's components"],
    text: "Paste one of your team's types, and get an exercise to share as a link or a file.",
  },
  {
    href: PAGES.writeLesson,
    title: "Write a lesson",
    keywords: ["your own lesson", "Markdown"],
    text: "Write a lesson in Markdown, with live examples, and add it to a track.",
  },
  {
    href: PAGES.practice,
    title: "Practice",
    keywords: ["drills, quiz, practise", "spaced repetition, revision", "more exercises"],
    text: "Unlimited short drills, and a list of the skills that you should review.",
  },
  {
    href: PAGES.placement,
    title: "Where should I start?",
    keywords: ["placement test", "my level", "which lesson, skip ahead"],
    text: "Eight quick questions that point you to a lesson.",
  },
  {
    href: PAGES.progress,
    title: "Your progress",
    keywords: ["export, import, back up or reset my work", "move to another browser or device"],
    text: "The exercises that you have passed and your drafts, all kept in this browser.",
  },
  {
    href: `${PAGES.progress}#offline`,
    title: "Use offline",
    keywords: ["download the course", "no internet"],
    text: "Save the whole site in this browser, with its compiler.",
  },
];

const entryOf = (kind: Entry["kind"], place: Place): Entry => ({
  ...place,
  kind,
  code: "",
  errors: [],
});

/** The pages that are not written in `content/`. */
export const SITE_ENTRIES: Entry[] = [
  ...PATTERN_PLACES.map((place) => entryOf("pattern", place)),
  ...PLACES.map((place) => entryOf("page", place)),
];
