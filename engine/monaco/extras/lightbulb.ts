// Shows where Ctrl+. has a fix. It reads the page's attributes, so that an editor with no quick
// fixes, as in a lesson, starts with no code for them.
import { Range, type editor } from "monaco-editor/editor";
import "./lightbulb.css";

const LINES = "data-fixable-lines";
const LOOK: editor.IModelDecorationOptions = {
  linesDecorationsClassName: "lightbulb",
  linesDecorationsTooltip: "Fix it (Ctrl or ⌘ and .)",
  lineNumberClassName: "behind-lightbulb",
};

export function addLightbulb(view: editor.IStandaloneCodeEditor, host: HTMLElement): void {
  const page = host.closest("[data-has-quick-fixes]");
  if (!page) return;
  const bulb = view.createDecorationsCollection();
  const update = (): void => {
    const line = view.getPosition()?.lineNumber ?? 0;
    const lines = page.querySelector(`[${LINES}]`)?.getAttribute(LINES)?.split(" ") ?? [];
    const isOn = lines.includes(String(line));
    bulb.set(isOn ? [{ range: new Range(line, 1, line, 1), options: LOOK }] : []);
  };
  const observer = new MutationObserver(update);
  observer.observe(page, { subtree: true, attributeFilter: [LINES] });
  view.onDidChangeCursorPosition(update);
  view.onDidDispose(() => observer.disconnect());
  update();

  // Before Monaco gets the press, which would select the line and move the caret off it.
  const press = (event: Event): void => {
    if (!(event.target instanceof Element) || !event.target.matches(".lightbulb")) return;
    event.preventDefault();
    event.stopPropagation();
    view.focus();
    host.dispatchEvent(new KeyboardEvent("keydown", { key: ".", ctrlKey: true, bubbles: true }));
  };
  view.getDomNode()?.addEventListener("pointerdown", press, { capture: true });
}
