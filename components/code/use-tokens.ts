import { useEffect, useMemo, useState } from "react";
import type { Highlighter } from "@/engine/editor";
import type { Token } from "@/lib/site/highlight/palette";
import { loadHighlighter } from "../editor/load-engine";

export function plainTokens(source: string): Token[][] {
  return source.split("\n").map((line) => [[line]]);
}

// Colouring is not worth a frozen page.
const MAX_HIGHLIGHTED_LENGTH = 20_000;

export function highlight(highlighter: Highlighter | undefined, source: string): Token[][] {
  return highlighter && source.length <= MAX_HIGHLIGHTED_LENGTH
    ? highlighter.tokenise(source)
    : plainTokens(source);
}

/** Nothing until it has loaded. If it cannot, code stays plain, which is no reason to trouble the reader. */
export function useHighlighter(isWanted: boolean): Highlighter | undefined {
  const [highlighter, setHighlighter] = useState<Highlighter>();
  useEffect(() => {
    if (isWanted) loadHighlighter().then(setHighlighter, () => undefined);
  }, [isWanted]);
  return highlighter;
}

/** For code that the build has not seen: plain at first, and coloured once the highlighter loads. */
export function useTokens(source: string, isWanted = true): Token[][] {
  const highlighter = useHighlighter(isWanted);
  return useMemo(() => highlight(highlighter, source), [highlighter, source]);
}
