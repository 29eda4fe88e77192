import { EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Extension } from "@codemirror/state";
import { scrollToCaret } from "../scroll-to-caret";

/** A keyboard takes more of the window than this, and a browser's own bars take less. */
const KEYBOARD_HEIGHT = 120;

/** Keeps the caret in view while the reader types, and when the phone's keyboard opens. */
export const followCaret = (host: HTMLElement): Extension =>
  ViewPlugin.define((view: EditorView) => {
    let frame: number | undefined;
    function follow(): void {
      // In the next frame, when CodeMirror has scrolled and the row of keys is in place.
      frame ??= requestAnimationFrame(() => {
        frame = undefined;
        const caret = view.hasFocus && view.coordsAtPos(view.state.selection.main.head);
        if (!caret) return;
        scrollToCaret(host, caret.top - host.getBoundingClientRect().top, caret.bottom - caret.top);
      });
    }
    function reveal(): void {
      if (!view.hasFocus) return;
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
      follow();
    }

    // The box grows with the code, or shrinks as the Problems list grows.
    const observer = new ResizeObserver(reveal);
    observer.observe(host);
    const viewport = window.visualViewport;
    const unzoomedHeight = (): number => (viewport ? viewport.height * viewport.scale : 0);
    let height = unzoomedHeight();
    function onResize(): void {
      if (height - unzoomedHeight() > KEYBOARD_HEIGHT) reveal();
      height = unzoomedHeight();
    }
    viewport?.addEventListener("resize", onResize);

    return {
      update({ transactions, state }: ViewUpdate) {
        // Scrolling during a drag would move the code under the finger.
        const isMoved = transactions.some(
          (change) =>
            change.scrollIntoView ||
            change.isUserEvent("input") ||
            (change.isUserEvent("select") && state.selection.main.empty),
        );
        if (isMoved) follow();
      },
      destroy() {
        observer.disconnect();
        viewport?.removeEventListener("resize", onResize);
      },
    };
  });
