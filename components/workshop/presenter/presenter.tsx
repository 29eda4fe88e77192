"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { deckOf, presenterPath, readPosition, type Position } from "@/lib/learner/workshop/slides";
import { replaceAddress } from "../../share/history";
import { useFragment } from "../../share/use-address";
import type { SlideCounts, SlideData } from "./build-slides";
import { Controls } from "./controls";
import { LargeType } from "./large-type";
import { Slide, type SlideFit } from "./slide";
import { useOwnLessons } from "./use-own-lessons";
import { useSlideKeys } from "./use-slide-keys";

interface DeckProps {
  slug: string;
  title: string;
  slides: { heading?: string; draw(fit: SlideFit): ReactNode }[];
  counts: SlideCounts;
}

/** Each lesson is a page of its own. The address says which example, and which lessons follow. */
export function Deck({ slug, title, slides, counts: entries }: DeckProps): ReactNode {
  const router = useRouter();
  const counts = new Map(entries);
  for (const { id, examples } of useOwnLessons() ?? []) counts.set(id, examples);
  const position = readPosition(useFragment() ?? "", slug, counts);
  const deck = deckOf(position, counts);
  const place = deck.findIndex((at) => at.slug === slug && at.example === position.example);
  const slide = slides[position.example - 1];
  const [fitted, setFitted] = useState(position.size);

  function go(toSlug: string, changes: Partial<Position>): void {
    const path = presenterPath(toSlug, { ...position, ...changes });
    if (toSlug !== slug) return router.replace(path);
    replaceAddress(location.search + new URL(path, location.href).hash);
  }
  function step(by: number): void {
    const to = deck[place + by];
    if (to) go(to.slug, { example: to.example });
  }
  useSlideKeys(step);

  const nextLesson = position.lessons[position.lessons.indexOf(slug) + 1];
  useEffect(() => {
    if (nextLesson) router.prefetch(presenterPath(nextLesson));
  }, [router, nextLesson]);

  return (
    <main id="content" className="flex flex-col gap-2 px-4 pt-2 pb-3 lg:h-dvh">
      <LargeType size={position.size} />
      <header className="flex flex-wrap items-center justify-between gap-x-4">
        <h1 className="flex min-w-0 flex-1 basis-64 flex-wrap items-baseline gap-x-3 text-lg font-bold tracking-tight">
          <span className="text-accent">{title}</span> {slide?.heading}
        </h1>
        <Controls
          place={place}
          total={deck.length}
          size={position.size}
          fitted={fitted}
          onStep={step}
          onResize={(size) => go(slug, { size })}
        />
      </header>
      {slide ? (
        slide.draw({ size: position.size, fitted, onFit: setFitted })
      ) : (
        <p className="text-muted">This lesson has no live examples.</p>
      )}
    </main>
  );
}

/** For a lesson of the course, whose slides the build has made. */
export function Presenter({
  slides,
  ...deck
}: Omit<DeckProps, "slides"> & { slides: SlideData[] }): ReactNode {
  const drawn = slides.map((slide) => ({
    heading: slide.heading,
    draw: (fit: SlideFit) => <Slide key={slide.draftId} {...slide} {...fit} />,
  }));
  return <Deck {...deck} slides={drawn} />;
}
