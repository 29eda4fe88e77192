import type { ReactNode } from "react";

/** Scales the whole page from the size of the code. A phone keeps the ordinary sizes. */
export function LargeType({ size }: { size: number }): ReactNode {
  const css = `@media (width >= 40rem) {
    :root { font-size: ${size}px; scrollbar-gutter: auto; }
    .code-text { --code-size: ${size}px; --code-line: ${Math.round(size * 1.45)}px; }
    /* The gutter's width is fixed, so its numbers stay small. */
    .code-numbered .code-line::before { font-size: 14px; left: 4px; }
    .monaco-editor .margin-view-overlays .line-numbers { font-size: 14px; width: 29px !important; }
  }`;
  return <style>{css}</style>;
}
