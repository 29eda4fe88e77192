import type { CSSProperties } from "react";

interface Contents {
  codeLines: number;
  /** Problems, checks and table rows. */
  listRows: number;
  /** Toolbars, summaries and other strips. */
  bars: number;
}

/**
 * For a panel with the class `skips-off-screen`: the height that it keeps until it is first drawn.
 * The nearer the guess, the steadier the scrollbar.
 */
export function heightGuess({ codeLines, listRows, bars }: Contents): CSSProperties {
  return { containIntrinsicHeight: `auto ${24 + 22 * codeLines + 31 * listRows + 41 * bars}px` };
}
