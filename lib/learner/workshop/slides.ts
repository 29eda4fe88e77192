import type { Stop } from "./itinerary";
import { sectionsAt, type TrackLesson } from "./excerpt";
import { isTeamId, WORKSHOP_PAGES } from "./routes";

export const TEXT_SIZES = [16, 19, 22, 26, 30];
const DEFAULT_SIZE = 22;

type Picks = [slug: string, ...examples: number[]][];

/** What the presenter's address holds after its `#`. */
export interface Position {
  /** From 1, within the lesson that the path names. */
  example: number;
  /** The lessons of a track, in order. Empty for a single lesson. */
  lessons: string[];
  /** The examples to show, for each lesson of which the track takes only some sections. */
  only: Picks;
  /** Of the code, in pixels. */
  size: number;
}

export function presenterPath(slug: string, position: Partial<Position> = {}): string {
  const { example = 1, lessons = [], only = [], size = DEFAULT_SIZE } = position;
  const parts = [
    `example=${example}`,
    ...(lessons.length > 1 ? [`lessons=${lessons.join(",")}`] : []),
    ...(only.length > 0 ? [`only=${only.map((pick) => pick.join(".")).join(",")}`] : []),
    ...(size === DEFAULT_SIZE ? [] : [`size=${size}`]),
  ];
  const page = isTeamId(slug)
    ? `${WORKSHOP_PAGES.presentLesson}?id=${slug}`
    : `${WORKSHOP_PAGES.present}${slug}/`;
  return `${page}#${parts.join("&")}`;
}

/** Nothing, if the track has no example to show. */
export function trackPresenterPath(stops: Stop<TrackLesson>[]): string | undefined {
  const lessons: string[] = [];
  const only: Picks = [];
  for (const stop of stops) {
    const examples = sectionsAt(stop)?.flatMap((section) => section.examples);
    const shown = examples ?? stop.lesson?.sections.flatMap((section) => section.examples);
    if (!stop.lesson || shown?.length === 0) continue;
    lessons.push(stop.lesson.slug);
    if (examples) only.push([stop.lesson.slug, ...examples]);
  }
  const [first] = lessons;
  return (
    first &&
    presenterPath(first, { lessons, only, example: only.find(([slug]) => slug === first)?.[1] })
  );
}

function examplesOf(slug: string, only: Picks, counts: Map<string, number>): number[] {
  const all = Array.from({ length: counts.get(slug) ?? 0 }, (_, index) => index + 1);
  const picked = only.find(([name]) => name === slug)?.slice(1) ?? [];
  const shown = all.filter((example) => picked.includes(example));
  return shown.length > 0 ? shown : all;
}

/** `counts` says how many examples each lesson has. What makes no sense falls back, and never fails. */
export function readPosition(
  fragment: string,
  slug: string,
  counts: Map<string, number>,
): Position {
  const query = new URLSearchParams(fragment);
  const listed = [...new Set(query.get("lessons")?.split(","))].filter((name) => counts.get(name));
  const only = (query.get("only")?.split(",") ?? []).flatMap((pick): Picks => {
    const [name = "", ...examples] = pick.split(".");
    return counts.has(name) ? [[name, ...examples.map(Number)]] : [];
  });
  const wanted = Math.trunc(Number(query.get("example"))) || 1;
  const examples = examplesOf(slug, only, counts);
  return {
    example: examples.find((example) => example >= wanted) ?? examples.at(-1) ?? 1,
    lessons: listed.includes(slug) ? listed : [slug],
    only,
    size: TEXT_SIZES.find((size) => size === Number(query.get("size"))) ?? DEFAULT_SIZE,
  };
}

export function deckOf(
  { lessons, only }: Pick<Position, "lessons" | "only">,
  counts: Map<string, number>,
): { slug: string; example: number }[] {
  return lessons.flatMap((slug) =>
    examplesOf(slug, only, counts).map((example) => ({ slug, example })),
  );
}
