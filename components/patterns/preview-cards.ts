import { PATTERN_SLUGS, type PatternSlug } from "@/lib/course/content/routes";
import { readPattern } from "@/lib/course/patterns/read-pattern";
import { listPitfallSlugs } from "@/lib/course/pitfalls/list-pitfalls";
import { readPitfall, tellingLines } from "@/lib/course/pitfalls/read-pitfall";
import { findProblems } from "./build-pattern";
import type { PreviewCardProps } from "./preview-card";
import { pitfallPreview, SITE_PREVIEW } from "./preview-metadata";

const unmarked = (text: string): string => text.replaceAll("`", "");

function patternCard(slug: PatternSlug): PreviewCardProps {
  const { title, summary, code } = readPattern(slug);
  return {
    eyebrow: "A TypeScript pattern",
    title,
    summary: unmarked(summary),
    calls: code.calls.source,
    rejectedLines: findProblems(code.calls).map(({ line }) => line),
  };
}

/** Borrows the calls of the plainest pattern. */
const siteCard = (): PreviewCardProps => ({
  ...patternCard("never-padding"),
  eyebrow: "A TypeScript and React course",
  title: "Make impossible props fail to compile",
  summary: "Lessons, exercises and a playground, with the real compiler running in your browser.",
});

function pitfallCard(slug: string): PreviewCardProps {
  const { title, problem } = readPitfall(slug);
  const { snippet, declaredErrors } = problem.example;
  const source = snippet.source.split("\n");
  const shown = tellingLines(problem.example);
  return {
    eyebrow: "A TypeScript pitfall",
    title: unmarked(title),
    summary: "Why it happens, and how to fix it.",
    calls: shown.map((line) => source[line - 1]?.trim()).join("\n"),
    rejectedLines: declaredErrors.map(({ line }) => shown.indexOf(line) + 1),
  };
}

/** Each image in `/previews/`, by name. */
export function previewCards(): Map<string, () => PreviewCardProps> {
  const cards = new Map([[SITE_PREVIEW, siteCard]]);
  for (const slug of PATTERN_SLUGS) cards.set(slug, () => patternCard(slug));
  for (const slug of listPitfallSlugs()) cards.set(pitfallPreview(slug), () => pitfallCard(slug));
  return cards;
}
