import type { ReactNode } from "react";

/**
 * Scales the whole page from the chosen size, and each panel down to the `--fitted` size that
 * `useFit` gives it. A phone keeps the ordinary sizes.
 */
export function LargeType({ size }: { size: number }): ReactNode {
  const css = `@media (width >= 40rem) {
    :root { font-size: ${size}px; scrollbar-gutter: auto; --fitted: ${size}; }
    /* An editor cannot be zoomed, because it places its caret and its pop-ups in pixels. */
    [data-fit-panel] > :not(.editor) { zoom: calc(var(--fitted) / ${size}); }
    .code-text { --code-size: ${size}px; --code-line: ${Math.round(size * 1.45)}px; }
    .editor.code-text, .editor .code-text {
      --code-size: calc(var(--fitted) * 1px);
      --code-line: round(var(--fitted) * 1.45px, 1px);
    }
    .step-code.code-text { font-size: 0.8125rem !important; --code-line: 1.25rem; }
    .editor { min-height: calc(2 * var(--code-line)); }
    /* The gutter's width is fixed, so its numbers stay small. */
    .code-numbered .code-line::before { font-size: 14px; }
    .monaco-editor .margin-view-overlays .line-numbers { font-size: 14px; width: 34px !important; }
  }
  /* The plain copy of the code stands in for the editor, with room for the editor's scrollbar. */
  [data-fitting] .editor-still { display: block; padding-right: 1em; }
  [data-fitting] .editor-host { overflow: clip; }`;
  return <style>{css}</style>;
}
