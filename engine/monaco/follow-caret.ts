import { editor } from "monaco-editor/editor";
import { scrollToCaret } from "../scroll-to-caret";

/**
 * Keeps the caret in view while the reader types, and returns a function that does so on demand.
 * `isReaders` is false while the page sets the text.
 */
export function followCaret(
  view: editor.ICodeEditor,
  host: HTMLElement,
  isReaders: () => boolean,
): () => void {
  let frame: number | undefined;
  function follow(): void {
    // In the next frame, when Monaco has scrolled its own box.
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      const position = view.hasTextFocus() && view.getPosition();
      const place = position && view.getScrolledVisiblePosition(position);
      if (place) scrollToCaret(host, place.top, place.height);
    });
  }
  // Scrolling after a click would move the code under the pointer.
  view.onDidChangeCursorPosition(({ source }) => source !== "mouse" && isReaders() && follow());
  view.onDidChangeModelContent(() => isReaders() && follow());

  // The box grows with the code, or shrinks as the Problems list grows.
  let { height } = view.getLayoutInfo();
  view.onDidLayoutChange((layout) => {
    const position = view.getPosition();
    if (layout.height === height) return;
    height = layout.height;
    if (!position || !view.hasTextFocus()) return;
    view.revealPosition(position, editor.ScrollType.Immediate);
    follow();
  });
  return follow;
}
