import { KeyCode, type editor } from "monaco-editor/editor";

const PASSING_THROUGH = [KeyCode.Tab, KeyCode.Shift, KeyCode.Escape];

/** Tab indents once the reader is editing. Until then, and after Escape, it moves the focus on. */
export function letTabLeave(view: editor.IStandaloneCodeEditor): void {
  let movesFocus = true;
  const set = (next: boolean): void => {
    if (next !== movesFocus) view.updateOptions({ tabFocusMode: next });
    movesFocus = next;
  };
  view.updateOptions({ tabFocusMode: movesFocus });
  view.onDidBlurEditorText(() => set(true));
  view.onMouseDown(() => set(false));
  view.onKeyDown(({ keyCode }) => {
    if (keyCode === KeyCode.Escape) set(true);
    else if (!PASSING_THROUGH.includes(keyCode)) set(false);
  });
}
