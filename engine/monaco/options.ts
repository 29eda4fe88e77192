import type { editor } from "monaco-editor/editor";
import { GUTTER_WIDTH, VERTICAL_PADDING } from "../editor";

export function optionsFor(host: HTMLElement): editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(host);
  const fontSize = parseFloat(style.fontSize);
  return {
    fontFamily: style.fontFamily,
    fontSize,
    lineHeight: parseFloat(style.lineHeight),
    padding: { top: VERTICAL_PADDING, bottom: VERTICAL_PADDING },
    // Four digits of a slide's large type would not fit the gutter. Its numbers are drawn smaller.
    lineNumbersMinChars: fontSize > 16 ? 2 : 4,
    automaticLayout: true,
    scrollBeyondLastLine: false,
    scrollBeyondLastColumn: 2,
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      // Otherwise a long line leaves a few pixels to scroll, and the wheel stops at the editor.
      ignoreHorizontalScrollbarInContentHeight: true,
      useShadows: false,
      verticalScrollbarSize: 8,
      horizontalScrollbarSize: 8,
    },
    fixedOverflowWidgets: true,
    editContext: false,
    minimap: { enabled: false },
    guides: { indentation: false },
    folding: false,
    renderFinalNewline: "on",
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    renderLineHighlight: "none",
    matchBrackets: "near",
    contextmenu: false,
    wordBasedSuggestions: "off",
    acceptSuggestionOnCommitCharacter: false,
    acceptSuggestionOnEnter: "smart",
    suggest: { showWords: false, insertMode: "replace" },
    // Errors first: a list that opens by itself can wait until the check has been sent.
    quickSuggestionsDelay: 120,
  };
}

/** The width of the line numbers depends on how the platform draws digits, so it is measured. */
export function matchGutter(view: editor.ICodeEditor): void {
  const { contentLeft, decorationsWidth } = view.getLayoutInfo();
  view.updateOptions({
    lineDecorationsWidth: Math.max(0, decorationsWidth + GUTTER_WIDTH - contentLeft),
  });
}
