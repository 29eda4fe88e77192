import { editor } from "monaco-editor/editor";
import type { Editor, EditorConfig } from "../editor";
import { decorationsFor } from "./decorations";
import "./features";
import { LANGUAGE, registerLanguage } from "./language";
import { matchGutter, optionsFor } from "./options";
import { assistanceByModel, registerProviders } from "./providers";
import { letTabLeave } from "./tab-key";
import { registerThemes } from "./theme";
import { addPrebuiltTokens, startWithPrebuiltTokens, switchToHighlighter } from "./tokens";

registerLanguage();
registerThemes();
registerProviders();
startWithPrebuiltTokens();

export function createEditor({
  host,
  text,
  lines = [],
  label,
  assistance,
  onChange,
}: EditorConfig): Editor {
  addPrebuiltTokens(lines);
  const model = editor.createModel(text, LANGUAGE);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    tabSize: 2,
    indentSize: 2,
    insertSpaces: true,
  });
  assistanceByModel.set(model, assistance);

  const view = editor.create(host, {
    ...optionsFor(host),
    model,
    ariaLabel: label,
  });
  const decorations = view.createDecorationsCollection();
  matchGutter(view);
  letTabLeave(view);

  let isSettingText = false;
  model.onDidChangeContent(() => {
    if (!isSettingText) onChange(model.getValue());
  });

  return {
    getText: () => model.getValue(),
    setText(next) {
      const position = view.getPosition();
      isSettingText = true;
      model.pushStackElement();
      model.pushEditOperations(
        null,
        [{ range: model.getFullModelRange(), text: next }],
        () => null,
      );
      model.pushStackElement();
      isSettingText = false;
      if (position) view.setPosition(position);
    },
    show: (report) => void decorations.set(decorationsFor(model, report)),
    highlightWith: switchToHighlighter,
    reveal({ start }) {
      const position = model.getPositionAt(start);
      view.setPosition(position);
      view.revealPositionInCenterIfOutsideViewport(position);
      view.focus();
    },
    dispose() {
      view.dispose();
      model.dispose();
    },
  };
}
