"use client";

import { usePathname } from "next/navigation";
import { useEffect, useLayoutEffect } from "react";
import { notePage, noteTraversal } from "./history";
import { readInTab, writeInTab } from "./tab-storage";

// The browser remembers a position in pixels, and may restore it before the router has the page.
// Pixels also go wrong in a lesson, whose panels have no height until they are first laid out.
// So a position is one of the article's blocks, and its distance from the top of the window.
const blocks = (): Element[] => [...document.querySelectorAll("article > .prose > *, main")];
const placeName = (): string => `place:${location.pathname}`;

const SCROLL_PAUSE_MS = 150;
/** How long panels may go on changing height after the page is rendered. */
const SETTLING_MS = 1500;

function rememberPlace(): void {
  const boxes = blocks().map((block) => block.getBoundingClientRect());
  // The first block is `main`, for pages that have no article.
  const index = Math.max(
    0,
    boxes.findIndex(({ bottom }, at) => at > 0 && bottom > 100),
  );
  writeInTab(placeName(), `${index} ${boxes[index]?.top ?? 0}`);
}

function returnToPlace(stop: AbortController): void {
  const [index = -1, top = 0] = readInTab(placeName())?.split(" ").map(Number) ?? [];
  const block = blocks()[index];
  if (!block) return;
  const until = performance.now() + SETTLING_MS;
  (function hold(): void {
    if (stop.signal.aborted) return;
    const drift = block.getBoundingClientRect().top - top;
    if (Math.abs(drift) >= 1) scrollBy({ top: drift, behavior: "instant" });
    if (performance.now() < until) requestAnimationFrame(hold);
  })();
  for (const type of ["wheel", "pointerdown", "keydown", "focusin", "popstate"]) {
    addEventListener(type, () => stop.abort(), { signal: stop.signal, capture: true });
  }
}

/** Makes Back and Forward return to the same page and position, and a link start at the top. */
export function KeepPlace(): null {
  const pathname = usePathname();

  useLayoutEffect(() => {
    const arrival = notePage();
    const holding = new AbortController();
    if (arrival === "traversal") returnToPlace(holding);
    // The router does not scroll at all for a fragment that holds data, and so names no element.
    if (arrival === "link" && location.hash && !document.getElementById(location.hash.slice(1)))
      scrollTo({ top: 0, behavior: "instant" });
    return () => holding.abort();
  }, [pathname]);

  // Once, so that it stays ahead of the router's listener, which may render the page at once.
  useEffect(() => {
    addEventListener("popstate", noteTraversal, true);
    return () => removeEventListener("popstate", noteTraversal, true);
  }, []);

  useEffect(() => {
    const stop = new AbortController();
    const here = location.pathname;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const remember = (): void => void (location.pathname === here && rememberPlace());
    function rememberSoon(): void {
      clearTimeout(timer);
      timer = setTimeout(remember, SCROLL_PAUSE_MS);
    }
    addEventListener("scroll", rememberSoon, stop);
    addEventListener("click", remember, { signal: stop.signal, capture: true });
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [pathname]);

  return null;
}
