import { useEffect, useMemo, useState } from "react";
import type { Token } from "@/lib/highlight/palette";
import { loadHighlighter, type HighlighterModule } from "../editor/load-engine";

export function plainTokens(source: string): Token[][] {
  return source.split("\n").map((line) => [[line]]);
}

// Colouring is not worth a frozen page.
const MAX_HIGHLIGHTED_LENGTH = 20_000;

/** For code that the build has not seen: plain at first, and coloured once the highlighter loads. */
export function useTokens(source: string): Token[][] {
  const [highlighter, setHighlighter] = useState<HighlighterModule>();
  useEffect(() => {
    // Without it the code stays plain, which is no reason to trouble the reader.
    loadHighlighter().then(setHighlighter, () => undefined);
  }, []);
  return useMemo(
    () =>
      highlighter && source.length <= MAX_HIGHLIGHTED_LENGTH
        ? highlighter.tokenise(source)
        : plainTokens(source),
    [highlighter, source],
  );
}
